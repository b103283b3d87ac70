package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.TraceVerdict;
import io.ttfuzz.internal.tracedrun.report.TraceReport;
import io.ttfuzz.internal.uci.client.Reply;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of the calls on one table.
 *
 * @param replies one for each call, but for a last one that had none
 * @param noAnswer that last call, unless the game may have been over there
 */
record JudgedRun(
    GameCalls calls, List<Reply> replies, TraceVerdict trace, Optional<NoAnswer> noAnswer) {
  private static final String MAY_BE_OVER =
      "the engine gave no answer in a position where the game may be over";

  static JudgedRun of(TableRun table, SelfPlayEngine engine) {
    GameCalls calls = table.calls();
    TraceVerdict trace = engine.run.judge(calls);
    return new JudgedRun(calls, table.replies, trace, NoAnswer.in(table, engine));
  }

  /** Engines have many words for having no move, among them a square twice. */
  static boolean isMove(String word) {
    return GameCall.isWord(word)
        && !word.matches("(?i)\\(?none\\)?|null|resign|win|0000|([a-z][0-9])\\1");
  }

  boolean isClean() {
    return trace.judgement().isClean() && replies.size() == calls.count();
  }

  /** Leaves it to the caller to count the case, which may use more tables. */
  Outcome<Failure> uncounted() {
    Tally tally = new Tally();
    tally.count("calls", calls.count());
    trace.countIn(tally);
    return new Outcome<>(
        Stream.concat(trace.failures().stream(), noAnswer.stream()).toList(),
        IntStream.range(0, calls.count())
            .mapToObj(call -> new Outcome.Call(whyUnjudged(call), () -> describe(call)))
            .toList(),
        tally,
        List.of(),
        earlier ->
            replies.size() < calls.count()
                ? Optional.of(MAY_BE_OVER)
                : earlier.kind().isMisbehaviour() ? Optional.empty() : trace.gap(earlier),
        () -> new Outcome.Drawing(calls.text(), calls.size(), TraceReport.EMPTY));
  }

  private @Nullable String whyUnjudged(int call) {
    return call < replies.size()
        ? trace.whyUnjudged().orElse(null)
        : noAnswer.isPresent() ? null : MAY_BE_OVER;
  }

  private Outcome.Description describe(int index) {
    GameCall call = calls.all().get(index);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("moves", call.moves());
    fields.put("depth", call.depth());
    String answer = "no answer";
    if (index < replies.size()) {
      fields.put("score", replies.get(index).score());
      fields.put("move", replies.get(index).bestMove());
      answer = "bestmove " + replies.get(index).bestMove();
    }
    return new Outcome.Description(
        Text.format(
            "call %d: %s after %s gives %s",
            index + 1, call.goCommand(), Text.count(call.moves().size(), "half-move"), answer),
        fields);
  }
}
