package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.plan.Drivers;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.FindingId;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Replays earlier findings. One passes only if the run judged what had failed. A case can also fail
 * by another bug than its own. That is filed as a finding of its own, and neither keeps the earlier
 * one open nor makes it a regression.
 */
public final class Recheck {
  private static final Logger LOG = LoggerFactory.getLogger(Recheck.class);

  /** What one of a finding's cases shows. */
  private sealed interface Showing {}

  private record Passes() implements Showing {}

  private record FailsAgain(Finding now, String cause) implements Showing {}

  private record FailsOtherwise() implements Showing {}

  private record CannotTell(String reason) implements Showing {}

  private final Targets targets;
  private final Settings settings;
  private final Drivers drivers;
  private final Triage triage;
  private final Set<String> notes;
  private final Map<String, String> passed = new ConcurrentHashMap<>();
  private final Map<String, String> notJudged = new ConcurrentHashMap<>();
  private final Set<String> judgedSearches = ConcurrentHashMap.newKeySet();

  /** The open findings of a trace whose cases have passed, with their searches. */
  private final Map<FindingRecord, Subject> rare = new LinkedHashMap<>();

  public Recheck(
      Targets targets, Settings settings, Drivers drivers, Triage triage, Set<String> notes) {
    this.targets = targets;
    this.settings = settings;
    this.drivers = drivers;
    this.triage = triage;
    this.notes = notes;
  }

  /** Returns when each finding passed, by its id. Any thread may ask, as with the next two. */
  public Map<String, String> passed() {
    return passed;
  }

  /** Returns why it is unknown whether an open finding is fixed, by its id. */
  public Map<String, String> notJudged() {
    return notJudged;
  }

  /** Returns the searches of which a finding passed or failed again. */
  public Set<String> judgedSearches() {
    return judgedSearches;
  }

  public void run() {
    List<FindingFolder> ours = ours();
    if (ours.isEmpty() && !settings.toRecheck().isEmpty()) {
      notes.add("--recheck: none of the earlier findings is of a search of this run");
    }
    for (int next = 0; next < ours.size() && !settings.interruption().isRequested(); next++) {
      recheck(ours.get(next));
    }
    if (!settings.toRecheck().isEmpty()) {
      LOG.info(
          "rechecked {}, of which {} passed",
          Text.count(ours.size(), "finding"),
          passed.size() + rare.size());
    }
  }

  /**
   * Says which findings are fixed, once the run has ended.
   *
   * @param hitsJudged how many the run has judged of a search
   */
  public void conclude(RunRecord record, ToLongFunction<Subject> hitsJudged) {
    rare.forEach((finding, subject) -> concludeRare(finding, hitsJudged.applyAsLong(subject)));
    History now =
        settings.history().with(record.updatedTo(record.state(), passed, record.summary()));
    for (FindingFolder stored : ours()) {
      String id = stored.summary().id();
      if (now.finding(id).isFixed()
          && !settings.history().finding(id).isFixed()
          && !triage.has(id)) {
        triage.keep(stored, now.finding(id));
      }
    }
    if (!settings.toRecheck().isEmpty()) {
      noteWhatStaysOpen(now);
    }
  }

  private List<FindingFolder> ours() {
    return settings.toRecheck().stream().filter(stored -> playerOf(stored).isPresent()).toList();
  }

  /**
   * One pass of its case says little, so the run must have had as good a chance to find it again.
   */
  private void concludeRare(FindingRecord finding, long hitsJudged) {
    if (triage.findings().stream()
        .anyMatch(other -> !other.isFixed() && other.cause().startsWith(finding.cause()))) {
      notJudged.put(finding.id(), "this run has found their cause in another case");
    } else if (hitsJudged < finding.hitsToFind()) {
      notJudged.put(
          finding.id(),
          Text.format(
              "this run has judged %,d hits, and it took %,d to find",
              hitsJudged, finding.hitsToFind()));
    } else {
      passed.put(finding.id(), FindingRecord.now());
    }
  }

  private void noteWhatStaysOpen(History now) {
    Map<String, Set<String>> byReason = new TreeMap<>();
    notJudged.forEach(
        (id, reason) -> byReason.computeIfAbsent(reason, any -> new TreeSet<>()).add(id));
    byReason.forEach(
        (reason, ids) ->
            notes.add(
                "--recheck: since "
                    + reason
                    + ", these stay as they are: "
                    + String.join(", ", ids)));
    now.stillFlaky()
        .forEach(
            (id, sentence) -> {
              if (passed.containsKey(id)) {
                notes.add(sentence);
              }
            });
    Set<String> searches =
        targets.subjects().stream().map(Subject::name).collect(Collectors.toSet());
    notes.addAll(now.ofSearchesOtherThan(searches, settings.known()));
  }

  private void recheck(FindingFolder stored) {
    FindingRecord finding = settings.history().finding(stored.summary().id());
    Subject subject = playerOf(stored).orElseThrow();
    Showing showing =
        wouldShow(subject.promise(), finding)
            ? replayBoth(stored, finding)
            : new CannotTell(
                "this run's promise cannot show what failed under '" + finding.promise() + "'");
    if (showing instanceof FailsAgain again) {
      triage.fileAgain(
          stored, FindingRecord.of(subject, finding.token(), again.now(), again.cause(), 0));
      judgedSearches.add(subject.name());
    } else if (showing instanceof Passes && !settings.interruption().isRequested()) {
      if (finding.hitsToFind() > 0 && !finding.isFixed()) {
        rare.put(finding, subject);
      } else {
        passed.put(finding.id(), FindingRecord.now());
      }
      judgedSearches.add(subject.name());
    } else if (showing instanceof CannotTell unknown && !finding.isFixed()) {
      notJudged.put(finding.id(), unknown.reason());
    }
  }

  private Showing replayBoth(FindingFolder stored, FindingRecord finding) {
    try {
      Showing ofMinimal = replay(stored, FindingFolder.MINIMAL, finding);
      if (!(ofMinimal instanceof Passes)) {
        return ofMinimal instanceof FailsOtherwise
            ? new CannotTell("the minimal case now fails in another way")
            : ofMinimal;
      }
      Showing ofOriginal = replay(stored, FindingFolder.ORIGINAL, finding);
      return ofOriginal instanceof FailsOtherwise ? ofMinimal : ofOriginal;
    } catch (LimitException e) {
      return new CannotTell(String.valueOf(e.getMessage()));
    }
  }

  private Showing replay(FindingFolder stored, String which, FindingRecord finding) {
    Driver<?, ?> driver = drivers.of(playerOf(stored).orElseThrow());
    boolean isMinimal = which.equals(FindingFolder.MINIMAL);
    Outcome<?> outcome =
        driver.run(
            driver.reread(
                stored.caseFile(which),
                finding.token(),
                !finding.isFixed() && finding.repeat() != Repeat.STEADY),
            settings.interruption()::isRequested);
    List<Failure> failures = List.copyOf(outcome.failures());
    // A search may report only its worst failure, so even one that is allowed can hide the
    // finding's.
    Predicate<Failure> matters =
        other ->
            !other.signature().isExpectedUnder(driver.subject().promise())
                || other.signature().compareTo(finding.signature()) < 0;
    Optional<Failure> telling =
        failures.stream()
            .filter(finding::resembles)
            // Of several places with its cause, the finding's own gives its id.
            .min(
                Comparator.comparing(
                    failure -> !FindingId.of(finding.search(), failure).equals(finding.id())))
            .or(() -> failures.stream().filter(matters).findFirst());
    if (telling.isPresent()) {
      return compare(
          new FuzzFailure(0, driver.subject(), finding.token(), telling.get(), false),
          finding,
          isMinimal);
    }
    boolean isTight = isMinimal && finding.repeat() == Repeat.STEADY && !finding.isUnshrunk();
    // Against a crash or a hang, any answer is evidence.
    return outcome
        .whyNotJudged()
        .filter(any -> !finding.isMisbehaviour())
        .or(
            () ->
                outcome
                    .gaps()
                    .apply(
                        new Outcome.Earlier(
                            finding.signature().kind(), finding.cause(), isMinimal, isTight)))
        .<Showing>map(CannotTell::new)
        .orElseGet(Passes::new);
  }

  /** Decides whether a failure of a finding's case is that finding, and files it if not. */
  private Showing compare(FuzzFailure failed, FindingRecord finding, boolean isMinimal) {
    boolean isAlike = finding.resembles(failed.failure());
    if (failed.signature().kind().isMisbehaviour() && settings.interruption().follows()) {
      return new CannotTell("the run was interrupted");
    } else if (isAlike && isMinimal && !finding.isFixed() && !finding.isUnshrunk()) {
      return sameCaseAgain(failed, finding);
    }
    // Had a fixed bug come back, its minimal case would fail too.
    Predicate<Finding> isTheSame =
        now -> isAlike && hasCause(finding, now) && (isMinimal || !finding.isFixed());
    triage.secure(failed);
    Finding shrunk = triage.shrink(failed, isTheSame.negate()).orElse(null);
    if (shrunk == null) {
      return new CannotTell("the run was interrupted");
    } else if (isAlike && finding.isUnshrunk()) {
      return new FailsAgain(shrunk, FindingId.ofCause(finding.search(), shrunk.cause()));
    }
    return isTheSame.test(shrunk) ? new FailsAgain(shrunk, finding.cause()) : new FailsOtherwise();
  }

  /**
   * A finding keeps its cause, unless there had been no time to name it, or another bug has its
   * case now.
   */
  private Showing sameCaseAgain(FuzzFailure failed, FindingRecord finding) {
    Driver<?, ?> driver = drivers.of(failed.subject());
    Watcher watcher = settings.interruption()::isRequested;
    Finding now =
        finding.unconfirmed()
            ? driver.examine(failed.failure(), watcher)
            : driver.explain(failed.failure(), finding.repeat(), watcher);
    if (watcher.isCancelled()) {
      return new CannotTell("the run was interrupted");
    }
    String cause = FindingId.ofCause(finding.search(), now.cause());
    return new FailsAgain(
        now,
        finding.unconfirmed() || Kinds.nameDifferentBugs(cause, finding.cause())
            ? cause
            : finding.cause());
  }

  /** Returns the search that has a finding's name and plays its kind of case. */
  private Optional<Subject> playerOf(FindingFolder stored) {
    return targets.subjects().stream()
        .filter(
            subject ->
                subject.extension().equals(stored.extension())
                    && subject.name().equals(stored.summary().search()))
        .findFirst();
  }

  /** A finding from before there were causes is known only by its verdict and kind. */
  private static boolean hasCause(FindingRecord finding, Finding now) {
    return Stream.of(now.cause(), finding.verdict() + "-" + finding.kind())
        .anyMatch(cause -> FindingId.ofCause(finding.search(), cause).equals(finding.cause()));
  }

  /** Tells whether a run under a promise looks at what a finding is about. */
  private static boolean wouldShow(Promise promise, FindingRecord finding) {
    if (promise == finding.promised()) {
      return true;
    } else if (promise == Promise.REFERENCE) {
      return finding.injections() == 0;
    }
    return finding.isMisbehaviour()
        || (promise != Promise.MATES && finding.signature().verdict() != Verdict.WITNESSED);
  }
}
