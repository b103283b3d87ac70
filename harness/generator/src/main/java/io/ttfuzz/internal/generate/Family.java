package io.ttfuzz.internal.generate;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.text.BadInputException;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;

/**
 * The generator's settings, which a token carries so that it needs no flags.
 *
 * @param version 1 for g1, 2 for g2
 * @param nodes the exact number of nodes; 0 to let each seed choose
 * @param calls the exact number of calls, with no other steps; 0 to let each seed choose
 * @param evals how far evals may reach
 * @param features what the cases are made for; always none in g1
 */
public record Family(int version, int nodes, int calls, int evals, Features features)
    implements Serializable {
  public static final int NEWEST = 2;
  public static final int SMALL_EVALS = 100;
  public static final int WIDE_EVALS = INFINITY - 1;

  /** What a 16-bit table holds beside mate values. */
  private static final int EVALS_BESIDE_MATES = 30_000;

  /** The features that change g2's cases, each with its letter in a token. */
  static final Map<Feature, Character> LETTERS =
      new EnumMap<>(
          Map.of(
              Feature.OWN_TABLE, 'o',
              Feature.CAPACITY, 'k',
              Feature.STOP, 'i',
              Feature.MATE, 'm',
              Feature.DRAWS, 'd',
              Feature.CAPTURES, 'q',
              Feature.FULL_WINDOW, 'f',
              Feature.NULL_WINDOW, 'z',
              Feature.ROOT, 'r'));

  private static final Features HEEDED = Features.of(LETTERS.keySet().toArray(Feature[]::new));

  public static final Family DEFAULT = of(NEWEST, 0, 0);

  public Family {
    Limits.requireRange("the number of nodes", nodes, 0, Limits.NODES);
    Limits.requireRange("the number of calls", calls, 0, Limits.STEPS);
    Limits.requireRange(
        "the largest eval", evals, 1, features.has(Feature.MATE) ? Mates.LARGEST_EVAL : WIDE_EVALS);
    if (nodes == 1 && features.has(Feature.ROOT)) {
      throw new BadInputException(
          "--nodes 1 gives a game without moves, and a search that says 'root' needs one");
    } else if (features.has(Feature.DRAWS) && !features.has(Feature.MATE)) {
      throw new BadInputException("a family with draws must have mates");
    }
  }

  public static Family of(int version, int nodes, int calls) {
    return new Family(version, nodes, calls, WIDE_EVALS, Features.NONE);
  }

  /** Returns the family whose cases a search with these features and evals gets. */
  public Family suiting(Features wanted, int largestEval) {
    if (version == 1 && largestEval < SMALL_EVALS) {
      throw new BadInputException(
          "family g1 has evals up to 100, which is beyond the search's largest of " + largestEval);
    } else if (version == 1) {
      return new Family(
          1, nodes, calls, largestEval < WIDE_EVALS ? SMALL_EVALS : WIDE_EVALS, Features.NONE);
    }
    boolean leavesNoRoom = wanted.has(Feature.MATE) && largestEval > Mates.LARGEST_EVAL;
    return new Family(
        version,
        nodes,
        calls,
        leavesNoRoom ? EVALS_BESIDE_MATES : largestEval,
        wanted.within(HEEDED));
  }

  public Generator generator() {
    return version == 1 ? new FirstGenerator(this) : new SecondGenerator(this);
  }
}
