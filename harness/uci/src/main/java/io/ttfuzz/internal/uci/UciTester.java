package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.ScriptShrinker;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.report.UciReport;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.ScriptGenerator;
import io.ttfuzz.internal.uci.script.ScriptReader;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts single cases to a chess engine. A token's flags add to the run's. */
record UciTester(Subject subject, UciFamily family, UciExaminer examiner)
    implements Tester<UciCase, UciFailure> {
  private static final int MOST_TRIALS = 400;

  @Override
  public UciCase read(Path file, Consumer<String> notes) {
    return examiner.caseOf(ScriptReader.read(file, notes), family);
  }

  @Override
  public UciCase reread(Path file, String token) {
    return examiner.caseOf(
        ScriptReader.read(file, note -> {}), family.alsoJudgingAs(UciToken.parse(token).family()));
  }

  @Override
  public Outcome<UciFailure> run(UciCase source) {
    return new UciOutcome(
            examiner,
            source,
            examiner.afresh().rulings(source.script(), UciTarget.referee(source.family())))
        .under(subject.promise());
  }

  @Override
  public List<UciFailure> fuzz(String token, Tally tally) {
    UciToken parsed = UciToken.parse(token);
    Script script = ScriptGenerator.generate(UciTarget.ENDGAMES, parsed);
    return run(examiner.caseOf(script, family.alsoJudgingAs(parsed.family()))).countIn(tally);
  }

  @Override
  public Optional<UciFailure> rerun(UciFailure failure) {
    return examiner.failure(failure.source().script(), referee(failure), failure.flaw());
  }

  @Override
  public void restart() {
    examiner.close();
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
  public UciFailure shrink(UciFailure failure, Trials<UciFailure> trials) {
    return new ScriptShrinker(examiner, referee(failure)).shrink(failure, trials);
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

  private static Referee referee(UciFailure failure) {
    return UciTarget.referee(failure.source().family());
  }
}
