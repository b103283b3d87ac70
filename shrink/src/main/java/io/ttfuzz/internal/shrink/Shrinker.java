package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the passes until none helps, then a walk, and so on while there is work left. */
public final class Shrinker {
  private final Candidates candidates;
  private Case best;

  private Shrinker(Case original, Goal goal, Effort effort) {
    candidates = new Candidates(original, goal, effort);
    best = original;
  }

  /** Returns the smallest case found that meets the goal, as the original must. */
  public static Case shrink(Case original, Goal goal, Effort effort) {
    Shrinker shrinker = new Shrinker(original, goal, effort);
    // One call from an empty table is the most convincing kind of case, so it stays one.
    Walk walk = new Walk(original.steps().size() > 1);
    for (Case start = original;
        start != null;
        start = walk.from(shrinker.best, shrinker.candidates)) {
      shrinker.best = start;
      shrinker.runPasses();
      goal.onMinimum().accept(shrinker.best);
    }
    return shrinker.best;
  }

  /**
   * Shrinks by the passes alone. A walk meets mostly failing cases, too many where each is a hang.
   */
  public static Case shrinkGreedily(Case original, Goal goal, Effort effort) {
    Shrinker shrinker = new Shrinker(original, goal, effort);
    shrinker.runPasses();
    return shrinker.best;
  }

  /** Returns the valid, smaller cases that one edit reaches, for a caller with its own driver. */
  public static Stream<Case> candidates(Case source) {
    Rebuilder rebuilder = new Rebuilder(source);
    Size size = new Size(source);
    return Pass.ALL.stream()
        .flatMap(pass -> edits(pass, source).stream())
        .flatMap(edit -> Stream.ofNullable(rebuilder.apply(source, edit, true)))
        .filter(candidate -> new Size(candidate).compareTo(size) < 0);
  }

  private void runPasses() {
    boolean improved = true;
    while (improved && candidates.remain()) {
      best = candidates.renumberIfHarmless(best);
      improved = false;
      for (Pass pass : Pass.ALL) {
        improved |= run(pass);
      }
    }
  }

  /**
   * Goes through a pass's edits once. After a success it goes on at the same place in the new list.
   */
  private boolean run(Pass pass) {
    boolean improved = false;
    List<Edit> edits = edits(pass, best);
    Size size = new Size(best);
    int next = 0;
    while (next < edits.size() && candidates.remain()) {
      Size toBeat = size;
      Case smaller =
          candidates.attemptInTime(
              best, edits.get(next), candidate -> new Size(candidate).compareTo(toBeat) < 0);
      if (smaller == null) {
        next++;
      } else {
        best = smaller;
        size = new Size(best);
        edits = edits(pass, best);
        improved = true;
      }
    }
    return improved;
  }

  private static List<Edit> edits(Pass pass, Case source) {
    List<Edit> edits = new ArrayList<>();
    pass.propose(source, edits);
    return edits;
  }
}
