package io.ttfuzz.internal.owngame.report;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.owngame.explore.Position;
import io.ttfuzz.internal.owngame.inquiry.PlayEvidence;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.Referee;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.PositionView;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.store.FindingId;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Renders a finding in a user's game as its page and the files that go beside it. */
public record PlayReport(PlayEvidence evidence, Subject subject) {
  private static final int MOST_BOARDS = 40;

  private record Board(
      String title,
      List<Differences.Piece> pieces,
      List<String> notes,
      String verdict,
      boolean wrong) {}

  private record Section(String title, String id, List<Board> boards) {}

  /** Returns the case's size in words. */
  public static String size(PlayEvidence evidence) {
    if (evidence.failure() instanceof PlayFailure.OfKey || evidence.rulings().isEmpty()) {
      Play play =
          evidence.failure() == null ? evidence.outcome().play() : evidence.failure().play();
      return size(play);
    }
    return Text.count(evidence.positions(), "position")
        + ", "
        + Text.count(evidence.rulings().size(), "call");
  }

  /** Returns as much of it as the case's text shows. */
  public static String size(Play play) {
    return play.audited().isEmpty()
        ? Text.count(play.calls().size(), "call")
        : Text.count(play.audited().size(), "line")
            + " of up to "
            + Text.count(play.audited().stream().mapToInt(Moves::count).max().orElse(0), "move");
  }

  /** Returns the contents by file name. */
  public Map<String, String> files(String caseFile, Play play, String command) {
    PlaySentences sentences = new PlaySentences(evidence);
    PlayFailure failure = evidence.failure();
    Status status = evidence.outcome().outcome().under(subject.promise());
    Map<String, Object> model = new HashMap<>();
    model.put(
        "title",
        subject.name()
            + ": "
            + (failure != null
                ? Text.label(failure.flaw()).replace('-', ' ')
                : status == Status.NOT_JUDGED ? "not judged" : "no finding"));
    model.put("broken", status != Status.PASSED);
    model.put("standing", status.towards(subject.promise()));
    model.put("size", size(evidence));
    model.put("wording", sentences.withoutPositions());
    model.put(
        "cause",
        status == Status.FAILED ? FindingId.ofCause(subject.name(), evidence.cause()) : "");
    model.put(
        "sections",
        sections(sentences).stream().filter(section -> !section.boards().isEmpty()).toList());
    model.put("case", play.toString());
    model.put("command", command);
    model.put("caseFile", caseFile);
    return Map.of(
        caseFile,
        play.toString(),
        ReportFiles.EXPLANATION,
        sentences.wording().text(),
        ReportFiles.PAGE,
        Templates.render(PlayReport.class, "play.html", model));
  }

  private List<Section> sections(PlaySentences sentences) {
    if (evidence.failure() instanceof PlayFailure.OfKey ofKey) {
      return List.of(
          new Section(
              ofKey.seen().size() == 1 ? "The position" : "The two positions",
              "positions",
              compared(ofKey)));
    }
    List<Ruling> rulings = evidence.rulings();
    int first = Math.max(0, rulings.size() - MOST_BOARDS);
    return List.of(
        new Section(
            first == 0 ? "The calls" : "The last calls",
            "calls",
            IntStream.range(first, rulings.size())
                .mapToObj(index -> call(index, sentences))
                .toList()),
        new Section(
            "The line that shows it",
            "line",
            evidence.failure() == null ? List.of() : line(rulings.get(rulings.size() - 1))),
        new Section(
            "The positions whose keys are compared",
            "positions",
            evidence.outcome().seen().stream()
                .limit(MOST_BOARDS)
                .map(seen -> keyed(capitalized(seen.moves().where()), seen.view(), seen.view()))
                .toList()));
  }

  private List<Board> compared(PlayFailure.OfKey failure) {
    Visit first = failure.seen().get(0);
    Visit second = failure.seen().get(failure.seen().size() - 1);
    String other =
        failure.flaw() == Flaw.UNDO_CHANGES_POSITION
            ? "With " + Text.quote(second.moves().last()) + " made and undone"
            : capitalized(second.moves().where());
    return List.of(
            keyed(capitalized(first.moves().where()), first.view(), second.view()),
            keyed(other, second.view(), first.view()))
        .subList(0, failure.seen().size());
  }

  private static Board keyed(String title, PositionView view, PositionView other) {
    List<String> notes = new ArrayList<>(List.of(view.side() + " to move"));
    notes.addAll(view.key().isEmpty() ? List.of() : List.of("Key: " + Text.quote(view.key())));
    notes.addAll(
        view.key().equals(view.freshKey())
            ? List.of()
            : List.of("Fresh key: " + Text.quote(view.freshKey())));
    return new Board(title, Differences.of(view.text(), other.text()), notes, "", false);
  }

  private Board call(int index, PlaySentences sentences) {
    Ruling ruling = evidence.rulings().get(index);
    PositionView view = ruling.position().view;
    List<String> notes =
        new ArrayList<>(
            List.of(
                capitalized(ruling.call().moves().where()),
                view.side() + " to move",
                "Claimed: " + PlaySentences.said(ruling)));
    justified(ruling)
        .ifPresent(
            found ->
                notes.add(
                    (ruling.flaw() == Flaw.WRONG_MOVE ? "Justified for that move: " : "Justified: ")
                        + sentences.possible(found)));
    return new Board(
        Text.format("Call %d, depth %d", index + 1, ruling.call().depth()),
        Differences.of(view.text(), view.text()),
        notes,
        ruling.flaw() == null ? "right" : Text.label(ruling.flaw()).replace('-', ' '),
        ruling.flaw() != null);
  }

  private List<Board> line(Ruling ruling) {
    List<Board> boards = new ArrayList<>();
    PositionView before = ruling.position().view;
    for (Map.Entry<String, Position> step :
        ruling.flaw() == Flaw.ILLEGAL_MOVE
            ? List.<Map.Entry<String, Position>>of()
            : justified(ruling).map(Referee.Justified::line).orElse(List.of())) {
      Position position = step.getValue();
      String view =
          requireNonNull(evidence.outcome().referee()).convention().evalsAreWhites()
              ? "White"
              : position.view.side();
      String eval = "Eval for " + view + ": " + Text.number(position.choices().eval());
      boards.add(
          new Board(
              before.side() + " plays " + step.getKey(),
              Differences.of(position.view.text(), before.text()),
              List.of(eval),
              position.isOver() ? "the game is over" : "",
              false));
      before = position.view;
    }
    return boards;
  }

  private Optional<Referee.Justified> justified(Ruling ruling) {
    return ruling.answer() instanceof Answer.Found found
        ? Optional.of(requireNonNull(evidence.outcome().referee()).justified(ruling, found))
        : Optional.empty();
  }

  private static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
