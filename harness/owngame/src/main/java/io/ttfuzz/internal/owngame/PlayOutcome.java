package io.ttfuzz.internal.owngame;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.inquiry.PlayResult;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.report.CheckedSteps;
import io.ttfuzz.internal.owngame.report.PlayReport;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What came of a case, as an adapter with such abilities ran it. */
record PlayOutcome(PlayResult result, Abilities abilities) implements Outcome<PlayFailure> {
  @Override
  public List<PlayFailure> failures() {
    return result.failures();
  }

  @Override
  public List<Call> calls() {
    return CheckedSteps.of(result);
  }

  @Override
  public List<String> unjudged() {
    return result.unjudged();
  }

  @Override
  public int callCount() {
    return result.play().steps();
  }

  @Override
  public String text() {
    return result.play().toString();
  }

  @Override
  public CaseSize size() {
    return result.size();
  }

  @Override
  public void count(Promise promise, Tally tally) {
    result.rulings().stream()
        .filter(ruling -> ruling.answer() instanceof Answer.Found)
        .forEach(ruling -> tally.callVerdicts[ruling.verdict().ordinal()]++);
    unjudged().forEach(tally::countUnjudgedCall);
    tally.countCase(failures(), whyNotJudged().isEmpty(), promise);
  }

  @Override
  public Optional<String> gap(Earlier finding) {
    return unjudged().stream().findFirst().or(() -> lacking(finding));
  }

  @Override
  public Map<String, String> render(Map<String, Object> model) {
    return new PlayReport(result).render(model);
  }

  /** Returns what the adapter no longer gives, and a finding needs. */
  private Optional<String> lacking(Earlier finding) {

    if (finding.kind() == FailureKind.MOVE) {
      return Optional.of("the search gave no move")
          .filter(
              any ->
                  result.rulings().stream()
                      .noneMatch(
                          ruling ->
                              ruling.answer() instanceof Answer.Found found
                                  && found.move() != null));
    } else if (finding.cause().contains(":" + Text.label(Flaw.UNDO_CHANGES_POSITION))) {
      return Optional.of("the adapter has no undo").filter(any -> !abilities.undoes());
    } else if (finding.kind() == FailureKind.KEY) {
      boolean needsFreshKey = result.play().audited().size() == 1;
      return Optional.of(needsFreshKey ? "the adapter has no fresh key" : "the adapter has no key")
          .filter(any -> !(needsFreshKey ? abilities.hasFreshKey() : abilities.hasKey()));
    }
    return Optional.empty();
  }
}
