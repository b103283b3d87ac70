package io.ttfuzz.internal.owngame.report;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.finding.Status;
import io.ttfuzz.internal.owngame.explore.Spot;
import io.ttfuzz.internal.owngame.inquiry.Fault;
import io.ttfuzz.internal.owngame.inquiry.PlayFinding;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.referee.Umpire;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.Look;
import io.ttfuzz.internal.owngame.rules.Sighting;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.render.Report;
import io.ttfuzz.internal.render.Templates;
import io.ttfuzz.internal.store.FindingId;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Renders a finding in a user's game as its page and the files that go beside it. */
public record PlayReport(PlayFinding finding, Subject subject) {
  private static final int MOST_BOARDS = 40;

  private record Board(
      String title,
      List<Differences.Piece> pieces,
      List<String> notes,
      String verdict,
      boolean wrong) {}

  private record Section(String title, String id, List<Board> boards) {}

  /** Returns the case's size in words. */
  public static String size(PlayFinding finding) {
    if (finding.fault() instanceof Fault.OfKey || finding.rulings().isEmpty()) {
      Play play = finding.fault() == null ? finding.hearing().play() : finding.fault().play();
      return size(play);
    }
    return Text.count(finding.positions(), "position")
        + ", "
        + Text.count(finding.rulings().size(), "call");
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
    PlaySentences sentences = new PlaySentences(finding);
    Fault fault = finding.fault();
    Status status = finding.hearing().outcome().under(subject.promise());
    Map<String, Object> model = new HashMap<>();
    model.put(
        "title",
        subject.name()
            + ": "
            + (fault != null
                ? Text.label(fault.flaw()).replace('-', ' ')
                : status == Status.NOT_JUDGED ? "not judged" : "no finding"));
    model.put("broken", status != Status.PASSED);
    model.put("standing", status.towards(subject.promise()));
    model.put("size", size(finding));
    model.put("wording", sentences.withoutPositions());
    model.put(
        "cause", status == Status.FAILED ? FindingId.ofCause(subject.name(), finding.cause()) : "");
    model.put(
        "sections",
        sections(sentences).stream().filter(section -> !section.boards().isEmpty()).toList());
    model.put("case", play.toString());
    model.put("command", command);
    model.put("caseFile", caseFile);
    return Map.of(
        caseFile,
        play.toString(),
        Report.EXPLANATION,
        sentences.wording().text(),
        Report.PAGE,
        Templates.render(PlayReport.class, "play.html", model));
  }

  private List<Section> sections(PlaySentences sentences) {
    if (finding.fault() instanceof Fault.OfKey ofKey) {
      return List.of(
          new Section(
              ofKey.seen().size() == 1 ? "The position" : "The two positions",
              "positions",
              compared(ofKey)));
    }
    List<Ruling> rulings = finding.rulings();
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
            finding.fault() == null ? List.of() : line(rulings.get(rulings.size() - 1))),
        new Section(
            "The positions whose keys are compared",
            "positions",
            finding.hearing().seen().stream()
                .limit(MOST_BOARDS)
                .map(seen -> keyed(capitalized(seen.moves().where()), seen.look(), seen.look()))
                .toList()));
  }

  private List<Board> compared(Fault.OfKey fault) {
    Sighting first = fault.seen().get(0);
    Sighting second = fault.seen().get(fault.seen().size() - 1);
    String other =
        fault.flaw() == Flaw.UNDO_CHANGES_POSITION
            ? "With " + Text.quote(second.moves().last()) + " made and undone"
            : capitalized(second.moves().where());
    return List.of(
            keyed(capitalized(first.moves().where()), first.look(), second.look()),
            keyed(other, second.look(), first.look()))
        .subList(0, fault.seen().size());
  }

  private static Board keyed(String title, Look look, Look other) {
    List<String> notes = new ArrayList<>(List.of(look.side() + " to move"));
    notes.addAll(look.key().isEmpty() ? List.of() : List.of("Key: " + Text.quote(look.key())));
    notes.addAll(
        look.key().equals(look.freshKey())
            ? List.of()
            : List.of("Fresh key: " + Text.quote(look.freshKey())));
    return new Board(title, Differences.of(look.text(), other.text()), notes, "", false);
  }

  private Board call(int index, PlaySentences sentences) {
    Ruling ruling = finding.rulings().get(index);
    Look look = ruling.spot().look;
    List<String> notes =
        new ArrayList<>(
            List.of(
                capitalized(ruling.call().moves().where()),
                look.side() + " to move",
                "Claimed: " + PlaySentences.said(ruling)));
    justified(ruling)
        .ifPresent(
            found ->
                notes.add(
                    (ruling.flaw() == Flaw.WRONG_MOVE ? "Justified for that move: " : "Justified: ")
                        + sentences.possible(found)));
    return new Board(
        Text.format("Call %d, depth %d", index + 1, ruling.call().depth()),
        Differences.of(look.text(), look.text()),
        notes,
        ruling.flaw() == null ? "right" : Text.label(ruling.flaw()).replace('-', ' '),
        ruling.flaw() != null);
  }

  private List<Board> line(Ruling ruling) {
    List<Board> boards = new ArrayList<>();
    Look before = ruling.spot().look;
    for (Map.Entry<String, Spot> step :
        ruling.flaw() == Flaw.ILLEGAL_MOVE
            ? List.<Map.Entry<String, Spot>>of()
            : justified(ruling).map(Umpire.Justified::line).orElse(List.of())) {
      Spot spot = step.getValue();
      String view =
          requireNonNull(finding.hearing().umpire()).convention().evalsAreWhites()
              ? "White"
              : spot.look.side();
      String eval = "Eval for " + view + ": " + Text.number(spot.choices().eval());
      boards.add(
          new Board(
              before.side() + " plays " + step.getKey(),
              Differences.of(spot.look.text(), before.text()),
              List.of(eval),
              spot.isOver() ? "the game is over" : "",
              false));
      before = spot.look;
    }
    return boards;
  }

  private Optional<Umpire.Justified> justified(Ruling ruling) {
    return ruling.answer() instanceof Answer.Found found
        ? Optional.of(requireNonNull(finding.hearing().umpire()).justified(ruling, found))
        : Optional.empty();
  }

  private static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
