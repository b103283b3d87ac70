package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.evidence.Unjudged;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.judge.Fitting;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a case that is given, and describes what the search did with it. */
record TreeOutcome(TreeTester tester, Case given) {
  Outcome<TreeFailure> run() {
    Examiner examiner = tester.examiner();
    Fitting fitting = examiner.fitting(given);
    Case numbered = fitting.numbered();
    Examiner.Played played = examiner.outcome(numbered);
    Oracle oracle = Oracle.of(numbered.game());
    return new Outcome<>(
        Stream.ofNullable(played.violation())
            .map(violation -> new TreeFailure(violation, () -> numbered))
            .toList(),
        played.recording().calls().stream()
            .filter(Frame::answered)
            .map(call -> new Outcome.Call(whyUnjudged(call), () -> describe(call, oracle)))
            .toList(),
        played.tally(),
        notes(fitting),
        new TreeCoverage(examiner, given)::gap,
        this::drawing);
  }

  private List<String> notes(Fitting fitting) {
    List<String> notes = new ArrayList<>(fitting.notes());
    if (tester.examiner().skipsStepsOf(fitting.numbered())) {
      notes.add(
          "runs without the file's changes to the table, since "
              + (tester.examiner().player().traits().ownsTable()
                  ? "it has its own"
                  : "it promises the reference value"));
    }
    return notes;
  }

  private Outcome.Drawing drawing() {
    Case fitted = tester.examiner().fitted(given);
    return new Outcome.Drawing(
        CaseFile.format(fitted),
        TreeFailure.sizeOf(fitted),
        model -> tester.report(Explanation.of(tester.examiner().evidence(fitted))).render(model));
  }

  private @Nullable String whyUnjudged(Frame call) {
    return Unjudged.ofCall(
        tester.subject().promise(),
        tester.examiner().player().traits().features(),
        call.interrupted());
  }

  private Outcome.Description describe(Frame call, Oracle oracle) {
    Game game = oracle.expansions().game();
    Phrases phrases = new Phrases(game);
    Criterion criterion = oracle.under(tester.subject().promise());
    int reference = oracle.expansions().reference(call.node, call.depth);
    int[] values = oracle.expansions().values(call.node, call.depth);
    String verdict =
        call.interrupted() || !criterion.covers(call.value(), call.claim())
            ? "unjudged"
            : Text.label(
                criterion.ofResult(call.node, call.alpha, call.beta, call.depth, call.value()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("node", game.name(call.node));
    fields.put("alpha", call.alpha);
    fields.put("beta", call.beta);
    fields.put("depth", call.depth);
    fields.put("value", call.value());
    fields.put("reference", reference);
    fields.put("witnessValues", IntStream.of(values).boxed().toList());
    fields.put("verdict", verdict);
    if (call.move() >= 0) {
      fields.put("move", call.move());
    }
    if (!call.line().isEmpty()) {
      fields.put("pv", call.line());
    }
    if (Mates.scoredIn(game)) {
      fields.put("valueText", phrases.value(call.value()));
      fields.put("referenceText", phrases.value(reference));
    }
    String line =
        Text.format(
            "%s: %s at depth %d, window %s, returns %s: %s (reference %s; witness values %s)",
            Phrases.step(call.step),
            phrases.node(call.node),
            call.depth,
            phrases.window(call.alpha, call.beta),
            phrases.value(call.value()),
            verdict,
            phrases.value(reference),
            phrases.values(values));
    return new Outcome.Description(line, fields);
  }
}
