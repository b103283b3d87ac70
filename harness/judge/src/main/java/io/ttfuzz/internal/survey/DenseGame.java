package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A few layers whose nodes share their children, and calls that meet each other's bounds all the
 * time. A table's bug shows there many times as often as in the fuzzer's cases, which must suit any
 * bug.
 */
final class DenseGame {
  enum Kind {
    /** Each eval above the horizon is its node's true value, so the depth cannot matter. */
    PERFECT,
    /** The same, but some calls start from a misleading eval. */
    DISGUISED,
    /** Deeper searches find other values. */
    ROUGH,
    /** All moves are forced, so their order cannot matter, and the evals are perfect. */
    LEVEL,
    /**
     * All moves are forced, and evals differ by less than any margin of pruning. No window ends on
     * one.
     */
    UNEVEN,
    /** All moves are forced and end in mate, which every call reaches. */
    MATING,
    /** One node whose capture mates, so that every call meets its entry from quiescence. */
    MATING_BY_CAPTURE;

    boolean mates() {
      return this == MATING || this == MATING_BY_CAPTURE;
    }
  }

  /** Which windows the calls have. */
  enum Windows {
    ANY,
    /** Null ones, under which no search has a reason to go over a move again. */
    NULL
  }

  private static final int CALLS = 12;
  private static final int TIPS = 4;
  private static final int FORCED_LAYERS = 4;
  private static final int DEEPEST = 2;

  /** An eval stays for so many plies past a horizon, for a search that takes a leaf for a draw. */
  private static final int HELD_PLIES = 4;

  /** A node, with its value for the side to move and the depth that finds that. */
  private record Valued(int node, int value, int depth) {}

  private final Trial trial;
  private final Kind kind;
  private final SplitMix64 random;
  private final CaseBuilder builder = new CaseBuilder();
  private final List<Valued> callable = new ArrayList<>();

  /** Evals are even numbers up to twice this, so that a window can end on one or between two. */
  private final int spread;

  /** Only an odd seed has captures. */
  DenseGame(Trial trial, Kind kind, int seed) {
    this.trial = trial;
    this.kind = kind;
    random = new SplitMix64(seed);
    spread = Math.min(kind == Kind.ROUGH ? trial.reach() : 2, (trial.reach() - 1) / 2);
    int colour = random.oneIn(2) ? 1 : -1;
    int layers = kind == Kind.MATING_BY_CAPTURE ? 1 : isForced() ? FORCED_LAYERS : 2 + seed / 2 % 2;
    boolean hasCaptures = !kind.mates() && trial.has(Feature.CAPTURES) && seed % 2 == 1;
    int ofCaptures =
        kind == Kind.MATING_BY_CAPTURE ? 1 : hasCaptures ? random.between(1, layers) : 0;
    List<Integer> values =
        IntStream.rangeClosed(-spread, spread)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    List<Valued> below =
        IntStream.range(0, isForced() ? 1 : TIPS)
            .mapToObj(
                tip ->
                    tip(
                        colour,
                        values.isEmpty() ? 0 : 2 * values.remove(random.below(values.size()))))
            .toList();
    for (int layer = 1; layer <= layers; layer++) {
      List<Valued> children = below;
      boolean captures = layer <= ofCaptures;
      below =
          IntStream.range(0, isForced() || layer == layers ? 1 : 3)
              .mapToObj(place -> above(children, captures))
              .toList();
      if (layer >= ofCaptures || kind == Kind.UNEVEN) {
        callable.addAll(below);
      }
    }
  }

  static IntFunction<Case> cases(Trial trial, Kind kind, Windows windows) {
    return seed -> new DenseGame(trial, kind, seed).calls(windows);
  }

  static IntFunction<Case> cases(Trial trial, Kind kind) {
    return cases(trial, kind, Windows.ANY);
  }

  private Case calls(Windows windows) {
    for (int round = 0; round < CALLS / 3; round++) {
      Valued valued = someCallable();
      call(valued, Windows.NULL, someDepth(valued), 0);
      call(valued, windows, someDepth(valued), 0);
      call(valued, windows, someDepth(valued), 0);
    }
    return builder.toCase();
  }

  /** Every other call is interrupted, and the next one meets the same node. */
  Case interruptedCalls() {
    for (int call = 0; call < CALLS; call += 2) {
      Valued valued = someCallable();
      call(valued, Windows.ANY, valued.depth(), random.between(2, 4 * valued.depth() + 12));
      call(valued, Windows.ANY, valued.depth(), 0);
    }
    return builder.toCase();
  }

  /**
   * Calls the top of a tree twice, the second time a ply deeper, so that an entry can only lend its
   * move.
   */
  @Nullable Case risingCalls(Windows windows) {
    if (builder.hasCaptures()) {
      return null;
    }
    Valued top = callable.get(callable.size() - 1);
    for (int pair = 0; pair < CALLS / 4; pair++) {
      Valued copy = new Valued(builder.copyAsTree(top.node()), top.value(), top.depth());
      call(copy, windows, copy.depth(), 0);
      call(copy, windows, copy.depth() + 1, 0);
    }
    return builder.toCase();
  }

  /** Calls a chain without captures so that each call sees further than all before it. */
  Case callsThatSeeFurther() {
    for (int horizon = FORCED_LAYERS - 1; horizon >= 0; horizon--) {
      int layer = Math.min(FORCED_LAYERS, horizon + random.between(1, DEEPEST));
      call(callable.get(layer - 1), Windows.ANY, layer - horizon, 0);
    }
    return builder.toCase();
  }

  private boolean isForced() {
    return kind == Kind.LEVEL || kind == Kind.UNEVEN || kind.mates();
  }

  private Valued someCallable() {
    return callable.get(random.below(callable.size()));
  }

  private Valued tip(int colour, int value) {
    if (kind.mates()) {
      return new Valued(builder.chainToMate(colour, 0, 0), -Mates.MATE, 1);
    }
    return new Valued(
        builder.chain(colour, trial.has(Feature.DRAWS) ? HELD_PLIES : 1, () -> colour * value),
        value,
        0);
  }

  private Valued above(List<Valued> layer, boolean captures) {
    List<Valued> left = new ArrayList<>(layer);
    List<Valued> children =
        IntStream.range(0, isForced() ? 1 : random.between(2, 3))
            .mapToObj(move -> left.remove(random.below(left.size())))
            .toList();
    // A cutoff by a move that is not the best is what makes a bound differ from the value.
    int[] moves =
        (random.oneIn(3)
                ? children.stream()
                : children.stream().sorted(Comparator.comparing(child -> -child.value())))
            .mapToInt(Valued::node)
            .toArray();
    int best = children.stream().mapToInt(child -> up(child.value())).max().orElseThrow();
    int score =
        switch (kind) {
          case MATING, MATING_BY_CAPTURE -> 0;
          case LEVEL, PERFECT, DISGUISED -> captures ? Math.min(someEval(), someEval()) : best;
          case ROUGH, UNEVEN -> someEval();
        };
    int colour = -builder.colour(moves[0]);
    int node = builder.node(colour, colour * score, captures, moves);
    return captures
        ? new Valued(node, Math.max(best, score), 0)
        : new Valued(node, best, 1 + children.get(0).depth());
  }

  private int someDepth(Valued valued) {
    return kind == Kind.UNEVEN || kind == Kind.ROUGH ? random.below(DEEPEST + 1) : valued.depth();
  }

  private void call(Valued valued, Windows windows, int depth, int stop) {
    if (windows == Windows.ANY && random.oneIn(5)) {
      builder.call(forcedTo(valued), depth + 1, stop);
    } else if (!trial.takesNullWindows() || random.oneIn(4)) {
      Valued second =
          (kind == Kind.DISGUISED || kind.mates()) && random.oneIn(2) ? disguised(valued) : valued;
      int rival = threshold(second);
      while (windows == Windows.NULL && kind != Kind.UNEVEN && rival > second.value()) {
        rival = threshold(second);
      }
      fork(second, rival, depth + second.depth() - valued.depth(), stop);
    } else {
      int alpha = threshold(valued) - (kind != Kind.UNEVEN && random.oneIn(2) ? 1 : 0);
      int beta =
          Math.max(
              alpha + (kind == Kind.UNEVEN ? 2 : 1),
              windows == Windows.NULL ? alpha : threshold(valued));
      // Many engines use no entry at their root.
      builder.add(
          random.oneIn(3) && depth > 0
              ? new Step.Call(valued.node(), alpha, beta, depth, stop)
              : new Step.Call(forcedTo(valued), up(beta), up(alpha), depth + 1, stop));
    }
  }

  private int forcedTo(Valued valued) {
    int colour = builder.colour(valued.node());
    return builder.node(-colour, kind.mates() ? 0 : colour * valued.value(), false, valued.node());
  }

  /**
   * Puts a forced move with a misleading eval before a node, so that a search that deepens does not
   * try it first. No other call meets that eval, so a search that it fools is fooled on an empty
   * table too.
   */
  private Valued disguised(Valued valued) {
    int colour = -builder.colour(valued.node());
    return new Valued(
        builder.node(colour, colour * (2 * spread + 1), false, valued.node()),
        up(valued.value()),
        valued.depth() + 1);
  }

  /**
   * A root's first move sets the window for its second. If the first is better, none is searched
   * twice.
   */
  private void fork(Valued valued, int rival, int depth, int stop) {
    int colour = builder.colour(valued.node());
    if (kind.mates()) {
      int plies = Mates.MATE - Math.abs(rival);
      builder.call(
          builder.node(-colour, 0, false, builder.chainToMate(colour, plies, 0), valued.node()),
          Math.max(depth, plies + 1) + 1,
          stop);
    } else {
      int first =
          builder.chain(
              colour, trial.has(Feature.DRAWS) ? depth + HELD_PLIES : 1, () -> colour * rival);
      builder.call(
          builder.node(
              -colour, colour * Math.min(rival, valued.value()), false, first, valued.node()),
          depth + 1,
          stop);
    }
  }

  /** Returns a value to hold a node against: about any eval, or a mate a move sooner or later. */
  private int threshold(Valued valued) {
    if (kind == Kind.UNEVEN) {
      return 2 * random.between(-spread - 1, spread) + 1;
    } else if (!kind.mates()) {
      return random.between(-2 * spread, 2 * spread);
    }
    int plies = Mates.MATE - Math.abs(valued.value());
    return Integer.signum(valued.value())
        * (Mates.MATE - plies - 2 * random.between(plies > 2 ? -1 : 0, 1));
  }

  private int up(int value) {
    return kind.mates() ? Integer.signum(value) - value : -value;
  }

  private int someEval() {
    return 2 * random.between(-spread, spread);
  }
}
