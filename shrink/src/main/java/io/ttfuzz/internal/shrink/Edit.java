package io.ttfuzz.internal.shrink;

/** One change to a case. */
@FunctionalInterface
interface Edit {
  void apply(Draft draft);
}
