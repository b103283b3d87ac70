package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.campaign.CheckHeading;
import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.store.StoredFinding;
import io.ttfuzz.internal.summary.FindingSummary;
import io.ttfuzz.internal.uci.judge.Gaps;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.Ruling;
import io.ttfuzz.internal.uci.judge.ScriptShrinker;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciFinding;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.report.UciReport;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Script;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One sequence of calls, put to a chess engine. */
record UciSpecimen(UciArena arena, UciExaminer examiner, Referee referee, Script script)
    implements Specimen {
  private static final String EXTENSION = UciKind.EXTENSION;

  @Override
  public Subject subject() {
    return arena.subject();
  }

  @Override
  public Result run() {
    Tally tally = new Tally();
    List<Ruling> rulings = examiner.afresh().rulings(script, referee);
    Gaps gaps = new Gaps(examiner, referee, script, rulings);
    return new Result(
        Outcome.of(examiner.count(rulings, subject().promise(), tally), tally),
        tally,
        (finding, isMinimal) ->
            gaps.inAnyCall()
                .or(
                    () ->
                        isMinimal
                            ? gaps.inLastCall(UciFlaw.ofCause(finding.cause()))
                            : Optional.empty()));
  }

  @Override
  public Dossier unshrunk(Symptom seen, String token) {
    Script upToIt = script.firstCalls(((UciFailure) seen).rulings().size());
    return Dossier.unshrunk(
        seen,
        EXTENSION,
        asFile(upToIt),
        upToIt.toString(),
        extent(upToIt),
        arena.shellLine("replay", token, referee.family()));
  }

  @Override
  public String likelyCause(Symptom seen, BooleanSupplier cancelled) {
    return UciFinding.of(script, (UciFailure) seen, examiner, referee).cause();
  }

  @Override
  public Dossier minimize(Symptom seen, String token, BooleanSupplier cancelled) {
    UciFinding finding =
        new ScriptShrinker((UciFailure) seen, examiner, referee, cancelled).minimize(script);
    UciSentences sentences = new UciSentences(finding, referee);
    String command = arena.shellLine("replay", token, referee.family());
    return new Dossier(
        seen.signature(),
        finding.repeat() == UciFinding.Repeat.FLAKY,
        asFile(finding.script()),
        finding.script().toString(),
        extent(finding.script()),
        finding.cause(),
        FindingSummary.BlamedStore.NONE,
        sentences.all().get(0),
        sentences.text(),
        command,
        () -> {
          Map<String, String> files = new TreeMap<>(files(finding, StoredFinding.MINIMAL, command));
          files.put(StoredFinding.ORIGINAL + EXTENSION, asFile(script));
          return files;
        });
  }

  @Override
  public Shown<String> check(String file, boolean json, Consumer<String> notes) {
    UciFinding finding = UciFinding.of(script, examiner, referee);
    CheckHeading heading =
        CheckHeading.of(
            file,
            subject(),
            UciFailure.allIn(finding.rulings()),
            finding.rulings().size(),
            finding.unjudged());
    UciCheck check = new UciCheck(heading, finding, referee);
    check.notes().forEach(notes);
    return new Shown<>(json ? check.json() : check.text(), heading.status());
  }

  @Override
  public Shown<Map<String, String>> report(String file) {
    UciFinding finding = UciFinding.of(script, examiner, referee);
    return new Shown<>(
        files(finding, "report", arena.shellLine("check", file, referee.family())),
        finding.outcome().under(subject().promise()));
  }

  private Map<String, String> files(UciFinding finding, String name, String command) {
    return new UciReport(finding, referee, subject())
        .files(name + EXTENSION, asFile(finding.script()), command);
  }

  private String asFile(Script calls) {
    return calls.asFile(examiner.options(calls));
  }

  private static Dossier.Extent extent(Script calls) {
    return new Dossier.Extent(calls.men(), calls.calls().size(), 0, calls.size());
  }
}
