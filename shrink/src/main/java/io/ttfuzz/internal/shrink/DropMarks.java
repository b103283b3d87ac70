package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Makes mates ordinary leaves and captures ordinary moves, and takes mates out of windows. */
final class DropMarks implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    Game game = source.game();
    int beyondAll = Values.largestMagnitude(source) + 1;
    for (int each = 0; each < game.size(); each++) {
      int node = each;
      if (game.isMated(node)) {
        edits.add(draft -> draft.mates.clear(node));
        edits.add(
            draft -> {
              draft.mates.clear(node);
              draft.evals[node] = -game.colour(node) * beyondAll;
            });
      }
      for (int move = 0; move < game.moveCount(node); move++) {
        if (game.isCaptureMove(node, move)) {
          int place = move;
          edits.add(draft -> draft.children[node][place] = game.child(node, place));
          edits.add(
              draft -> {
                draft.children[node][place] = game.child(node, place);
                draft.changeDepths(depth -> depth + 1);
              });
        }
      }
    }
    for (int index = 0; index < source.steps().size(); index++) {
      if (Steps.hasMateValue(game, source.steps().get(index))) {
        proposeForStep(source, index, beyondAll, edits);
      }
    }
  }

  private static void proposeForStep(Case source, int index, int beyondAll, List<Edit> edits) {
    if (source.steps().get(index) instanceof Step.Call call) {
      IntUnaryOperator plain =
          end -> Mates.isMateValue(source.game(), end) ? Integer.signum(end) * beyondAll : end;
      int alpha = plain.applyAsInt(call.alpha());
      edits.add(
          draft ->
              draft.setWindow(index, alpha, Math.max(alpha + 1, plain.applyAsInt(call.beta()))));
    }
    edits.add(draft -> draft.shortenMates(index, 2));
    edits.add(draft -> draft.shortenMates(index, 1));
  }
}
