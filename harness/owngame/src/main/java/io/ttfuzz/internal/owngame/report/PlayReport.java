package io.ttfuzz.internal.owngame.report;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.inquiry.PlayResult;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.rules.PositionView;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.page.Differences;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the positions of a case in a user's game. */
public record PlayReport(PlayResult result) implements Page.Renderer {
  private static final int MOST_BOARDS = 40;

  private record Board(
      String title,
      List<Differences.Piece> pieces,
      List<String> notes,
      String verdict,
      boolean wrong) {}

  private record Section(String title, String id, List<Board> boards) {}

  @Override
  public Map<String, String> render(Map<String, Object> model) {
    model.put(
        "sections", sections().stream().filter(section -> !section.boards().isEmpty()).toList());
    return Map.of(ReportFiles.PAGE, Templates.render(PlayReport.class, "play.html", model));
  }

  private List<Section> sections() {
    PlayFailure failure = result.failures().stream().findFirst().orElse(null);
    if (failure instanceof PlayFailure.OfKey ofKey) {
      return List.of(
          new Section(
              ofKey.seen().size() == 1 ? "The position" : "The two positions",
              "positions",
              compared(ofKey)));
    }
    List<PlayRuling> rulings = result.rulings();
    int first = Math.max(0, rulings.size() - MOST_BOARDS);
    return List.of(
        new Section(
            first == 0 ? "The calls" : "The last calls",
            "calls",
            IntStream.range(first, rulings.size()).mapToObj(this::call).toList()),
        new Section(
            "The line that shows it",
            "line",
            failure == null ? List.of() : line(rulings.get(rulings.size() - 1))),
        new Section(
            "The positions whose keys are compared",
            "positions",
            result.audited().stream()
                .flatMap(step -> Stream.ofNullable(step.seen()))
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

  private Board call(int index) {
    PlayRuling ruling = result.rulings().get(index);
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
                        + PlaySentences.possible(found, requireNonNull(result.referee()))));
    return new Board(
        Text.format("Call %d, depth %s", result.numberOf(index), ruling.call().limits()),
        Differences.of(view.text(), view.text()),
        notes,
        ruling.excuse() != null
            ? "not judged"
            : ruling.flaw() == null ? "right" : Text.label(ruling.flaw()).replace('-', ' '),
        ruling.flaw() != null);
  }

  private List<Board> line(PlayRuling ruling) {
    List<Board> boards = new ArrayList<>();
    PositionView before = ruling.position().view;
    for (Map.Entry<String, GraphPosition> step :
        ruling.flaw() == Flaw.ILLEGAL_MOVE
            ? List.<Map.Entry<String, GraphPosition>>of()
            : justified(ruling).map(RegionReferee.Justified::line).orElse(List.of())) {
      GraphPosition position = step.getValue();
      String view =
          requireNonNull(result.referee()).convention().evalsAreWhites()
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

  private Optional<RegionReferee.Justified> justified(PlayRuling ruling) {
    return ruling.judged().map(found -> requireNonNull(result.referee()).justified(ruling, found));
  }

  private static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
