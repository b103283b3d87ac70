package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.diagnose.Bug;
import io.ttfuzz.internal.diagnose.Diagnosis;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.CaseFiles;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.trees.explain.Sentences;
import io.ttfuzz.internal.trees.render.SearchSource;
import io.ttfuzz.internal.trees.render.TreeReport;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts single games to one search. */
public final class TreeTester implements Tester<Case, TreeFailure>, Investigator<TreeFailure> {
  /** The passes and the walk count their own effort, and end before this. */
  private static final int MOST_TRIALS = 4_000_000;

  private final Subject subject;
  private final SearchSource searchSource;

  private final Examiner examiner;
  private final Diagnosis diagnosis;

  /** Takes over a running search. */
  public TreeTester(Subject subject, Player player, SearchSource searchSource) {
    this.subject = subject;
    this.searchSource = searchSource;

    examiner = new Examiner(subject.name(), subject.promise(), player);
    diagnosis = new Diagnosis(examiner);
  }

  @Override
  public Subject subject() {
    return subject;
  }

  @Override
  public Case read(Path file, Consumer<String> notes) {
    return CaseFiles.read(file);
  }

  @Override
  public Outcome<TreeFailure> run(Case given) {
    return new TreeOutcome(this, given).run();
  }

  @Override
  public List<TreeFailure> fuzz(String token, Tally tally) {
    return run(examiner.fitted(Token.parse(token).toCase())).countIn(tally);
  }

  @Override
  public Investigator<TreeFailure> investigator(TreeFailure failure) {
    return this;
  }

  @Override
  public Optional<TreeFailure> rerun(TreeFailure failure) {
    return failsLike(failure, failure.source().get());
  }

  @Override
  public void restart() {
    examiner.player().restart();
  }

  @Override
  public int mostTrials(TreeFailure failure) {
    return MOST_TRIALS;
  }

  @Override
  public TreeFailure shrink(TreeFailure failure, Trials<TreeFailure> trials) {
    return new TreeShrinker(this, failure, trials).shrink();
  }

  @Override
  public Finding explain(TreeFailure failure, Repeat repeat, Budget budget) {
    Evidence evidence =
        examiner.explain(failure.source().get(), failure.violation(), repeat == Repeat.FLAKY);
    Explanation explanation = diagnosis.explain(evidence, budget);
    Map<String, Object> fields =
        new LinkedHashMap<>(Map.of("step", failure.violation().step() + 1));
    if (failure.violation() instanceof Violation.NoAnswer silent) {
      fields.put("detail", silent.detail());
    }
    return new Finding(
        failure,
        evidence.flaky() ? Repeat.FLAKY : repeat,
        explanation.cause(),
        Sentences.of(explanation),
        failure.size(),
        explanation
            .blamedStore()
            .map(
                store ->
                    new Finding.BlamedStore(store.step() + 1, evidence.game().name(store.node())))
            .orElse(Finding.BlamedStore.NONE),
        fields,
        report(explanation));
  }

  @Override
  public Optional<String> namedCause(TreeFailure failure, Budget budget) {
    return failure.endsProcess()
        ? Optional.empty()
        : diagnosis.bugOf(failure.source().get(), budget).map(Bug::cause);
  }

  @Override
  public void close() {
    examiner.close();
  }

  /** Runs a fitted case, and records nothing. */
  Optional<TreeFailure> failsLike(TreeFailure seen, Case source) {
    return Optional.ofNullable(examiner.violation(source))
        .map(violation -> new TreeFailure(violation, () -> source))
        .filter(seen::isLike);
  }

  TreeReport report(Explanation explanation) {
    return new TreeReport(explanation, searchSource);
  }

  Examiner examiner() {
    return examiner;
  }

  Diagnosis diagnosis() {
    return diagnosis;
  }

  Duration callTimeout() {
    return searchSource.callTimeout();
  }
}
