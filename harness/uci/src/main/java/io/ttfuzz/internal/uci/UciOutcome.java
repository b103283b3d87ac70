package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.judge.Gaps;
import io.ttfuzz.internal.uci.judge.Ruling;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.report.UciReport;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Go;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rulings on the calls of one case, up to one that ended the engine. */
record UciOutcome(UciExaminer examiner, UciCase source, List<Ruling> rulings) {
  Outcome<UciFailure> under(Promise promise) {
    UciReport report = new UciReport(examiner.engine().name(), source.script(), rulings, List.of());
    return new Outcome<>(
            UciFailure.allIn(source, rulings),
            IntStream.range(0, rulings.size())
                .mapToObj(
                    call -> new Outcome.Call(whyUnjudged(rulings.get(call)), () -> describe(call)))
                .toList(),
            counts(),
            List.of(),
            new Gaps(examiner, UciTarget.referee(source.family()), source.script(), rulings)::of,
            () -> new Outcome.Drawing(source.text(), source.size(), report))
        .counted(promise);
  }

  private Tally counts() {
    Tally tally = new Tally();
    for (Ruling ruling : rulings) {
      List<FailureKind> kinds = ruling.flaws().stream().map(UciFlaw::kind).toList();
      tally.count("calls", 1);
      tally.count("matesAnnounced", ruling.claim() == null ? 0 : 1);
      tally.count("matesConfirmed", ruling.confirmsMate() ? 1 : 0);
      if (kinds.isEmpty() ? ruling.claim() != null : ruling.reply() != null) {
        tally.callVerdicts[(kinds.isEmpty() ? Verdict.AGREES : Verdict.UNSOUND).ordinal()]++;
      }
      tally.moveVerdicts[Verdict.UNSOUND.ordinal()] += kinds.contains(FailureKind.MOVE) ? 1 : 0;
    }
    return tally;
  }

  /** An engine whose mates cannot be seen would pass every case. */
  private @Nullable String whyUnjudged(Ruling ruling) {
    if (!ruling.counts()) {
      return ruling.detail();
    }
    boolean isMute =
        !examiner.showsMates() && rulings.stream().allMatch(each -> each.claim() == null);
    return isMute && ruling.flaws().isEmpty()
        ? "the engine announces no mate that ttfuzz can read, not even a mate in 1"
        : null;
  }

  private Outcome.Description describe(int index) {
    Ruling ruling = rulings.get(index);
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
