package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.TraceVerdict;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.judge.Gaps;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.judge.UciRuling;
import io.ttfuzz.internal.uci.report.UciReport;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.traced.ScriptRun;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rulings on the calls of one script, up to one that ended the engine, and what its trace
 * showed.
 */
record UciOutcome(
    UciExaminer examiner, UciCase source, List<UciRuling> rulings, TraceVerdict trace) {
  static final String MATES = "matesAnnounced";

  /** A search of fewer nodes can show no more than that the engine answers. */
  private static final int FEW_NODES = 1000;

  UciOutcome(UciExaminer examiner, ScriptRun run) {
    this(examiner, run.source(), run.rulings(), run.verdict());
  }

  Outcome<Failure> under(Promise promise) {
    return uncounted().counted(promise);
  }

  /** Leaves it to the caller to count the case, which may have more scripts. */
  Outcome<Failure> uncounted() {
    UciReport report = new UciReport(examiner.engine().name(), source.script(), rulings, List.of());
    return new Outcome<>(
        failures(),
        IntStream.range(0, rulings.size())
            .mapToObj(call -> new Outcome.Call(whyUnjudged(call), () -> describe(call)))
            .toList(),
        counts(),
        List.of(),
        this::gap,
        () -> new Outcome.Drawing(source.text(), source.size(), report));
  }

  /** A wrong mate may follow from a wrong entry or key, and the trace can name that. */
  private List<Failure> failures() {
    List<Failure> ofTrace = trace.failures();
    return Stream.<Failure>concat(
            ofTrace.stream(),
            UciFailure.allIn(source, rulings).stream()
                .filter(failure -> ofTrace.isEmpty() || !failure.flaw().isOfAMate()))
        .toList();
  }

  private Optional<String> gap(Outcome.Earlier finding) {
    return finding.kind().needsATrace() || finding.kind() == FailureKind.KEY
        ? trace.gap(finding)
        : new Gaps(examiner, UciTarget.referee(source.family()), source.script(), rulings)
            .of(finding);
  }

  private Tally counts() {
    Tally tally = new Tally();
    for (UciRuling ruling : rulings) {
      List<FailureKind> kinds = ruling.flaws().stream().map(UciFlaw::kind).toList();
      tally.count("calls", 1);
      tally.count(MATES, ruling.claim() == null ? 0 : 1);
      tally.count("matesConfirmed", ruling.confirmsMate() ? 1 : 0);
      if (kinds.isEmpty() ? ruling.claim() != null : ruling.reply() != null) {
        tally.callVerdicts[(kinds.isEmpty() ? Verdict.AGREES : Verdict.UNSOUND).ordinal()]++;
      }
      tally.moveVerdicts[Verdict.UNSOUND.ordinal()] += kinds.contains(FailureKind.MOVE) ? 1 : 0;
    }
    trace.countIn(tally);
    return tally;
  }

  /** An engine whose mates cannot be seen would pass every case. */
  private @Nullable String whyUnjudged(int call) {
    UciRuling ruling = rulings.get(call);
    long nodes = source.script().calls().get(call).nodes();
    boolean asksOnlyForAnAnswer = call == source.count() - 1 && nodes > 0 && nodes < FEW_NODES;
    if (trace.doubt() != null && trace.failures().isEmpty() && ruling.flaws().isEmpty()) {
      return trace.doubt().reason();
    } else if (trace.whyUnjudged().isEmpty() || (asksOnlyForAnAnswer && ruling.reply() != null)) {
      return null;
    } else if (!ruling.counts()) {
      return ruling.detail();
    }
    boolean isMute =
        !examiner.showsMates() && rulings.stream().allMatch(each -> each.claim() == null);
    return isMute && ruling.flaws().isEmpty()
        ? "the engine announces no mate that ttfuzz can read, not even a mate in 1"
        : null;
  }

  private Outcome.Description describe(int index) {
    UciRuling ruling = rulings.get(index);
    Go call = source.script().calls().get(index);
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
    return new Outcome.Description(line, fields);
  }
}
