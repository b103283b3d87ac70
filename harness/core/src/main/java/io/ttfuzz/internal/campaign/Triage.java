package io.ttfuzz.internal.campaign;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.explain.Cause;
import io.ttfuzz.internal.explain.Explanation;
import io.ttfuzz.internal.explain.Sentences;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.render.Report;
import io.ttfuzz.internal.render.Reproduction;
import io.ttfuzz.internal.run.Examiner;
import io.ttfuzz.internal.run.Minimizer;
import io.ttfuzz.internal.run.Subject;
import io.ttfuzz.internal.store.FindingId;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.store.StoredFinding;
import io.ttfuzz.internal.summary.FindingSummary;
import io.ttfuzz.internal.summary.Summary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns failures into findings on disk. One thread uses it at a time. */
final class Triage implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Triage.class);

  private final OutputFolder folder;
  private final KnownFindings known;
  private final Map<Subject, Examiner> examiners = new HashMap<>();
  private final Map<String, FindingSummary> findings = new ConcurrentHashMap<>();

  Triage(OutputFolder folder, KnownFindings known) {
    this.folder = folder;
    this.known = known;
  }

  /** Returns the search's examiner, and starts the search if need be. */
  Examiner examiner(Subject subject) {
    return examiners.computeIfAbsent(subject, Examiner::of);
  }

  /** Returns the distinct findings so far. Any thread may ask. */
  List<FindingSummary> findings() {
    return List.copyOf(findings.values());
  }

  boolean hasFinding(Subject subject, Signature signature, boolean ofOneStep) {
    return findings.values().stream()
        .anyMatch(
            finding ->
                finding.search().equals(subject.name())
                    && finding.signature().equals(signature)
                    && (finding.steps() == 1 || !ofOneStep));
  }

  /** Shrinks and saves a failure, and announces it once it is safe. */
  void file(
      Subject subject, String token, Case original, Failure failure, BooleanSupplier cancelled) {
    Finding finding =
        Minimizer.of(subject, examiner(subject), cancelled).minimize(original, failure);
    String minimal = CaseFile.format(finding.source());
    String id = FindingId.of(subject.name(), failure.signature(), minimal);
    if (findings.containsKey(id)) {
      return;
    }
    Explanation explanation = Explanation.of(finding);
    Reproduction reproduction = subject.reproduction("replay", token, StoredFinding.MINIMAL);
    FindingSummary summary = describe(id, token, finding, explanation, reproduction);
    try {
      folder.save(
          summary,
          () -> {
            Map<String, String> files =
                new LinkedHashMap<>(Report.files(finding, explanation, reproduction));
            files.put(StoredFinding.ORIGINAL, CaseFile.format(original));
            return files;
          });
    } catch (RuntimeException e) {
      LOG.error(
          "could not save this finding, which {} reproduces:\n{}",
          Text.printable(reproduction.command()),
          minimal);
      throw e;
    }
    FindingSummary marked = known.mark(summary);
    findings.put(id, marked);
    LOG.info(
        "found {}: {}, {}, {}{}",
        id,
        failure.signature(),
        summary.size(),
        marked.standing(),
        finding.flaky() ? ", flaky" : "");
  }

  @Override
  public void close() {
    examiners.values().forEach(Examiner::close);
  }

  private static FindingSummary describe(
      String id,
      String token,
      Finding finding,
      Explanation explanation,
      Reproduction reproduction) {
    Failure failure = requireNonNull(finding.failure());
    Signature signature = failure.signature();
    String now = RunRecord.now();
    return new FindingSummary(
        Summary.FORMAT,
        id,
        OutputFolder.dirOf(id),
        finding.search(),
        Text.label(finding.promise()),
        Text.label(signature.kind()),
        Text.label(signature.verdict()),
        FindingId.ofCause(finding.search(), Cause.of(finding, failure, explanation)),
        explanation
            .blamedStore()
            .map(
                store ->
                    new FindingSummary.BlamedStore(
                        store.step() + 1, finding.game().name(store.node())))
            .orElse(FindingSummary.BlamedStore.NONE),
        finding.expected(),
        false,
        finding.flaky(),
        token,
        finding.game().size(),
        finding.source().steps().size(),
        Steps.injections(finding.source().steps()),
        now,
        now,
        Sentences.headline(finding, failure),
        reproduction.command());
  }
}
