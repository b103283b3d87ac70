package io.ttfuzz.internal.uci.report;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.chess.Diagram;
import io.ttfuzz.internal.uci.judge.Repetition;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.judge.UciRuling;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Draws the boards of a chess case.
 *
 * @param engine what the engine calls itself, or nothing
 * @param defence the moves that refute its last answer, if any do
 */
public record UciReport(
    String engine, Script script, List<UciRuling> rulings, List<ChessMove> defence)
    implements Page.Renderer {
  private static final int MOST_BOARDS = 40;
  private static final int LONGEST_NAME = 80;

  private record CallView(
      int number,
      String go,
      String side,
      String board,
      String said,
      String truth,
      String standing,
      boolean wrong) {}

  @Override
  public Map<String, String> render(Map<String, Object> model) {
    List<CallView> calls =
        IntStream.range(Math.max(0, rulings.size() - MOST_BOARDS), rulings.size())
            .mapToObj(this::view)
            .toList();
    if (!engine.isEmpty()) {
      model.put("title", Text.shorten(engine, LONGEST_NAME) + ": " + model.get("about"));
    }
    model.put("calls", calls);
    model.put(
        "undrawn",
        rulings.size() > MOST_BOARDS
            ? Text.count(rulings.size() - MOST_BOARDS, "earlier call")
            : "");
    model.put("defence", plies());
    model.put("times", times());
    return Map.of(
        ReportFiles.THUMBNAIL,
        calls.get(calls.size() - 1).board(),
        ReportFiles.PAGE,
        Templates.render(UciReport.class, "chess.html", model));
  }

  private CallView view(int index) {
    Go call = script.calls().get(index);
    UciRuling ruling = rulings.get(index);
    Position position = call.position();
    return new CallView(
        index + 1,
        call.goCommand(),
        position.whiteMoves() ? "White" : "Black",
        Diagram.svg(
            position, ruling.reply() == null ? null : ChessMove.parse(ruling.reply().bestMove())),
        UciSentences.said(ruling),
        ruling.truth(),
        UciSentences.standing(ruling)
            + (ruling.counts() ? "" : "; not judged, since " + ruling.detail()),
        !ruling.flaws().isEmpty());
  }

  private record Time(String caption, String board) {}

  /** Draws the three times of a repetition that the last call was wrong about. */
  private List<Time> times() {
    UciRuling last = rulings.get(rulings.size() - 1);
    Repetition repetition = last.repetition();
    if (repetition == null || !last.flaws().contains(UciFlaw.WIN_CLAIMED_INTO_REPETITION)) {
      return List.of();
    }
    List<Time> times = new ArrayList<>();
    for (int ply : repetition.plies()) {
      times.add(
          new Time(
              List.of("First", "Second", "Third").get(times.size())
                  + " time: "
                  + (!times.isEmpty()
                      ? "after " + RepetitionSentences.moves(repetition, times.size())
                      : ply == 0 ? "at the start" : "after half-move " + ply),
              Diagram.svg(
                  repetition.position(), ply == 0 ? null : repetition.game().get(ply - 1))));
    }
    return times;
  }

  private record Ply(String move, String board) {}

  private List<Ply> plies() {
    List<Ply> plies = new ArrayList<>();
    Position position = script.calls().get(rulings.size() - 1).position();
    for (ChessMove move : defence) {
      position = position.after(move);
      plies.add(new Ply(move.toString(), Diagram.svg(position, move)));
    }
    return plies;
  }
}
