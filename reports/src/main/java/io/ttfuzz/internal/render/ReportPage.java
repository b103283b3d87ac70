package io.ttfuzz.internal.render;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.explain.Sentences;
import io.ttfuzz.internal.figure.Panel;
import io.ttfuzz.internal.figure.Panels;
import io.ttfuzz.internal.finding.Claim;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.finding.Phrases;
import io.ttfuzz.internal.finding.Recording;
import io.ttfuzz.internal.finding.Status;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fills the template of report.html. */
final class ReportPage {
  private static final int MOST_NODES_FOR_ALL_VALUES = 10_000;
  private static final int LONGEST_CASE_TEXT = 100_000;

  private record Drawing(String svg, String title, List<String> lines) {}

  private record Pair(String name, String value) {}

  private final Finding finding;
  private final Explanation explanation;
  private final String cause;
  private final Game game;
  private final Phrases phrases;

  ReportPage(Explanation explanation, String cause) {
    this.finding = explanation.finding();
    this.cause = cause;
    this.explanation = explanation;
    this.game = finding.game();
    this.phrases = new Phrases(this.game);
  }

  String render(List<Panel> panels, Reproduction reproduction, List<String> files) {
    Failure failure = finding.failure();
    Optional<Claim> claim =
        Optional.ofNullable(failure)
            .flatMap(found -> Claim.of(game, found))
            .filter(any -> finding.promise() != Promise.MATES);
    Map<String, Object> model = new HashMap<>();
    model.put(
        "title",
        finding.search()
            + ": "
            + (failure == null ? "no failure" : explanation.cause().replace('-', ' ')));
    model.put("standing", standing());
    model.put("broken", finding.outcome().under(finding.promise()) != Status.PASSED);
    model.put(
        "size",
        Text.count(game.size(), "node")
            + ", "
            + Text.count(finding.source().steps().size(), "step"));
    model.put("wording", Sentences.of(explanation, Sentences.Reader.COMMAND_LINE));
    model.put("cause", finding.outcome().under(finding.promise()) == Status.FAILED ? cause : "");
    model.put("panels", drawings(panels));
    model.put("values", values());
    model.put("mates", Mates.scoredIn(game));
    model.put("captures", FlatGame.frozenCopy(game).captureCount() > 0);
    model.put(
        "claim",
        claim
            .map(made -> phrases.node(made.node()) + " at depth " + Math.max(0, made.depth()))
            .orElse(""));
    model.put(
        "witnesses",
        drawings(
            claim
                .filter(any -> !panels.isEmpty())
                .map(made -> Panels.ofWitnesses(game, made))
                .orElse(List.of())));
    model.put("listing", ListingView.of(finding).stream().toList());
    model.put("command", reproduction.command());
    model.put("caseText", Text.shorten(CaseFile.format(finding.source()), LONGEST_CASE_TEXT));
    model.put("files", files);
    return Templates.render("report.html", model);
  }

  private String standing() {
    String promise = "its promise, " + Text.label(finding.promise());
    if (finding.failure() == null) {
      return (finding.outcome() instanceof Outcome.NotJudged ? "Says nothing of " : "Keeps ")
          + promise;
    }
    return (finding.outcome().under(finding.promise()) == Status.PASSED
            ? "Expected under "
            : "Breaks ")
        + promise
        + (finding.flaky() ? "; flaky" : "");
  }

  /** Returns the figures of the call that the report is about. */
  private List<Pair> values() {
    Step.Call call = (Step.Call) finding.source().steps().get(finding.step());
    Expansions expansions = Oracle.of(game).expansions();
    return List.of(
        new Pair(
            "The call",
            Phrases.step(finding.step())
                + ": "
                + phrases.node(call.node())
                + " at depth "
                + call.depth()),
        new Pair(
            Text.quote(finding.search()) + " returns",
            finding.failure() instanceof Failure.Value wrong
                ? phrases.value(wrong.value())
                : result(finding.recording())),
        new Pair(
            "Plain negamax gives", phrases.value(expansions.reference(call.node(), call.depth()))),
        new Pair("Values with a witness", witnessValues(expansions, call)),
        new Pair("A correct search with a table returns", result(finding.control().recording())));
  }

  /** Listing them takes a sweep of the game for every 64, so a large game gets only the ends. */
  private String witnessValues(Expansions expansions, Step.Call call) {
    return game.size() <= MOST_NODES_FOR_ALL_VALUES
        ? phrases.values(expansions.values(call.node(), call.depth()))
        : "from "
            + phrases.value(expansions.lowest(call.node(), call.depth()))
            + " to "
            + phrases.value(expansions.highest(call.node(), call.depth()));
  }

  private String result(Recording recording) {
    return recording
        .call(finding.step())
        .filter(Frame::answered)
        .map(call -> phrases.value(call.value()))
        .orElse("nothing");
  }

  private static List<Drawing> drawings(List<Panel> panels) {
    return panels.stream()
        .map(
            panel ->
                new Drawing(
                    Report.svg(List.of(panel), false),
                    panel.caption().get(0),
                    panel.caption().subList(1, panel.caption().size())))
        .toList();
  }
}
