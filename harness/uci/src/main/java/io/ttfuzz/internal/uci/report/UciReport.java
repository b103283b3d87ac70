package io.ttfuzz.internal.uci.report;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.store.FindingId;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.Ruling;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.script.Go;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Renders a chess finding as its page and the files that go beside it. */
public record UciReport(UciEvidence evidence, Referee referee, Subject subject) {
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

  /**
   * Returns the contents by file name.
   *
   * @param commands what the case file holds
   */
  public Map<String, String> files(String caseFile, String commands, String command) {
    UciSentences sentences = new UciSentences(evidence, referee);
    UciFailure failure = evidence.failure();
    List<Ruling> rulings = failure == null ? evidence.rulings() : failure.rulings();
    List<CallView> calls =
        IntStream.range(Math.max(0, rulings.size() - MOST_BOARDS), rulings.size())
            .mapToObj(this::view)
            .toList();
    Status status = evidence.outcome().under(subject.promise());
    Map<String, Object> model = new HashMap<>();
    model.put(
        "title",
        (evidence.engine().isEmpty()
                ? subject.name()
                : Text.shorten(evidence.engine(), LONGEST_NAME))
            + ": "
            + (status == Status.NOT_JUDGED
                ? "not judged"
                : failure == null ? "no finding" : UciSentences.words(failure.flaw())));
    model.put("broken", status != Status.PASSED);
    model.put("standing", status.towards(subject.promise()));
    model.put("size", evidence.script().size());
    model.put("wording", sentences.wording());
    model.put(
        "cause",
        status == Status.FAILED ? FindingId.ofCause(subject.name(), evidence.cause()) : "");
    model.put("calls", calls);
    model.put(
        "undrawn",
        rulings.size() > MOST_BOARDS
            ? Text.count(rulings.size() - MOST_BOARDS, "earlier call")
            : "");
    model.put("defence", failure == null ? List.of() : defence(sentences, failure));
    model.put("paste", commands);
    model.put("command", command);
    model.put("caseFile", caseFile);
    return Map.of(
        caseFile,
        commands,
        ReportFiles.EXPLANATION,
        sentences.wording().text(),
        ReportFiles.THUMBNAIL,
        calls.get(calls.size() - 1).board(),
        ReportFiles.PAGE,
        Templates.render(UciReport.class, "chess.html", model));
  }

  private CallView view(int index) {
    Go call = evidence.script().calls().get(index);
    Ruling ruling = evidence.rulings().get(index);
    Position position = call.position();
    return new CallView(
        index + 1,
        call.goCommand(),
        position.whiteMoves() ? "White" : "Black",
        board(position, ruling.reply() == null ? null : ChessMove.parse(ruling.reply().bestMove())),
        UciSentences.said(ruling),
        ruling.truth(),
        UciSentences.standing(ruling)
            + (ruling.counts() ? "" : "; not judged, since " + ruling.detail()),
        !ruling.flaws().isEmpty());
  }

  private record Ply(String move, String board) {}

  private static List<Ply> defence(UciSentences sentences, UciFailure failure) {
    List<Ply> plies = new ArrayList<>();
    Position position = sentences.failingCall(failure).position();
    for (ChessMove move : sentences.defence()) {
      position = position.after(move);
      plies.add(new Ply(move.toString(), board(position, move)));
    }
    return plies;
  }

  private static String board(Position position, @Nullable ChessMove move) {
    return Templates.render(UciReport.class, "board.svg", Diagram.of(position, move));
  }
}
