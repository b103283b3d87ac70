package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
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
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a search did with a case.
 *
 * @param fitting makes the case as the search got it, in which each step has the number that it had
 */
record TreeOutcome(TreeTester tester, Case given, Fitting fitting, Examiner.Played played)
    implements Outcome<TreeFailure> {
  @Override
  public List<TreeFailure> failures() {
    return Stream.ofNullable(played.violation())
        .map(violation -> new TreeFailure(violation, fitting::numbered))
        .toList();
  }

  @Override
  public List<Call> calls() {
    Game game = fitting.numbered().game();
    Oracle oracle = Oracle.of(game);
    return answered().map(call -> describe(call, game, oracle)).toList();
  }

  @Override
  public List<String> unjudged() {
    return answered().flatMap(call -> Stream.ofNullable(whyUnjudged(call))).toList();
  }

  @Override
  public int callCount() {
    return (int) answered().count();
  }

  @Override
  public String text() {
    return CaseFile.format(tester.examiner().fitted(given));
  }

  @Override
  public CaseSize size() {
    return TreeFailure.sizeOf(tester.examiner().fitted(given));
  }

  @Override
  public void count(Promise promise, Tally tally) {
    tally.add(played.tally());
  }

  @Override
  public Optional<String> gap(Earlier finding) {
    return new TreeCoverage(tester.examiner(), given).gap(finding);
  }

  @Override
  public List<String> notes() {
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

  @Override
  public Map<String, String> render(Map<String, Object> model) {
    Examiner examiner = tester.examiner();
    return tester.report(Explanation.of(examiner.evidence(examiner.fitted(given)))).render(model);
  }

  private Stream<Frame> answered() {
    return played.recording().calls().stream().filter(Frame::answered);
  }

  private @Nullable String whyUnjudged(Frame call) {
    return Unjudged.ofCall(
        promise(), tester.examiner().player().traits().features(), call.interrupted());
  }

  private Promise promise() {
    return tester.subject().promise();
  }

  private Call describe(Frame call, Game game, Oracle oracle) {
    Phrases phrases = new Phrases(game);
    Criterion criterion = oracle.under(promise());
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
    return new Call(line, fields, whyUnjudged(call));
  }
}
