package io.ttfuzz.internal.games;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.diagnose.Diagnostician;
import io.ttfuzz.internal.diagnose.Minimizer;
import io.ttfuzz.internal.explain.Cause;
import io.ttfuzz.internal.explain.Explanation;
import io.ttfuzz.internal.explain.Sentences;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.judge.Fitting;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.render.Report;
import io.ttfuzz.internal.render.Reproduction;
import io.ttfuzz.internal.store.StoredFinding;
import io.ttfuzz.internal.summary.FindingSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A case as it was written or generated, with the search that it is fitted to and put to. */
record GameSpecimen(GameSubject search, Examiner examiner, Case given) implements Specimen {
  private static final String MINIMAL = StoredFinding.MINIMAL + CaseFileFormat.EXTENSION;
  private static final String ORIGINAL = StoredFinding.ORIGINAL + CaseFileFormat.EXTENSION;

  @Override
  public Subject subject() {
    return search.asSubject();
  }

  @Override
  public Result run() {
    examiner.takeTally();
    return new Result(examiner.failure(examiner.fitted(given)), examiner.takeTally());
  }

  @Override
  public Dossier minimize(Symptom seen, String token, BooleanSupplier cancelled) {
    Case original = examiner.fitted(given);
    Finding finding =
        new Minimizer(examiner, search.isRemote() ? search.callTimeout() : null, cancelled)
            .minimize(original, (Failure) seen);
    Failure failure = requireNonNull(finding.failure());
    Explanation explanation = Explanation.of(finding);
    Reproduction reproduction = search.reproduction("replay", token, MINIMAL);
    List<Step> steps = finding.source().steps();
    return new Dossier(
        failure.signature(),
        finding.flaky(),
        CaseFile.format(finding.source()),
        new Dossier.Extent(
            finding.game().size(),
            steps.size(),
            Steps.injections(steps),
            FindingSummary.sizeOfGame(finding.game().size(), steps.size())),
        Cause.of(finding, failure, explanation),
        explanation
            .blamedStore()
            .map(
                store ->
                    new FindingSummary.BlamedStore(
                        store.step() + 1, finding.game().name(store.node())))
            .orElse(FindingSummary.BlamedStore.NONE),
        Sentences.headline(finding, failure),
        Sentences.asText(finding, explanation, Sentences.Reader.COMMAND_LINE),
        reproduction.command(),
        () -> {
          Map<String, String> files =
              new LinkedHashMap<>(Report.files(finding, explanation, reproduction));
          files.put(ORIGINAL, CaseFile.format(original));
          return files;
        });
  }

  @Override
  public Shown<String> check(String file, boolean json, Consumer<String> notes) {
    Fitting fitting = examiner.fitting(given);
    Case source = fitting.numbered();
    fitting.notes().forEach(notes);
    Examiner.Outcome outcome = examiner.outcome(source);
    if (examiner.skipsStepsOf(source)) {
      notes.accept(
          "runs without the file's changes to the table, since "
              + (examiner.player().traits().ownsTable()
                  ? "it has its own"
                  : "it promises the reference value"));
    }
    CheckResult result = new CheckResult(file, search, source, outcome, Oracle.of(source.game()));
    Failure failure = outcome.failure();
    String explanation =
        failure == null || json
            ? ""
            : Sentences.asText(diagnosed(examiner.explain(source, failure))).indent(2);
    return new Shown<>((json ? result.json() : result.text()) + explanation, result.keepsPromise());
  }

  @Override
  public Shown<Map<String, String>> report(String file) {
    Finding finding = diagnosed(examiner.finding(examiner.fitted(given)));
    return new Shown<>(
        Report.files(
            finding, search.reproduction("check", file, "report" + CaseFileFormat.EXTENSION)),
        finding.expected());
  }

  private Finding diagnosed(Finding finding) {
    return new Diagnostician(examiner).diagnose(finding);
  }
}
