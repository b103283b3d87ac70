package io.ttfuzz.internal.owngame.explore;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/**
 * Plans a few calls in a region. Each follows from an earlier one, so that it meets what that
 * stored.
 */
public final class CallPlanner {
  private static final int[] CALL_COUNTS = {1, 2, 3, 4, 6, 8, 12, 16};
  private static final int[] DEPTH_CHANGES = {0, 0, 0, 0, -1, 1};

  private enum Sequel {
    /** A position that an earlier call reached, at about the depth that was left there. */
    BELOW,
    /** The same, where that call may have left a loose bound. */
    AT_BOUND,
    FORWARD,
    BACK,
    SIBLING,
    AGAIN
  }

  private static final List<Sequel> SEQUELS =
      Stream.concat(Stream.of(Sequel.values()), Collections.nCopies(4, Sequel.AT_BOUND).stream())
          .toList();

  /** A call, by its position. */
  public record Planned(GraphPosition position, int depth) {
    public Play.Call call() {
      return new Play.Call(position.moves, depth);
    }
  }

  private final Region region;
  private final LooseBounds looseBounds;
  private final TreeSizes sizes = new TreeSizes();

  /**
   * Starts planning in a region.
   *
   * @param values the plain value of a position at a depth, for its side to move
   */
  public CallPlanner(Region region, ToIntBiFunction<GraphPosition, Integer> values) {
    this.region = region;
    looseBounds = new LooseBounds(values);
  }

  /** Returns so many calls, or with 0 as many as the seed chooses. */
  public List<Planned> plan(long seed, int calls) {
    SplitMix64 random = new SplitMix64(seed);
    int count = calls > 0 ? calls : random.pick(CALL_COUNTS);
    GraphPosition first =
        random.oneIn(2) ? region.top() : down(region.top(), random.between(1, 3), random);
    List<Planned> plan = new ArrayList<>(List.of(fitted(first, someDepth(first, random))));
    while (plan.size() < count) {
      plan.add(next(plan, random));
    }
    return plan;
  }

  private Planned next(List<Planned> earlier, SplitMix64 random) {
    Planned last = earlier.get(earlier.size() - 1);
    Planned above = random.oneIn(2) ? earlier.get(0) : RandomPicks.any(earlier, random);
    return switch (RandomPicks.any(SEQUELS, random)) {
      case BELOW -> below(above, random);
      case AT_BOUND -> {
        List<Planned> loose = looseBounds.within(above);
        yield loose.isEmpty() ? below(above, random) : RandomPicks.any(loose, random);
      }
      case FORWARD -> fitted(down(last.position(), random.between(1, 2), random), last.depth());
      case BACK -> fitted(up(last.position(), random), last.depth() + random.between(-1, 2));
      case SIBLING ->
          fitted(
              down(up(last.position(), random), 1, random),
              last.depth() + random.pick(DEPTH_CHANGES));
      case AGAIN ->
          fitted(
              last.position(),
              random.oneIn(2) ? last.depth() + 1 : someDepth(last.position(), random));
    };
  }

  private Planned below(Planned above, SplitMix64 random) {
    int plies = random.between(1, Math.max(1, above.depth() - (random.oneIn(4) ? 1 : 2)));
    return fitted(
        down(above.position(), plies, random), above.depth() - plies + random.pick(DEPTH_CHANGES));
  }

  private int someDepth(GraphPosition position, SplitMix64 random) {
    return random.oneIn(4)
        ? region.height(position)
        : Math.max(
            random.between(1, region.height(position)), random.between(1, region.height(position)));
  }

  /** Leans toward the moves after which more is left, since a forced line stores no bounds. */
  private GraphPosition down(GraphPosition from, int plies, SplitMix64 random) {
    List<GraphPosition> going = from.children().stream().filter(child -> !child.isOver()).toList();
    if (plies == 0 || going.isEmpty()) {
      return from;
    }
    List<GraphPosition> two =
        List.of(RandomPicks.any(going, random), RandomPicks.any(going, random));
    return down(
        Collections.max(
            two,
            Comparator.comparing(
                child -> Math.min(TreeSizes.USUAL + 1, sizes.of(child, region.height(child))))),
        plies - 1,
        random);
  }

  private GraphPosition up(GraphPosition from, SplitMix64 random) {
    return region.parents(from).isEmpty() ? from : RandomPicks.any(region.parents(from), random);
  }

  private Planned fitted(GraphPosition position, int wanted) {
    return new Planned(
        position, sizes.usualDepth(position, Math.min(wanted, region.height(position) + 1)));
  }
}
