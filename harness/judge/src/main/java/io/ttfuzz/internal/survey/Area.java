package io.ttfuzz.internal.survey;

/** A kind of bug that experiments on a search can show without seeing its table. */
public enum Area {
  WRONG_BOUND,
  WRONG_DEPTH,
  OTHER_NODES_ENTRY,
  MATE_DISTANCE,
  STORED_AFTER_STOP,
  PRUNES_WHEN_MATED
}
