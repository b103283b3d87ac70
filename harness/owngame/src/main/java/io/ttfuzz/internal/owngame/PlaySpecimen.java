package io.ttfuzz.internal.owngame;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.campaign.Checked;
import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Shrinking;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.finding.Status;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fault;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.Hearing;
import io.ttfuzz.internal.owngame.inquiry.PlayFinding;
import io.ttfuzz.internal.owngame.inquiry.PlayMinimizer;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.report.CheckedSteps;
import io.ttfuzz.internal.owngame.report.PlayReport;
import io.ttfuzz.internal.owngame.report.PlaySentences;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.store.StoredFinding;
import io.ttfuzz.internal.summary.FindingSummary;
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
record PlaySpecimen(OwnGameArena arena, Adapter adapter, PlayToken token, @Nullable Play given)
    implements Specimen {
  @Override
  public Subject subject() {
    return arena.subject();
  }

  @Override
  public Result run() {
    Tally tally = new Tally();
    if (given == null) {
      return new Result(
          Outcome.of(new Fuzzer(adapter).run(token, subject().promise(), tally), tally),
          tally,
          (finding, isMinimal) -> Optional.empty());
    }
    Hearing hearing = Hearing.of(adapter, given);
    hearing.rulings().stream()
        .filter(ruling -> ruling.answer() instanceof Answer.Found)
        .forEach(ruling -> tally.callVerdicts[ruling.verdict().ordinal()]++);
    hearing.unjudged().forEach(tally::countUnjudgedCall);
    tally.unjudgedCases = hearing.outcome() instanceof Outcome.NotJudged ? 1 : 0;
    if (!hearing.faults().isEmpty()) {
      tally.countFailure(hearing.outcome().under(subject().promise()) == Status.PASSED);
    }
    return new Result(
        hearing.outcome(),
        tally,
        (finding, isMinimal) ->
            hearing.unjudged().stream().findFirst().or(() -> gap(finding, hearing)));
  }

  /** Returns what the adapter no longer gives, and a finding needs. */
  private Optional<String> gap(FindingSummary finding, Hearing hearing) {
    Abilities abilities = adapter.rules().abilities();
    if (finding.signature().kind() == Kind.MOVE) {
      return Optional.of("the search gave no move")
          .filter(
              any ->
                  hearing.rulings().stream()
                      .noneMatch(
                          ruling ->
                              ruling.answer() instanceof Answer.Found found
                                  && found.move() != null));
    } else if (finding.cause().contains(":" + Text.label(Flaw.UNDO_CHANGES_POSITION))) {
      return Optional.of("the adapter has no undo").filter(any -> !abilities.undoes());
    } else if (finding.signature().kind() == Kind.KEY) {
      boolean needsFreshKey = hearing.play().audited().size() == 1;
      return Optional.of(needsFreshKey ? "the adapter has no fresh key" : "the adapter has no key")
          .filter(any -> !(needsFreshKey ? abilities.hasFreshKey() : abilities.hasKey()));
    }
    return Optional.empty();
  }

  @Override
  public Dossier unshrunk(Symptom seen, String replayed) {
    Play play = ((Fault) seen).play();
    return Dossier.unshrunk(
        seen,
        Play.EXTENSION,
        play.toString(),
        play.toString(),
        new Dossier.Extent(play.steps(), play.steps(), 0, PlayReport.size(play)),
        arena.shellLine("replay", replayed));
  }

  @Override
  public Optional<String> namedCause(Symptom seen) {
    return seen instanceof Fault.OfKey fault ? Optional.of(fault.cause()) : Optional.empty();
  }

  @Override
  public Guess guess(Symptom seen, BooleanSupplier cancelled) {
    PlayFinding finding = new PlayMinimizer(adapter, (Fault) seen, cancelled).minimizeRoughly();
    return new Guess(finding.cause(), extent(finding));
  }

  @Override
  public Dossier minimize(Symptom seen, String replayed, Shrinking shrinking) {
    PlayFinding finding =
        new PlayMinimizer(adapter, (Fault) seen, shrinking::isCancelled).minimize();
    Play minimal = requireNonNull(finding.fault()).play();
    String command = arena.shellLine("replay", replayed);
    return new Dossier(
        seen.signature(),
        finding.isFlaky(),
        minimal.toString(),
        minimal.toString(),
        extent(finding),
        finding.cause(),
        FindingSummary.BlamedStore.NONE,
        new PlaySentences(finding).wording(),
        command,
        () -> {
          Map<String, String> files =
              new TreeMap<>(
                  new PlayReport(finding, subject())
                      .files(StoredFinding.MINIMAL + Play.EXTENSION, minimal, command));
          files.put(StoredFinding.ORIGINAL + Play.EXTENSION, ((Fault) seen).play().toString());
          return files;
        });
  }

  @Override
  public Checked check(Consumer<String> notes) {
    PlayFinding finding = PlayFinding.of(adapter, requireNonNull(given));
    Fault fault = finding.fault();
    Map<String, Object> ofFailure = new LinkedHashMap<>();
    if (fault != null) {
      ofFailure.put("cause", finding.cause());
    }
    if (fault instanceof Fault.OfSearch) {
      ofFailure.put("step", finding.rulings().size());
      ofFailure.put("failsAlone", finding.alone() == PlayFinding.Alone.FAILS);
    }
    return new Checked(
        subject(),
        CheckedSteps.of(finding.hearing()),
        finding.hearing().faults(),
        ofFailure,
        () -> new PlaySentences(finding).wording().text());
  }

  @Override
  public Drawn report(String file) {
    PlayFinding finding = PlayFinding.of(adapter, requireNonNull(given));
    return new Drawn(
        new PlayReport(finding, subject())
            .files("report" + Play.EXTENSION, given, arena.shellLine("check", file)),
        finding.hearing().outcome().under(subject().promise()));
  }

  private static Dossier.Extent extent(PlayFinding finding) {
    return new Dossier.Extent(
        finding.positions(),
        requireNonNull(finding.fault()).play().steps(),
        0,
        PlayReport.size(finding));
  }
}
