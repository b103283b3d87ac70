package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.core.Heap;

/** What an adapter's answers cost in time and in memory. */
final class AnswerCosts {
  /** A search may deepen, and reaches a position by several moves. */
  private static final int VISITS_OF_A_POSITION = 8;

  /** About what a move takes in a graph, beside its letters. */
  private static final int BYTES_OF_A_MOVE = 150;

  /** Below this, it is not the positions that fill the heap. */
  private static final long LEAST_BYTES_TO_BLAME =
      Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 32);

  private long nanos;
  private long moves;
  private long bytes;

  void noteMoves(long count, long nanosTaken) {
    moves += count;
    nanos += nanosTaken;
  }

  /** Returns how long these rules may take for a search among so many positions. */
  long nanosToSearch(int positions) {
    return nanos / Math.max(1, moves) * positions * VISITS_OF_A_POSITION;
  }

  /** Notes an answer that will be kept, and tells whether the heap still has room. */
  boolean hasRoomFor(String answer) {
    bytes +=
        2L * answer.length()
            + BYTES_OF_A_MOVE * answer.chars().filter(letter -> letter == ' ').count();
    return bytes < LEAST_BYTES_TO_BLAME || !Heap.isShort();
  }

  /** The earlier answers are no longer kept. */
  void startAnew() {
    bytes = 0;
  }
}
