package io.ttfuzz.internal.tracedrun.chess;

import io.ttfuzz.internal.core.Tally;

/** What a table is easily wrong about in chess and its kin, and so a run should reach. */
public enum Situation {
  KINGSIDE_CASTLING("KingsideCastling", "kingside castling"),
  QUEENSIDE_CASTLING("QueensideCastling", "queenside castling"),
  EN_PASSANT("EnPassant", "en passant"),
  PROMOTION("Promotion", "promotion"),
  NULL_MOVE_AFTER_DOUBLE_STEP("NullMoveAfterDoubleStep", "a null move after a double step"),
  MATE("Mate", "a mate"),
  STOP("Stop", "a stop"),
  MULTI_PV("MultiPv", "MultiPV"),
  /** Only the slots of its stores show that. */
  CROWDED_TABLE("CrowdedTable", "a crowded table"),
  /** It stands in for that, where a trace has no stores. */
  MANY_NODES("ManyNodes", "100,000 nodes on one table"),
  REPETITION("Repetition", "a repetition"),
  TAKE_BACK("TakeBack", "a take-back"),
  LONG_GAME("LongGame", "a game of 100 half-moves"),
  END_OF_GAME("EndOfGame", "the end of a game");

  public final String words;

  /** The name of its count of cases in the JSON. */
  public final String count;

  Situation(String name, String words) {
    this.words = words;
    count = Tally.REACHED + name;
  }
}
