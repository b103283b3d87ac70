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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recording as the numbered statements of the paper's Figures 4 and 5, nested by node. */
public final class Listing {
  /** A line of the listing. */
  public sealed interface Row {}

  /** A search begins: the window goes down the edge. */
  public record Down(Frame frame) implements Row {}

  /** A search ends: its value comes up the edge. */
  public record Up(Frame frame) implements Row {}

  /**
   * What the search does at a node.
   *
   * @param phase lookup, search or update, which the paper calls TL, NS and TU
   * @param write the entry that the statement writes, if any
   */
  public record Statement(
      int number, String phase, int node, String text, Action.@Nullable Write write)
      implements Row {}

  /** What the case, or a full table, does to the table. */
  public record Change(String text, Action action) implements Row {}

  private final Game game;
  private final Phrases phrases;
  private final boolean showsMoves;
  private final List<Row> rows = new ArrayList<>();
  private final boolean showsReports;
  private int statements;

  private Listing(Game game, boolean showsMoves, boolean showsReports) {
    this.showsReports = showsReports;
    this.game = game;
    this.phrases = new Phrases(this.game);
    this.showsMoves = showsMoves;
  }

  /** Lists a recording of the finding's case, up to the call that the finding is about. */
  public static List<Row> of(Evidence evidence, Recording recording, boolean seesInside) {
    Listing listing =
        new Listing(
            evidence.game(),
            evidence.violation() instanceof Violation.Move,
            !seesInside && recording.equals(evidence.recording()));
    for (Action action : recording.actions()) {
      if (action instanceof Frame call) {
        listing.frame(call, seesInside);
        if (call.step >= evidence.step()) {
          break;
        }
      } else {
        listing.change(action);
      }
    }
    return listing.rows;
  }

  /** Returns the number of the first statement in which two listings differ, or 0. */
  public static int firstDifference(List<Row> first, List<Row> second) {
    List<Statement> left = statements(first);
    List<Statement> right = statements(second);
    for (int index = 0; index < Math.max(left.size(), right.size()); index++) {
      if (index == Math.min(left.size(), right.size())
          || left.get(index).node() != right.get(index).node()
          || !left.get(index).text().equals(right.get(index).text())) {
        return index + 1;
      }
    }
    return 0;
  }

  public static List<Statement> statements(List<Row> rows) {
    return rows.stream().filter(Statement.class::isInstance).map(Statement.class::cast).toList();
  }

  private void frame(Frame frame, boolean seesInside) {
    rows.add(new Down(frame));
    if (seesInside) {
      inside(frame);
    } else {
      (showsReports ? frame.actions() : List.<Action>of()).forEach(this::report);
      say("search", frame, ending(frame));
    }
    rows.add(new Up(frame));
  }

  /** What a search says of its own table has no number, since the sound search has no such line. */
  private void report(Action action) {
    if (action instanceof Action.Write write) {
      rows.add(new Change("stores " + phrases.entry(write.node(), write.entry()), write));
    } else if (action instanceof Action.Lookup hit) {
      rows.add(new Change("uses the entry of " + phrases.node(hit.node()), hit));
    }
  }

  private void inside(Frame frame) {
    Reading reading = new Reading(game, frame);
    int childrenLeft = frame.children().size();
    boolean usesTable = false;
    for (Action action : frame.actions()) {
      if (action instanceof Frame child) {
        frame(child, true);
        afterChild(frame, child, --childrenLeft == 0 ? reading : null);
      } else if (action instanceof Action.Lookup lookup) {
        usesTable = true;
        say("lookup", frame, lookup(frame, reading, lookup.found()));
      } else if (action instanceof Action.Write write && write.by() != null) {
        usesTable = true;
        rows.add(
            new Statement(
                ++statements, "update", frame.node, "stores " + entry(frame, write), write));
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
    if (action instanceof Action.Write write) {
      text =
          Text.format(
              "%s injects %s for %s, depth %d",
              Phrases.step(write.step()),
              phrases.entry(write.entry()),
              phrases.node(write.node()),
              write.entry().depth());
    } else if (action instanceof Action.Removal removal) {
      text = "the entry of " + phrases.node(removal.node()) + " is evicted";
    }
    rows.add(new Change(text, action));
  }

  private void say(String phase, Frame frame, String text) {
    rows.add(new Statement(++statements, phase, frame.node, text, null));
  }
}
