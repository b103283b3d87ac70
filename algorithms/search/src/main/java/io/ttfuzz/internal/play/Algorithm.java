package io.ttfuzz.internal.play;

/** A search that runs on a {@link Machine}. */
public interface Algorithm {
  /** Searches one node, and its children through {@link Machine#search}. */
  int visit(Machine machine, int node, int alpha, int beta, int depth);

  /** Answers a call. A driver such as MTD(f) searches the root several times. */
  default int call(Machine machine, int node, int alpha, int beta, int depth) {
    return machine.search(node, alpha, beta, depth);
  }

  /** Drops what the algorithm keeps beside the table. A new case starts. */
  default void forget() {}
}
