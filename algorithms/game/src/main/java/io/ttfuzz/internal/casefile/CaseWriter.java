package io.ttfuzz.internal.casefile;

import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes a case. Finding ids hash this text, so it never changes within a format version. */
public final class CaseWriter {
  private CaseWriter() {}

  public static String write(Game game, List<Step> steps) {
    String marks = marks(game);
    boolean needsFormat2 =
        !marks.isEmpty() || steps.stream().anyMatch(step -> Steps.hasMateValue(game, step));
    StringBuilder text = new StringBuilder(needsFormat2 ? "@ttfuzz 2\n" : "@ttfuzz 1\n");
    for (int node = 0; node < game.size(); node++) {
      text.append(game.name(node)).append(' ').append(game.eval(node));
      text.append(game.colour(node) > 0 ? " W" : " B");
      for (int move = 0; move < game.moveCount(node); move++) {
        text.append(' ').append(game.name(game.child(node, move)));
      }
      text.append('\n');
    }
    text.append(marks);
    for (Step step : steps) {
      text.append(directive(game, step)).append('\n');
    }
    return text.toString();
  }

  public static String directive(Game game, Step step) {
    if (step instanceof Step.Call call) {
      return "@search "
          + game.name(call.node())
          + (" alpha=" + Mates.text(game, call.alpha()))
          + (" beta=" + Mates.text(game, call.beta()))
          + (" depth=" + call.depth())
          + moment("stop", call.stop());
    } else if (step instanceof Step.Store store) {
      return "@store "
          + game.name(store.node())
          + (" value=" + Mates.text(game, store.entry().value()))
          + (" depth=" + store.entry().depth())
          + (" flag=" + Text.label(store.entry().flag()))
          + moment("at", store.at());
    } else if (step instanceof Step.Evict evict) {
      return "@evict " + game.name(evict.node()) + moment("at", evict.at());
    } else if (step instanceof Step.Resize resize) {
      return "@table capacity=" + resize.capacity() + " replace=" + Text.label(resize.replace());
    }
    return "@clear";
  }

  private static String marks(Game game) {
    StringBuilder mates = new StringBuilder();
    StringBuilder captures = new StringBuilder();
    for (int node = 0; node < game.size(); node++) {
      if (game.isMated(node)) {
        mates.append(' ').append(game.name(node));
      }
      Set<String> captured = new LinkedHashSet<>();
      for (int move = 0; move < game.moveCount(node); move++) {
        if (game.isCaptureMove(node, move)) {
          captured.add(game.name(game.child(node, move)));
        }
      }
      if (!captured.isEmpty()) {
        captures.append(
            Marks.CAPTURE + " " + game.name(node) + " " + String.join(" ", captured) + "\n");
      }
    }
    return (mates.isEmpty() ? "" : Marks.MATE + mates + "\n") + captures;
  }

  private static String moment(String key, int visit) {
    return visit == 0 ? "" : " " + key + "=" + visit;
  }
}
