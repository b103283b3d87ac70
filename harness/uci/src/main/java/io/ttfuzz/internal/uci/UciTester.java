package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.CallShrinker;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.TraceFailure;
import io.ttfuzz.internal.tracedrun.TraceInvestigator;
import io.ttfuzz.internal.uci.client.TraceTap;
import io.ttfuzz.internal.uci.judge.Repetition;
import io.ttfuzz.internal.uci.judge.ScriptEdits;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.report.UciReport;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.ScriptReader;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.traced.TracedUci;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Puts single cases to a chess engine, and works on its wrong answers. A token's flags add to the
 * run's.
 */
record UciTester(Subject subject, UciFamily family, TracedUci engine, UciExaminer examiner)
    implements Tester<UciCase, Failure>, Investigator<UciFailure> {
  private static final int DEEPEST_UNLIMITED = 4;
  private static final int MOST_TRIALS = 400;

  UciTester(Subject subject, UciFamily family, TracedUci engine) {
    this(subject, family, engine, engine.examiner());
  }

  @Override
  public UciCase read(Path file, Consumer<String> notes) {
    return examiner.caseOf(script(file, notes), family);
  }

  @Override
  public UciCase reread(Path file, String token) {
    return examiner.caseOf(
        script(file, note -> {}), family.alsoJudgingAs(UciToken.parse(token).family()));
  }

  @Override
  public Outcome<Failure> run(UciCase source) {
    examiner.afresh();
    return new UciOutcome(
            examiner,
            engine.play(
                source.script(),
                UciTarget.referee(source.family()),
                TraceTap.Setup.PLAIN,
                () -> {}))
        .under(subject.promise());
  }

  @Override
  public List<Failure> fuzz(String token, Tally tally) {
    UciToken parsed = UciToken.parse(token);
    UciReferee referee = UciTarget.referee(family.alsoJudgingAs(parsed.family()));
    UciFuzzer fuzzer = new UciFuzzer(engine, subject.promise());
    examiner.afresh();
    // Its keys are compared with those of the cases before it.
    for (int place = 0; place < parsed.place(); place++) {
      fuzzer.run(parsed.at(place), null, referee, new Tally(), () -> false);
    }
    List<Failure> failures = fuzzer.run(parsed, null, referee, tally, () -> false);
    Reach.forget(tally);
    return failures;
  }

  @Override
  public Investigator<?> investigator(Failure failure) {
    return failure instanceof TraceFailure
        ? new TraceInvestigator<>(engine.run(), engine.edits(), UciTester::isBounded)
        : this;
  }

  /** Without its limit of nodes, a deep call could take minutes. */
  private static boolean isBounded(UciCase candidate, UciCase failed) {
    return candidate.script().calls().stream()
        .allMatch(
            call ->
                call.nodes() > 0
                    || call.depth() <= DEEPEST_UNLIMITED
                    || failed.script().calls().contains(call));
  }

  @Override
  public Optional<UciFailure> rerun(UciFailure failure) {
    return again(failure, failure.source().script());
  }

  private Optional<UciFailure> again(UciFailure failure, Script script) {
    return examiner.failure(script, referee(failure), failure.flaw());
  }

  @Override
  public void restart() {
    examiner.afresh();
  }

  /** Some engines keep their table across {@code ucinewgame}. */
  @Override
  public boolean forgets() {
    return false;
  }

  @Override
  public int mostTrials(UciFailure failure) {
    return MOST_TRIALS;
  }

  @Override
  public UciFailure shrink(UciFailure seen, Trials<UciFailure> trials) {
    // A repetition needs no truth about mates.
    return new CallShrinker<UciCase, UciFailure>(
            seen.repetition().isPresent()
                ? engine.edits()
                : new ScriptEdits(UciTarget.ENDGAMES, examiner),
            UciFailure::source)
        .shrink(
            seen.cutShort(),
            trials,
            calls -> isFair(calls.script().last(), seen),
            // A misprint shows in nearly any case, so it would take the place of any other bug.
            calls ->
                again(seen, calls.script())
                    .filter(
                        found ->
                            examiner.isMisprint(found, referee(seen))
                                == examiner.isMisprint(seen, referee(seen))));
  }

  private static boolean isFair(Go last, UciFailure seen) {
    if (seen.repetition().isPresent() && !Repetition.isNear(last)) {
      return false;
    }
    // As the last call, one that was cut short on purpose would be judged after all.
    return seen.endsProcess() || !last.hasLimit("nodes") || seen.call().hasLimit("nodes");
  }

  @Override
  public Finding explain(UciFailure failure, Repeat repeat, Budget budget) {
    UciEvidence evidence = UciEvidence.of(failure, repeat, examiner, referee(failure), budget);
    UciSentences sentences = new UciSentences(evidence, referee(failure));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("step", failure.rulings().size());
    fields.put("flaw", Text.label(failure.flaw()));
    fields.put("failsAlone", evidence.alone() == Alone.FAILS);
    if (failure.last().reply() == null) {
      fields.put("detail", failure.last().detail());
    }
    return new Finding(
        failure,
        repeat,
        evidence.cause(),
        sentences.wording(),
        failure.size(),
        Finding.BlamedStore.NONE,
        fields,
        new UciReport(
            evidence.engine(), failure.source().script(), failure.rulings(), sentences.defence()));
  }

  @Override
  public List<String> warnings() {
    return examiner.warnings().stream().map(rest -> subject.name() + " " + rest).toList();
  }

  @Override
  public void close() {
    examiner.close();
  }

  private Script script(Path file, Consumer<String> notes) {
    return ScriptReader.read(file, notes).withoutBeforeGames(examiner.engine()::isOverridden);
  }

  private static UciReferee referee(UciFailure failure) {
    return UciTarget.referee(failure.source().family());
  }
}
