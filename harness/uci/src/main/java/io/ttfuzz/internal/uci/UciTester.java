package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.campaign.Checked;
import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Shrinking;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.judge.Gaps;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.Ruling;
import io.ttfuzz.internal.uci.judge.ScriptShrinker;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.report.UciReport;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One sequence of calls, put to a chess engine. */
record UciTester(UciTarget target, UciExaminer examiner, Referee referee, Script script)
    implements Specimen {
  private static final String EXTENSION = UciKind.EXTENSION;

  @Override
  public Subject subject() {
    return target.subject();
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
  public Dossier unshrunk(Failure seen, String token) {
    Script upToIt = script.firstCalls(((UciFailure) seen).rulings().size());
    return Dossier.unshrunk(
        seen,
        EXTENSION,
        asFile(upToIt),
        upToIt.toString(),
        extent(upToIt),
        target.shellLine("replay", token, referee.family()));
  }

  @Override
  public Guess guess(Failure seen, BooleanSupplier cancelled) {
    UciEvidence finding = UciEvidence.of(script, (UciFailure) seen, examiner, referee);
    return new Guess(finding.cause(), extent(finding.script()));
  }

  @Override
  public Dossier minimize(Failure seen, String token, Shrinking shrinking) {
    UciEvidence finding =
        new ScriptShrinker((UciFailure) seen, examiner, referee, shrinking::isCancelled)
            .minimize(script);

    String command = target.shellLine("replay", token, referee.family());
    return new Dossier(
        seen.signature(),
        finding.repeat() == UciEvidence.Repeat.FLAKY,
        asFile(finding.script()),
        finding.script().toString(),
        extent(finding.script()),
        finding.cause(),
        FindingRecord.BlamedStore.NONE,
        new UciSentences(finding, referee).wording(),
        command,
        () -> {
          Map<String, String> files = new TreeMap<>(files(finding, FindingFolder.MINIMAL, command));
          files.put(FindingFolder.ORIGINAL + EXTENSION, asFile(script));
          return files;
        });
  }

  @Override
  public Checked check(Consumer<String> notes) {
    UciEvidence finding = UciEvidence.of(script, examiner, referee);
    UciFailure failure = finding.failure();
    Map<String, Object> ofFailure = new LinkedHashMap<>();
    if (failure != null) {
      ofFailure.put("step", failure.rulings().size());
      ofFailure.put("flaw", Text.label(failure.flaw()));
      ofFailure.put("failsAlone", finding.repeat() == UciEvidence.Repeat.FAILS_ALONE);
      ofFailure.putAll(
          failure.last().reply() == null ? Map.of("detail", failure.last().detail()) : Map.of());
    }
    return new Checked(
        subject(),
        IntStream.range(0, finding.rulings().size())
            .mapToObj(index -> describe(index, finding.rulings().get(index)))
            .toList(),
        UciFailure.allIn(finding.rulings()),
        ofFailure,
        () -> new UciSentences(finding, referee).wording().text());
  }

  private Checked.Call describe(int index, Ruling ruling) {
    Go call = script.calls().get(index);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("fen", call.position().toString());
    fields.put("depth", call.depth());
    Reply reply = ruling.reply();
    if (reply != null) {
      fields.put("score", reply.score());
      fields.put("move", reply.bestMove());
      fields.put("pv", reply.line());
    }
    fields.put("truth", ruling.truth());
    fields.put(
        "verdict",
        !ruling.flaws().isEmpty() ? "unsound" : ruling.claim() != null ? "agrees" : "unjudged");
    String line =
        Text.format(
            "call %d: %s on %s gives %s: %s (truth: %s)",
            index + 1,
            call.goCommand(),
            call.position(),
            UciSentences.said(ruling),
            UciSentences.standing(ruling),
            ruling.truth());
    return new Checked.Call(line, fields, ruling.counts() ? null : ruling.detail());
  }

  @Override
  public Drawn report(String file) {
    UciEvidence finding = UciEvidence.of(script, examiner, referee);
    return new Drawn(
        files(finding, "report", target.shellLine("check", file, referee.family())),
        finding.outcome().under(subject().promise()));
  }

  private Map<String, String> files(UciEvidence finding, String name, String command) {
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
