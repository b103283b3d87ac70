package io.ttfuzz.internal.owngame.traced;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.driver.CallsFailure;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.report.TraceReport;
import java.util.List;
import java.util.Map;

/**
 * The last of some calls has crashed, or has given a move that the position lacks. It takes no
 * region to see that.
 */
record BadAnswer(PlayCalls source, Answer answer) implements CallsFailure {

  @Override
  public Signature signature() {
    return new Signature(
        answer instanceof Answer.Missing ? FailureKind.CRASH : FailureKind.MOVE, Verdict.UNSOUND);
  }

  @Override
  public String variety() {
    return answer instanceof Answer.Missing missing
        ? missing.why().cause()
        : Text.label(Flaw.ILLEGAL_MOVE);
  }

  Finding explained(Repeat repeat) {
    Play.Call last = source.all().get(source.count() - 1);
    String call =
        Text.format(
            "In call %d, the search of depth %d %s ",
            source.count(), last.depth(), last.moves().where());
    Wording wording =
        answer instanceof Answer.Missing missing
            ? new Wording("", "", List.of(call + "gave no result."), missing.why().detail())
            : Wording.of(
                call
                    + "gave the move "
                    + Text.quote(requireNonNull(((Answer.Found) answer).move()))
                    + ", which is none of the moves there.");
    return new Finding(
        this,
        repeat,
        variety(),
        wording,
        size(),
        Finding.BlamedStore.NONE,
        Map.of("step", source.count()),
        TraceReport.EMPTY);
  }
}
