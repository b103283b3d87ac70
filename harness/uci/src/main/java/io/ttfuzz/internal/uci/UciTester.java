package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.judge.ScriptShrinker;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.report.UciReport;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.ScriptReader;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.traced.TraceJudge;
import io.ttfuzz.internal.uci.traced.TracedFailure;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts single cases to a chess engine. A token's flags add to the run's. */
record UciTester(Subject subject, UciFamily family, TraceJudge judge, UciExaminer examiner)
    implements Tester<UciCase, Failure> {
  private static final int MOST_TRIALS = 400;

  private static final int DEEPEST_UNLIMITED = 4;

  /** A traced search is many times slower. */
  private static final int MOST_TRIALS_OF_TRACE = 100;

  /** A failure of the trace needs no truth about mates, and an ending can take half a minute. */
  private static final Endgames NO_ENDGAMES = UciTarget.ENDGAMES.withoutTables();

  UciTester(Subject subject, UciFamily family, TraceJudge judge) {
    this(subject, family, judge, judge.examiner());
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
    return new UciOutcome(examiner, judge.play(source.script(), UciTarget.referee(source.family())))
        .under(subject.promise());
  }

  @Override
  public List<Failure> fuzz(String token, Tally tally) {
    UciToken parsed = UciToken.parse(token);
    UciReferee referee = UciTarget.referee(family.alsoJudgingAs(parsed.family()));
    UciFuzzer fuzzer = new UciFuzzer(judge, subject.promise());
    examiner.afresh();
    // Its keys are compared with those of the cases before it.
    for (int place = 0; parsed.version() > 1 && place < parsed.place(); place++) {
      fuzzer.run(parsed.at(place), null, referee, new Tally());
    }
    return fuzzer.run(parsed, null, referee, tally);
  }

  @Override
  public Optional<Failure> rerun(Failure failure) {
    return failure instanceof TracedFailure traced
        ? again(traced, traced.source().script()).map(found -> found)
        : again((UciFailure) failure, ((UciFailure) failure).source().script()).map(found -> found);
  }

  private Optional<TracedFailure> again(TracedFailure failure, Script script) {
    return judge
        .play(script, new UciReferee(NO_ENDGAMES, failure.source().family()))
        .traceFailures()
        .stream()
        .filter(failure::isLike)
        .findFirst()
        .map(TracedFailure::cutShort);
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
  public int mostTrials(Failure failure) {
    return failure instanceof TracedFailure ? MOST_TRIALS_OF_TRACE : MOST_TRIALS;
  }

  @Override
  public Failure shrink(Failure failure, Trials<Failure> trials) {
    if (failure instanceof TracedFailure traced) {
      // Without its limit of nodes, a deep call could take minutes.
      return new ScriptShrinker(NO_ENDGAMES, trials)
          .shrink(
              traced.cutShort(),
              script ->
                  script.calls().stream()
                      .allMatch(
                          call ->
                              call.nodes() > 0
                                  || call.depth() <= DEEPEST_UNLIMITED
                                  || traced.source().script().calls().contains(call)),
              script -> again(traced, script));
    }
    UciFailure seen = (UciFailure) failure;
    return new ScriptShrinker(UciTarget.ENDGAMES, trials)
        .shrink(
            seen.cutShort(),
            // As the last call, one that was cut short on purpose would be judged after all.
            script ->
                seen.endsProcess()
                    || !script.last().hasLimit("nodes")
                    || seen.call().hasLimit("nodes"),
            // A misprint shows in nearly any case, so it would take the place of any other bug.
            script ->
                again(seen, script)
                    .filter(
                        found ->
                            examiner.isMisprint(found, referee(seen))
                                == examiner.isMisprint(seen, referee(seen))));
  }

  @Override
  public Finding explain(Failure failure, Repeat repeat, Budget budget) {
    return failure instanceof TracedFailure traced
        ? traced.explained(repeat)
        : explainAnswer((UciFailure) failure, repeat, budget);
  }

  private Finding explainAnswer(UciFailure failure, Repeat repeat, Budget budget) {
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
