package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.CaseSize;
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
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rulings on the calls of one case, up to one that ended the engine. */
record UciOutcome(UciExaminer examiner, UciCase source, List<Ruling> rulings)
    implements Outcome<UciFailure> {
  @Override
  public List<UciFailure> failures() {
    return UciFailure.allIn(source, rulings);
  }

  @Override
  public List<Call> calls() {
    return IntStream.range(0, rulings.size()).mapToObj(this::describe).toList();
  }

  @Override
  public List<String> unjudged() {
    return rulings.stream().flatMap(ruling -> Stream.ofNullable(whyUnjudged(ruling))).toList();
  }

  @Override
  public int callCount() {
    return rulings.size();
  }

  @Override
  public String text() {
    return source.text();
  }

  @Override
  public CaseSize size() {
    return source.size();
  }

  @Override
  public void count(Promise promise, Tally tally) {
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
    unjudged().forEach(tally::countUnjudgedCall);
    tally.countCase(failures(), whyNotJudged().isEmpty(), promise);
  }

  @Override
  public Optional<String> gap(Earlier finding) {
    return new Gaps(examiner, UciTarget.referee(source.family()), source.script(), rulings)
        .of(finding);
  }

  @Override
  public Map<String, String> render(Map<String, Object> model) {
    return new UciReport(examiner.engine().name(), source.script(), rulings, List.of())
        .render(model);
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

  private Call describe(int index) {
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
    return new Call(line, fields, whyUnjudged(ruling));
  }
}
