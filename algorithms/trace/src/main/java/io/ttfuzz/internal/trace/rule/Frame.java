package io.ttfuzz.internal.trace.rule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the checker keeps of an open node. */
final class Frame {
  /**
   * A bound from one move. It holds only if the node's value bears out that the move was its own to
   * choose.
   */
  record Bound(Result result, boolean needsBearingOut) {}

  final Notation.Identity identity = new Notation.Identity();
  final List<Bound> bounds = new ArrayList<>();
  int row;

  /**
   * Stands for the moves since the position last made progress, where the text does not count them.
   */
  long clock;

  /** The position's latest result when it was entered. */
  @Nullable Result latest;

  /** A hash of the position after the move that gave that result, or 0. */
  int refutation;

  int lastChild;

  /** How many searches of its moves reached its beta, and its alpha, if values are White's. */
  int highs;

  int lows;

  /** How many searches of its moves gave just its alpha. */
  int ties;

  /** Whether the last of those had a null window. */
  boolean tiesInNullWindow;

  /** How many moves it has tried, each once however often it is searched. */
  int moves;

  /** How many it had tried when it came to the refutation, or 0. */
  int placeOfRefutation;
}
