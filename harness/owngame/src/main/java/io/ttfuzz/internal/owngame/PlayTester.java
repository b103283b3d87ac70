package io.ttfuzz.internal.owngame;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.campaign.Checked;
import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Shrinking;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.PlayEvidence;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.inquiry.PlayMinimizer;
import io.ttfuzz.internal.owngame.inquiry.PlayOutcome;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.report.CheckedSteps;
import io.ttfuzz.internal.owngame.report.PlayReport;
import io.ttfuzz.internal.owngame.report.PlaySentences;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One case, put to an adapter. A token's moves are known only once the rules have been asked, so a
 * fault brings its own.
 *
 * @param given the case of a file, or null for that of the token
 */
record PlayTester(OwnGameTarget target, Adapter adapter, PlayToken token, @Nullable Play given)
    implements Specimen {
  @Override
  public Subject subject() {
    return target.subject();
  }

  @Override
  public Result run() {
    Tally tally = new Tally();
    if (given == null) {
      return new Result(
          Outcome.of(new Fuzzer(adapter).run(token, subject().promise(), tally), tally),
          tally,
          (evidence, isMinimal) -> Optional.empty());
    }
    PlayOutcome outcome = PlayOutcome.of(adapter, given);
    outcome.rulings().stream()
        .filter(ruling -> ruling.answer() instanceof Answer.Found)
        .forEach(ruling -> tally.callVerdicts[ruling.verdict().ordinal()]++);
    outcome.unjudged().forEach(tally::countUnjudgedCall);
    tally.unjudgedCases = outcome.outcome() instanceof Outcome.NotJudged ? 1 : 0;
    if (!outcome.failures().isEmpty()) {
      tally.countFailure(outcome.outcome().under(subject().promise()) == Status.PASSED);
    }
    return new Result(
        outcome.outcome(),
        tally,
        (evidence, isMinimal) ->
            outcome.unjudged().stream().findFirst().or(() -> gap(evidence, outcome)));
  }

  /** Returns what the adapter no longer gives, and a finding needs. */
  private Optional<String> gap(FindingRecord evidence, PlayOutcome outcome) {
    Abilities abilities = adapter.rules().abilities();
    if (evidence.signature().kind() == FailureKind.MOVE) {
      return Optional.of("the search gave no move")
          .filter(
              any ->
                  outcome.rulings().stream()
                      .noneMatch(
                          ruling ->
                              ruling.answer() instanceof Answer.Found found
                                  && found.move() != null));
    } else if (evidence.cause().contains(":" + Text.label(Flaw.UNDO_CHANGES_POSITION))) {
      return Optional.of("the adapter has no undo").filter(any -> !abilities.undoes());
    } else if (evidence.signature().kind() == FailureKind.KEY) {
      boolean needsFreshKey = outcome.play().audited().size() == 1;
      return Optional.of(needsFreshKey ? "the adapter has no fresh key" : "the adapter has no key")
          .filter(any -> !(needsFreshKey ? abilities.hasFreshKey() : abilities.hasKey()));
    }
    return Optional.empty();
  }

  @Override
  public Dossier unshrunk(Failure seen, String replayed) {
    Play play = ((PlayFailure) seen).play();
    return Dossier.unshrunk(
        seen,
        Play.EXTENSION,
        play.toString(),
        play.toString(),
        new Dossier.Extent(play.steps(), play.steps(), 0, PlayReport.size(play)),
        target.shellLine("replay", replayed));
  }

  @Override
  public Optional<String> namedCause(Failure seen) {
    return seen instanceof PlayFailure.OfKey failure
        ? Optional.of(failure.cause())
        : Optional.empty();
  }

  @Override
  public Guess guess(Failure seen, BooleanSupplier cancelled) {
    PlayEvidence evidence =
        new PlayMinimizer(adapter, (PlayFailure) seen, cancelled).minimizeRoughly();
    return new Guess(evidence.cause(), extent(evidence));
  }

  @Override
  public Dossier minimize(Failure seen, String replayed, Shrinking shrinking) {
    PlayEvidence evidence =
        new PlayMinimizer(adapter, (PlayFailure) seen, shrinking::isCancelled).minimize();
    Play minimal = requireNonNull(evidence.failure()).play();
    String command = target.shellLine("replay", replayed);
    return new Dossier(
        seen.signature(),
        evidence.isFlaky(),
        minimal.toString(),
        minimal.toString(),
        extent(evidence),
        evidence.cause(),
        FindingRecord.BlamedStore.NONE,
        new PlaySentences(evidence).wording(),
        command,
        () -> {
          Map<String, String> files =
              new TreeMap<>(
                  new PlayReport(evidence, subject())
                      .files(FindingFolder.MINIMAL + Play.EXTENSION, minimal, command));
          files.put(
              FindingFolder.ORIGINAL + Play.EXTENSION, ((PlayFailure) seen).play().toString());
          return files;
        });
  }

  @Override
  public Checked check(Consumer<String> notes) {
    PlayEvidence evidence = PlayEvidence.of(adapter, requireNonNull(given));
    PlayFailure failure = evidence.failure();
    Map<String, Object> ofFailure = new LinkedHashMap<>();
    if (failure != null) {
      ofFailure.put("cause", evidence.cause());
    }
    if (failure instanceof PlayFailure.OfSearch) {
      ofFailure.put("step", evidence.rulings().size());
      ofFailure.put("failsAlone", evidence.alone() == PlayEvidence.Alone.FAILS);
    }
    return new Checked(
        subject(),
        CheckedSteps.of(evidence.outcome()),
        evidence.outcome().failures(),
        ofFailure,
        () -> new PlaySentences(evidence).wording().text());
  }

  @Override
  public Drawn report(String file) {
    PlayEvidence evidence = PlayEvidence.of(adapter, requireNonNull(given));
    return new Drawn(
        new PlayReport(evidence, subject())
            .files("report" + Play.EXTENSION, given, target.shellLine("check", file)),
        evidence.outcome().outcome().under(subject().promise()));
  }

  private static Dossier.Extent extent(PlayEvidence evidence) {
    return new Dossier.Extent(
        evidence.positions(),
        requireNonNull(evidence.failure()).play().steps(),
        0,
        PlayReport.size(evidence));
  }
}
