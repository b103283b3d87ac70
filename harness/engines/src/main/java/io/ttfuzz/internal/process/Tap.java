package io.ttfuzz.internal.process;

/**
 * Sees each line of a process on the thread that reads it. What it takes is never queued, and while
 * it waits, the process soon does too.
 */
public interface Tap {
  Tap NONE = (bytes, from, to) -> false;

  /** Tells whether it has taken a line. */
  boolean takes(byte[] bytes, int from, int to);

  /** Returns a line that it has not taken, with any start of that which it has. */
  default String whole(String line) {
    return line;
  }

  /** Tells whether to read in small pieces, so that little lies between the process and this. */
  default boolean wantsToBeClose() {
    return false;
  }

  /** The same for a line on stderr, which is else kept as the log. */
  default boolean takesError(byte[] bytes, int from, int to) {
    return false;
  }
}
