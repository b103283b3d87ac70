package io.ttfuzz.internal.trees.explain;

import static java.util.stream.Collectors.joining;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.evidence.Reading;
import io.ttfuzz.internal.evidence.Recording;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.oracle.Ply;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A recording as the numbered statements of the paper's Figures 4 and 5, nested by node. */
public final class Listing {
  /** A line of the listing. The page has a section for each kind. */
  public sealed interface Row {
    default Map<String, Row> byKind() {
      return Map.of(getClass().getSimpleName(), this);
    }
  }

  /** A search begins: the window goes down the edge. Only a call has a step. */
  public record Down(String step, String window, String name, String eval, boolean white, int depth)
      implements Row {}

  /** A search ends: its value comes up the edge. */
  public record Up(String value) implements Row {}

  /**
   * What the search does at a node.
   *
   * @param phase lookup, search or update, which the paper calls TL, NS and TU
   */
  public record Statement(
      int number, String phase, int node, String text, @Nullable Effect effect, boolean differs)
      implements Row {}

  /** What the case, or a full table, does to the table. */
  public record Change(String text, @Nullable Effect effect) implements Row {}

  /** Sets a key of the table. An empty entry removes it, and an empty key removes all. */
  public record Effect(String key, String entry) {}

  private final Game game;
  private final Phrases phrases;
  private final boolean showsMoves;
  private final boolean seesInside;
  private final boolean showsReports;
  private final List<Row> rows = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();

  /** Lists a recording of the finding's case, up to the call that the finding is about. */
  public Listing(Evidence evidence, Recording recording) {
    game = evidence.game();
    phrases = new Phrases(game);
    showsMoves = evidence.violation() instanceof Violation.Move;
    seesInside = !evidence.ownsTable();
    showsReports = recording.equals(evidence.recording());
    for (Action action : recording.actions()) {
      if (action instanceof Frame call) {
        frame(call);
        if (call.step >= evidence.step()) {
          break;
        }
      } else {
        change(action);
      }
    }
  }

  /** Returns the number of the first statement in which another listing differs, or 0. */
  public int firstDifference(Listing other) {
    return 1 + Arrays.mismatch(said(), other.said());
  }

  /** Returns the rows, with the statement of some number marked as the one that differs. */
  public List<Row> marking(int number) {
    return rows.stream()
        .map(
            row ->
                row instanceof Statement said && said.number == number
                    ? new Statement(number, said.phase, said.node, said.text, said.effect, true)
                    : row)
        .toList();
  }

  private Object[] said() {
    return statements.stream().map(said -> List.of(said.node, said.text)).toArray();
  }

  private void frame(Frame frame) {
    rows.add(
        new Down(
            frame.parent == null ? Phrases.step(frame.step) : "",
            "(" + phrases.typeset(frame.alpha) + ", " + phrases.typeset(frame.beta) + ")",
            game.name(frame.node),
            phrases.typeset(game.eval(frame.node)),
            game.colour(frame.node) > 0,
            frame.depth));
    if (seesInside) {
      inside(frame);
    } else {
      (showsReports ? frame.actions() : List.<Action>of()).forEach(this::report);
      say("search", frame, ending(frame));
    }
    rows.add(new Up(frame.answered() ? phrases.typeset(frame.value()) : "nothing"));
  }

  /** What a search says of its own table has no number, since the sound search has no such line. */
  private void report(Action action) {
    if (action instanceof Action.Write write) {
      rows.add(new Change("stores " + phrases.entry(write.node(), write.entry()), effect(write)));
    } else if (action instanceof Action.Lookup hit) {
      rows.add(new Change("uses the entry of " + phrases.node(hit.node()), null));
    }
  }

  private void inside(Frame frame) {
    Reading reading = new Reading(game, frame);
    int childrenLeft = frame.children().size();
    boolean usesTable = false;
    for (Action action : frame.actions()) {
      if (action instanceof Frame child) {
        frame(child);
        afterChild(frame, child, --childrenLeft == 0 ? reading : null);
      } else if (action instanceof Action.Lookup lookup) {
        usesTable = true;
        say("lookup", frame, lookup(frame, reading, lookup.found()));
      } else if (action instanceof Action.Write write && write.by() != null) {
        usesTable = true;
        say("update", frame, "stores " + entry(frame, write), effect(write));
      } else {
        change(action);
      }
    }
    if (reading.settledByTable()) {
      say("lookup", frame, ending(frame));
    } else if (reading.atHorizon() && frame.children().isEmpty() && !frame.interrupted()) {
      say("search", frame, horizon(frame.node) + ending(frame));
    } else {
      say(usesTable ? "update" : "search", frame, ending(frame));
    }
  }

  private String horizon(int node) {
    return game.isMated(node) ? "mate: " : game.moveCount(node) == 0 ? "leaf: " : "depth 0: ";
  }

  private void afterChild(Frame frame, Frame child, @Nullable Reading ifLast) {
    if (!child.answered()) {
      return;
    } else if (child.node == frame.node) {
      say("search", frame, "the pass finds " + phrases.worth(child.value(), child.claim()));
      return;
    }
    String worth =
        child.interrupted()
            ? " is unfinished"
            : " is worth " + phrases.worthToParent(child.value(), child.claim());
    say("search", frame, "the move to " + phrases.node(child.node) + worth);
    if (ifLast != null && frame.answered() && !ifLast.skipped().isEmpty()) {
      String why =
          ifLast.cutOff()
              ? phrases.value(Ply.up(game, child.value()))
                  + " >= beta "
                  + phrases.value(ifLast.beta())
                  + ": cutoff, "
              : "";
      say("search", frame, why + "skips " + phrases.nodes(ifLast.skipped()));
    }
  }

  private String lookup(Frame frame, Reading reading, Action.@Nullable Write found) {
    if (found == null) {
      return "no entry";
    }
    String finds = "finds " + entry(frame, found) + ": ";
    if (reading.settledByTable()) {
      return finds + "takes it";
    } else if (reading.alpha() != frame.alpha) {
      return finds
          + "alpha rises from "
          + phrases.value(frame.alpha)
          + " to "
          + phrases.value(reading.alpha());
    } else if (reading.beta() != frame.beta) {
      return finds
          + "beta falls from "
          + phrases.value(frame.beta)
          + " to "
          + phrases.value(reading.beta());
    }
    return finds + (found.entry().depth() < frame.depth ? "too shallow" : "no cutoff");
  }

  private String entry(Frame frame, Action.Write write) {
    String owner = write.node() == frame.node ? "" : " of " + phrases.node(write.node());
    return phrases.entry(write.entry()) + owner + ", depth " + write.entry().depth();
  }

  private String ending(Frame frame) {
    if (!frame.answered()) {
      return "gives no answer";
    }
    if (frame.interrupted()) {
      return "is interrupted, so its value is ignored";
    }
    List<Integer> moves =
        frame.line().isEmpty() && frame.move() >= 0 ? List.of(frame.move()) : frame.line();
    String numbers = moves.stream().map(move -> Long.toString(move + 1L)).collect(joining(", "));
    return "returns "
        + phrases.value(frame.value())
        + (!showsMoves || moves.isEmpty()
            ? ""
            : (moves.size() == 1 ? " with move number " : " with the line of moves number ")
                + numbers);
  }

  private void change(Action action) {
    String text = "the table is emptied";
    Effect effect = new Effect("", "");
    if (action instanceof Action.Write write) {
      text =
          Text.format(
              "%s injects %s for %s, depth %d",
              Phrases.step(write.step()),
              phrases.entry(write.entry()),
              phrases.node(write.node()),
              write.entry().depth());
      effect = effect(write);
    } else if (action instanceof Action.Removal removal) {
      effect = new Effect(game.name(removal.node()), "");
      text = "the entry of " + phrases.node(removal.node()) + " is evicted";
    }
    rows.add(new Change(text, effect));
  }

  private Effect effect(Action.Write write) {
    return new Effect(
        game.name(write.node()), phrases.entry(write.entry()) + ", depth " + write.entry().depth());
  }

  private void say(String phase, Frame frame, String text) {
    say(phase, frame, text, null);
  }

  private void say(String phase, Frame frame, String text, @Nullable Effect effect) {
    Statement statement =
        new Statement(statements.size() + 1, phase, frame.node, text, effect, false);
    statements.add(statement);
    rows.add(statement);
  }
}
