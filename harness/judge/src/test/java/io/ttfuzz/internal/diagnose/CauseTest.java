package io.ttfuzz.internal.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Recording;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.MissingAnswer.Reason;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users accept causes by these names. */
class CauseTest {
  private static final Step.Call CALL = new Step.Call(0, -1, 1, 1, 0);

  @ParameterizedTest
  @CsvSource({
    "TIMED_OUT, '', timeout",
    "HELD_OUTPUT_BACK, '', output-not-flushed",
    "SENT_BAD_LINE, '', bad-line",
    "EXITED, 7, exit-7",
    "THREW, IllegalStateException, illegalstateexception",
    "THREW, My_Error, my-error",
    "THREW, Exception, crash",
    "THREW, Oops, crash",
    "CLOSED_OUTPUT, '', crash"
  })
  void aMissingAnswerIsNamedByItsReasonWhateverItsWords(
      Reason reason, String particular, String cause) {
    Violation violation =
        new Violation.NoAnswer(
            0, CALL, new MissingAnswer(reason, particular, "The search sent: flush stdout"));
    assertThat(cause(violation, false)).isEqualTo(cause);
    assertThat(cause(violation, true))
        .isEqualTo(reason.isTimeout() ? "flaky-timeout" : "flaky-crash");
  }

  private static String cause(Violation violation, boolean flaky) {
    Recording none = new Recording(List.of(), true);
    Evidence evidence =
        new Evidence(
            "mine", Promise.WITNESS, Features.NONE, CaseFile.parse("a 0"), violation, none, flaky);

    return Explanation.of(evidence).cause();
  }
}
