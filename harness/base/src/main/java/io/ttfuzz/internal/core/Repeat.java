package io.ttfuzz.internal.core;

/** Whether a failure comes again when its case does. */
public enum Repeat {
  STEADY(""),
  /** The case ran again and passed. */
  FLAKY(
      "This failure is flaky: its case passed when it ran again. The search may depend on time or chance, or keep something from one case to the next."),
  /** Time ran out before the case had passed, or had failed often enough. */
  UNCONFIRMED(
      "This failure is not confirmed: there was no time to run its case again often enough. It fails the run all the same, and --recheck tries again.");

  final String sentence;

  Repeat(String sentence) {
    this.sentence = sentence;
  }
}
