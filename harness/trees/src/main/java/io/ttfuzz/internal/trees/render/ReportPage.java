package io.ttfuzz.internal.trees.render;

import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.evidence.Recording;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.shrink.Variants;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trees.figure.Panel;
import io.ttfuzz.internal.trees.figure.Panels;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fills the template of report.html. */
final class ReportPage {
  private static final int MOST_NODES_FOR_ALL_VALUES = 10_000;

  private record Drawing(String svg, Panel panel) {}

  private record Pair(String name, String value) {}

  private final Evidence evidence;

  private final Game game;
  private final Phrases phrases;
  private final Recording ofSoundSearch;

  ReportPage(Evidence evidence) {
    this.evidence = evidence;
    this.game = evidence.game();
    this.phrases = new Phrases(this.game);
    ofSoundSearch = ofSoundSearch(evidence);
  }

  /** Gives the sound search that is most like the one under test the steps which that one got. */
  static Recording ofSoundSearch(Evidence evidence) {
    Features features =
        evidence.features().with(Feature.MOVES, evidence.violation() instanceof Violation.Move);
    Traits traits = new Traits(features, Scale.OF_CASES);
    try {
      return new Examiner("", evidence.promise(), Catalogue.control(features))
          .evidence(
              Variants.withSteps(
                  evidence.source(), step -> traits.takes(step) ? step : Steps.NEVER))
          .recording();
    } catch (LimitException tooMuchForIt) {
      return new Recording(List.of(), false);
    }
  }

  String render(List<Panel> panels, Map<String, Object> model) {
    Violation violation = evidence.violation();
    Optional<Claim> claim =
        Optional.ofNullable(violation)
            .flatMap(found -> Claim.of(game, found))
            .filter(any -> evidence.promise() != Promise.MATES);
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
    model.put("listing", SideBySide.of(evidence, ofSoundSearch).stream().toList());

    return Templates.render(TreeReport.class, "report.html", model);
  }

  /** Returns the figures of the call that the report is about. */
  private List<Pair> values() {
    Step.Call call = (Step.Call) evidence.source().steps().get(evidence.step());
    Expansions expansions = Oracle.of(game).expansions();
    return List.of(
        new Pair(
            "The call",
            Phrases.step(evidence.step())
                + ": "
                + phrases.node(call.node())
                + " at depth "
                + call.depth()),
        new Pair(
            Text.quote(evidence.search()) + " returns",
            evidence.violation() instanceof Violation.Value wrong
                ? phrases.value(wrong.value())
                : result(evidence.recording())),
        new Pair(
            "Plain negamax gives", phrases.value(expansions.reference(call.node(), call.depth()))),
        new Pair("Values with a witness", witnessValues(expansions, call)),
        new Pair("A correct search with a table returns", result(ofSoundSearch)));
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
        .call(evidence.step())
        .filter(Frame::answered)
        .map(call -> phrases.value(call.value()))
        .orElse("nothing");
  }

  private static List<Drawing> drawings(List<Panel> panels) {
    return panels.stream()
        .map(panel -> new Drawing(TreeReport.svg(List.of(panel), false), panel))
        .toList();
  }
}
