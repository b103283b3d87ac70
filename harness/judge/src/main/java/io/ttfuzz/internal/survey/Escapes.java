package io.ttfuzz.internal.survey;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.SplitMix64;

/** Trees in which a side is mated after every move but one. */
final class Escapes {
  private static final int MOST_LOSING_MOVES = 9;
  private static final int DEEPEST = 5;

  private Escapes() {}

  /** Returns a tree whose root has a move to the threatened node, and one call on it. */
  static Case of(int seed, int reach, boolean escapesFirst) {
    SplitMix64 random = new SplitMix64(seed);
    CaseBuilder builder = new CaseBuilder();
    int threatened = threatened(builder, random, reach, escapesFirst);
    int root =
        switch (random.below(3)) {
          case 0 -> builder.node(1, 0, false, threatened);
          case 1 ->
              builder.node(1, 0, false, builder.chain(-1, DEEPEST + 2, () -> -reach), threatened);
          default -> builder.node(1, 0, false, builder.chainToMate(-1, 1, 0), threatened);
        };
    int depth = random.between(3, DEEPEST);
    int beta =
        switch (random.below(3)) {
          case 0 -> INFINITY;
          case 1 -> 1 - reach;
          default -> Mates.LONGEST / 100 - Mates.MATE;
        };
    builder.add(new Step.Call(root, beta == INFINITY ? -INFINITY : beta - 1, beta, depth, 0));
    return builder.toCase();
  }

  /**
   * Returns a call of depth 1 on the threatened node, which a search that tries all moves gets
   * right.
   */
  static Case glance(int seed, int reach) {
    CaseBuilder builder = new CaseBuilder();
    builder.call(threatened(builder, new SplitMix64(seed), reach, false), 1, 0);
    return builder.toCase();
  }

  /** Tells whether the search found just the mate that there would be without the escape. */
  static boolean isOverlooked(Run run) {
    return run.unsound().stream().anyMatch(call -> call.value() == Mates.MATE - 3);
  }

  private static int threatened(
      CaseBuilder builder, SplitMix64 random, int reach, boolean escapesFirst) {
    int[] moves = new int[2 + random.below(MOST_LOSING_MOVES)];
    int escape = escapesFirst ? 0 : moves.length - 1;
    for (int move = 0; move < moves.length; move++) {
      moves[move] =
          move == escape
              ? builder.chain(1, DEEPEST + 1, () -> 0)
              : builder.chainToMate(1, 1, reach);
    }
    return builder.node(-1, random.between(0, reach), false, moves);
  }
}
