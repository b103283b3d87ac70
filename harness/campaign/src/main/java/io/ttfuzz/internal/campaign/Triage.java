package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.store.FindingId;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.store.StoredFinding;
import io.ttfuzz.internal.summary.FindingSummary;
import io.ttfuzz.internal.summary.Invocation;
import io.ttfuzz.internal.summary.Summary;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns failures into findings on disk. One thread uses it at a time. */
final class Triage {
  private static final Logger LOG = LoggerFactory.getLogger(Triage.class);

  private final OutputFolder folder;
  private final KnownFindings known;

  private final History history;
  private final Map<String, FindingSummary> findings = new ConcurrentHashMap<>();

  Triage(Settings settings) {
    folder = settings.folder();
    known = settings.known();
    history = settings.history();
  }

  /** Returns the distinct findings so far. Any thread may ask. */
  List<FindingSummary> findings() {
    return List.copyOf(findings.values());
  }

  boolean has(String id) {
    return findings.containsKey(id);
  }

  boolean hasFinding(Subject subject, Signature signature, boolean ofOneStep) {
    return findings.values().stream()
        .anyMatch(
            finding ->
                !finding.isFixed()
                    && finding.search().equals(subject.name())
                    && finding.signature().equals(signature)
                    && (finding.steps() == 1 || !ofOneStep));
  }

  /** Shrinks and saves a failure, and announces it once it is safe. */
  void file(Specimen specimen, String token, Symptom symptom, BooleanSupplier cancelled) {
    file(specimen.subject(), token, specimen.minimize(symptom, token, cancelled));
  }

  /** Takes in an earlier finding that has failed again. */
  void fileAgain(StoredFinding stored, Subject subject) {
    FindingSummary seen =
        history.finding(stored.summary().id()).seenAgain(RunRecord.now(), subject.promise());
    keep(stored, known.mark(history.afterSighting(seen)));
  }

  /** Takes in an earlier finding as it stands now. */
  void keep(StoredFinding stored, FindingSummary now) {
    folder.adopt(stored);
    findings.put(now.id(), now);
    LOG.info(
        "rechecked {}: {}", now.id(), now.isFixed() ? "fixed" : "fails again, " + now.standing());
  }

  void file(Subject subject, String token, Dossier dossier) {
    String id = FindingId.of(subject.name(), dossier.signature(), dossier.minimal());
    FindingSummary present = findings.get(id);
    if (present != null && !present.isFixed()) {
      return;
    }
    FindingSummary summary = history.afterSighting(describe(id, subject, token, dossier));
    try {
      folder.save(summary, dossier.files());
    } catch (RuntimeException e) {
      LOG.error(
          "could not save this finding, which {} reproduces:\n{}",
          Text.printable(Invocation.localized(dossier.command())),
          dossier.minimal());
      throw e;
    }
    FindingSummary marked = known.mark(summary);
    findings.put(id, marked);
    LOG.info(
        "found {}: {}, {}, {}{}",
        id,
        dossier.signature(),
        summary.size(),
        marked.standing(),
        dossier.flaky() ? ", flaky" : "");
  }

  private static FindingSummary describe(
      String id, Subject subject, String token, Dossier dossier) {
    Signature signature = dossier.signature();
    String now = RunRecord.now();
    return new FindingSummary(
        Summary.FORMAT,
        id,
        OutputFolder.dirOf(id),
        subject.name(),
        Text.label(subject.promise()),
        Text.label(signature.kind()),
        Text.label(signature.verdict()),
        FindingId.ofCause(subject.name(), dossier.cause()),
        dossier.blame(),
        signature.isExpectedUnder(subject.promise()),
        false,
        dossier.flaky(),
        FindingSummary.OPEN,
        false,
        now,
        "",
        token,
        dossier.extent().nodes(),
        dossier.extent().steps(),
        dossier.extent().injections(),
        dossier.extent().words(),
        now,
        now,
        dossier.headline(),
        dossier.command());
  }
}
