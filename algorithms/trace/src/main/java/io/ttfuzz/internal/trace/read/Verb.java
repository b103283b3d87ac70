package io.ttfuzz.internal.trace.read;

import org.jspecify.annotations.Nullable;

/** Reads one kind of line. */
@FunctionalInterface
public interface Verb {
  /**
   * Takes the rest of a line.
   *
   * @param innermost the node that was entered last of those that are open, if any is
   */
  void read(Fields fields, @Nullable Node innermost) throws BadLineException;
}
