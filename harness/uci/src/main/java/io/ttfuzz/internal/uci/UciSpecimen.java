package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.store.StoredFinding;
import io.ttfuzz.internal.summary.FindingSummary;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.ScriptShrinker;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciFinding;
import io.ttfuzz.internal.uci.report.UciReport;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Script;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One sequence of calls, put to a chess engine. */
record UciSpecimen(UciArena arena, UciExaminer examiner, Referee referee, Script script)
    implements Specimen {
  @Override
  public Subject subject() {
    return arena.subject();
  }

  @Override
  public Result run() {
    Tally tally = new Tally();
    return new Result(examiner.judge(script, referee, subject().promise(), tally), tally);
  }

  @Override
  public Dossier minimize(Symptom seen, String token, BooleanSupplier cancelled) {
    UciFailure failure = (UciFailure) seen;
    UciFinding finding = new ScriptShrinker(examiner, referee, cancelled).minimize(script, failure);
    UciSentences sentences = new UciSentences(finding, referee);
    String command = arena.shellLine("replay", token, referee.family());
    return new Dossier(
        failure.signature(),
        finding.flaky(),
        finding.script().toString(),
        new Dossier.Extent(
            finding.script().men(), finding.script().calls().size(), 0, finding.size()),
        failure.flaw().label()
            + (finding.flaky() ? "-flaky" : finding.failsAlone() ? "" : "-on-a-warm-table"),
        FindingSummary.BlamedStore.NONE,
        sentences.all().get(0),
        sentences.text(),
        command,
        () -> {
          Map<String, String> files = new TreeMap<>(files(finding, StoredFinding.MINIMAL, command));
          files.put(StoredFinding.ORIGINAL + UciFileFormat.EXTENSION, script.toString());
          return files;
        });
  }

  @Override
  public Shown<String> check(String file, boolean json, Consumer<String> notes) {
    UciCheck check =
        new UciCheck(file, subject(), UciFinding.of(script, examiner, referee), referee);
    check.notes().forEach(notes);
    return new Shown<>(json ? check.json() : check.text(), check.keepsPromise());
  }

  @Override
  public Shown<Map<String, String>> report(String file) {
    UciFinding finding = UciFinding.of(script, examiner, referee);
    return new Shown<>(
        files(finding, "report", arena.shellLine("check", file, referee.family())),
        new UciCheck(file, subject(), finding, referee).keepsPromise());
  }

  private Map<String, String> files(UciFinding finding, String name, String command) {
    return new UciReport(finding, referee, subject())
        .files(name + UciFileFormat.EXTENSION, command, examiner.engine().setup());
  }
}
