package io.ttfuzz.internal.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Trace;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    Failure failure =
        new Failure.NoAnswer(
            0, CALL, new MissingAnswer(reason, particular, "The search sent: flush stdout"));
    assertThat(cause(failure, Diagnosis.NONE, false)).isEqualTo(cause);
    assertThat(cause(failure, Diagnosis.NONE, true))
        .isEqualTo(reason.isTimeout() ? "flaky-timeout" : "flaky-crash");
  }

  @ParameterizedTest
  @CsvSource({"BRACKETED, narrowed-window", "UNSOUND, narrowed-too-far"})
  void narrowingIsHarmlessOnlyWithinTheBracket(Verdict verdict, String cause) {
    assertThat(
            cause(
                new Failure.Value(0, CALL, 0, verdict),
                Diagnosis.NONE,
                false,
                new Fact.Narrowed(null, 0, 1)))
        .isEqualTo(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "NEEDED, '', BRACKETED, instability",
    "NEEDED, HORIZON NARROW_WINDOW, BRACKETED, instability",
    "NEEDED, CAPTURE HORIZON, BRACKETED, needs-capture",
    "NEEDED, HORIZON, UNSOUND, needs-horizon",
    "NEEDED, CROWDED_TABLE MATE, UNSOUND, needs-crowded-table",
    "NEEDED, MATE TWO_PLIES, UNSOUND, mate-distance",
    "NEEDED, TWO_PLIES, UNSOUND, needs-hit",
    "NOT_THE_CAUSE, '', UNSOUND, value-without-table",
    "RE_SEARCH, '', UNSOUND, value-without-transposition",
    "UNKNOWN, '', UNSOUND, unexplained-value"
  })
  void experimentsNameWhatATraceCannot(
      Diagnosis.TableRole table, String needs, Verdict verdict, String cause) {
    Set<Diagnosis.Need> needed =
        Stream.of(Diagnosis.Need.values())
            .filter(need -> needs.contains(need.name()))
            .collect(Collectors.toSet());
    assertThat(
            cause(
                new Failure.Value(0, CALL, 0, verdict),
                new Diagnosis(Set.of(), table, List.of(), needed, false),
                false))
        .isEqualTo(cause);
  }

  private static String cause(Failure failure, Diagnosis diagnosis, boolean flaky, Fact... facts) {
    Trace none = new Trace(List.of(), true);
    Finding finding =
        new Finding(
            "mine",
            Promise.WITNESS,
            Features.NONE,
            CaseFile.parse("a 0"),
            failure,
            none,
            new Finding.Control("ttw", none),
            diagnosis,
            flaky);
    return Cause.of(finding, new Explanation(List.of(facts), null, null, null));
  }
}
