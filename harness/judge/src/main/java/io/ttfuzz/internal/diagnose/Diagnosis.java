package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.survey.Experiments;
import java.util.Optional;

/** Explains the failures of one search. What it learns of the search, it learns once. */
public final class Diagnosis {
  private final Examiner examiner;
  private final Experiments experiments;

  public Diagnosis(Examiner examiner) {
    this.examiner = examiner;
    experiments = new Experiments(examiner);
  }

  public Explanation explain(Evidence evidence, Budget budget) {
    experiments.spendFrom(budget);
    note(evidence);
    return new Explainer(evidence, experiments).explain();
  }

  /** Returns the bug by which a case fails, if a few runs can tell. The case need not be shrunk. */
  public Optional<Bug> bugOf(Case source, Budget budget) {
    experiments.spendFrom(budget);
    Evidence evidence = examiner.evidence(source);
    Violation violation = evidence.violation();
    note(evidence);
    return Optional.ofNullable(
        violation == null ? null : new Explainer(evidence, experiments).findBug(violation));
  }

  private void note(Evidence evidence) {
    if (evidence.violation() != null
        && evidence.violation().signature().verdict() == Verdict.UNSOUND) {
      experiments.survey().symptoms().noteUnsound();
    }
  }
}
