package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.List;

/** One kind of change that may make a case smaller. A pass sees nothing but the case. */
@FunctionalInterface
interface Pass {
  /** Passes over pairs of nodes or values wait until a case is this small. */
  int PAIRWISE_LIMIT = 48;

  /** Those that can remove the most come first. */
  List<Pass> ALL =
      List.of(
          new DropSteps(),
          new Reroot(),
          new SearchInsteadOfInjecting(),
          new DropMoves(),
          new DropLevels(),
          new MergeNodes(),
          new DropMarks(),
          new LowerDepths(),
          new SimplifySteps(),
          new CompactValues(),
          new Reorder());

  /** Lists the changes to try, in order. */
  void propose(Case source, List<Edit> edits);
}
