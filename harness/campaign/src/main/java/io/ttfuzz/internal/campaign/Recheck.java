package io.ttfuzz.internal.campaign;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.store.FindingId;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.store.StoredFinding;
import io.ttfuzz.internal.summary.FindingSummary;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Replays earlier findings. A case can also fail by another bug than its own. That is filed as a
 * finding of its own, and neither keeps the earlier one open nor makes it a regression.
 */
final class Recheck {
  private static final Logger LOG = LoggerFactory.getLogger(Recheck.class);

  private enum Outcome {
    PASSES,
    FAILS_AGAIN,
    FAILS_OTHERWISE
  }

  private final Settings settings;
  private final Investigators investigators;
  private final Triage triage;
  private final Set<String> notes;
  private final Map<String, String> passed = new ConcurrentHashMap<>();

  Recheck(Settings settings, Investigators investigators, Triage triage, Set<String> notes) {
    this.settings = settings;
    this.investigators = investigators;
    this.triage = triage;
    this.notes = notes;
  }

  /** Returns when each finding passed, by its id. Any thread may ask. */
  Map<String, String> passed() {
    return passed;
  }

  void run(RunRecord record) {
    List<StoredFinding> ours =
        settings.toRecheck().stream()
            .filter(stored -> investigators.playerOf(stored).isPresent())
            .toList();
    if (ours.isEmpty() && !settings.toRecheck().isEmpty()) {
      notes.add("--recheck: none of the earlier findings is of a search of this run");
    }
    for (int next = 0; next < ours.size() && !settings.interruption().isRequested(); next++) {
      try {
        recheck(ours.get(next));
      } catch (LimitException e) {
        notes.add(
            "--recheck: " + ours.get(next).summary().id() + " stays as it is: " + e.getMessage());
      }
    }
    History now = settings.history().with(record.withPassed(passed));
    for (StoredFinding stored : ours) {
      String id = stored.summary().id();
      if (now.finding(id).isFixed()
          && !settings.history().finding(id).isFixed()
          && !triage.has(id)) {
        triage.keep(stored, now.finding(id));
      }
    }
    if (!ours.isEmpty()) {
      LOG.info(
          "rechecked {}, of which {} passed", Text.count(ours.size(), "finding"), passed.size());
    }
  }

  private void recheck(StoredFinding stored) {
    FindingSummary finding = settings.history().finding(stored.summary().id());
    Subject subject = investigators.playerOf(stored).orElseThrow();
    if (!wouldShow(subject.promise(), finding)) {
      notes.add(
          Text.format(
              "--recheck: findings of %s under the promise %s stay as they are, since this run's promise cannot show them",
              finding.search(), finding.promise()));
      return;
    }
    Outcome ofMinimal = replay(stored, StoredFinding.MINIMAL, finding);
    Outcome ofOriginal =
        ofMinimal == Outcome.PASSES ? replay(stored, StoredFinding.ORIGINAL, finding) : ofMinimal;
    if (ofOriginal == Outcome.FAILS_AGAIN) {
      triage.fileAgain(stored, subject);
    } else if (ofMinimal == Outcome.PASSES && !settings.interruption().isRequested()) {
      passed.put(finding.id(), RunRecord.now());
    }
  }

  private Outcome replay(StoredFinding stored, String which, FindingSummary finding) {
    Specimen specimen =
        investigators.reread(stored.caseFile(which), finding.token()).stream()
            .filter(each -> each.subject().name().equals(finding.search()))
            .findFirst()
            .orElseThrow();
    Symptom symptom = specimen.run().symptom();
    boolean isAlike = symptom != null && symptom.signature().equals(finding.signature());
    boolean isMinimal = which.equals(StoredFinding.MINIMAL);
    if (symptom == null
        || (!isAlike && symptom.signature().isExpectedUnder(specimen.subject().promise()))) {
      return Outcome.PASSES;
    } else if (symptom.signature().kind().isMisbehaviour() && settings.interruption().follows()) {
      return Outcome.FAILS_OTHERWISE;
    } else if (isAlike && isMinimal && !finding.isFixed()) {
      return Outcome.FAILS_AGAIN;
    }
    Dossier dossier =
        specimen.minimize(symptom, finding.token(), settings.interruption()::graceIsOver);
    // Had a fixed bug come back, its minimal case would fail too.
    if (isAlike && hasCause(finding, dossier) && (isMinimal || !finding.isFixed())) {
      return Outcome.FAILS_AGAIN;
    }
    triage.file(specimen.subject(), finding.token(), dossier);
    return Outcome.FAILS_OTHERWISE;
  }

  /** A finding from before there were causes is known only by its verdict and kind. */
  private static boolean hasCause(FindingSummary finding, Dossier dossier) {
    return Stream.of(dossier.cause(), finding.verdict() + "-" + finding.kind())
        .anyMatch(cause -> FindingId.ofCause(finding.search(), cause).equals(finding.cause()));
  }

  /** Tells whether a run under a promise looks at what a finding is about. */
  private static boolean wouldShow(Promise promise, FindingSummary finding) {
    if (promise == finding.promised()) {
      return true;
    } else if (promise == Promise.REFERENCE) {
      return finding.injections() == 0;
    }
    return finding.isMisbehaviour()
        || (promise != Promise.MATES && finding.signature().verdict() != Verdict.WITNESSED);
  }
}
