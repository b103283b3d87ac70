package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.survey.Experiments;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Explains the failures of one search. What it learns of the search, it learns once. */
public final class Diagnostician {
  private final Examiner examiner;
  private final Experiments experiments;

  public Diagnostician(Examiner examiner) {
    this.examiner = examiner;
    experiments = new Experiments(examiner);
  }

  public Examiner examiner() {
    return examiner;
  }

  void stopWhen(BooleanSupplier cancelled) {
    experiments.stopWhen(cancelled);
  }

  public Explanation explain(Finding finding) {
    note(finding);
    return new Explainer(finding, experiments).explain();
  }

  /** Returns the bug by which a case fails, if a few runs can tell. The case need not be shrunk. */
  public Optional<Bug> bugOf(Case source) {
    Finding finding = examiner.findingAlone(source);
    Failure failure = finding.failure();
    note(finding);
    return Optional.ofNullable(
        failure == null ? null : new Explainer(finding, experiments).findBug(failure));
  }

  private void note(Finding finding) {
    if (finding.failure() != null && finding.failure().signature().verdict() == Verdict.UNSOUND) {
      experiments.survey().symptoms().noteUnsound();
    }
  }
}
