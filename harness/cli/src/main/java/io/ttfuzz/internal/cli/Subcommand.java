package io.ttfuzz.internal.cli;

/** A command, whose options picocli has filled in. */
@FunctionalInterface
public interface Subcommand {
  /** Returns the exit status. */
  int run(Console console) throws InterruptedException;
}
