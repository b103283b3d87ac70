package io.ttfuzz.internal.owngame;

import io.ttfuzz.game.Promise;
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
import java.util.Optional;
import java.util.stream.Stream;

/** What came of a case, as an adapter with such abilities ran it. */
record PlayOutcome(PlayResult result, Abilities abilities) {
  Outcome<PlayFailure> under(Promise promise) {
    Tally tally = new Tally();
    result.rulings().forEach(ruling -> ruling.countIn(tally));
    return new Outcome<>(
            result.failures(),
            CheckedSteps.of(result),
            tally,
            List.of(),
            this::gap,
            () ->
                new Outcome.Drawing(
                    result.play().toString(), result.size(), new PlayReport(result)))
        .counted(promise);
  }

  private Optional<String> gap(Outcome.Earlier finding) {
    return CheckedSteps.of(result).stream()
        .flatMap(step -> Stream.ofNullable(step.unjudged()))
        .findFirst()
        .or(() -> lacking(finding));
  }

  /** Returns what the adapter no longer gives, and a finding needs. */
  private Optional<String> lacking(Outcome.Earlier finding) {

    if (finding.kind() == FailureKind.MOVE || finding.kind() == FailureKind.VALUE) {
      boolean needsMove = finding.kind() == FailureKind.MOVE;
      return Optional.of("the search gave no " + Text.label(finding.kind()))
          .filter(
              any ->
                  result.rulings().stream()
                      .noneMatch(
                          ruling ->
                              ruling.answer() instanceof Answer.Found found
                                  && (needsMove ? found.move() != null : found.hasValue())));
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
