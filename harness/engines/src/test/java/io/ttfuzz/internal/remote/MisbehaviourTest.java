package io.ttfuzz.internal.remote;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches in other processes that give no answer. */
class MisbehaviourTest {
  @TempDir Path temp;

  @AfterEach
  void noProcessIsLeft() {
    assertThat(Tools.processesOf(temp)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      echo out of cheese >&2; exit 7       @ EXITED           @ exited with status 7.\\nIt printed:\\nout of cheese
      echo value maybe                     @ SENT_BAD_LINE    @ malformed line 'value maybe'
      exec >&-; sleep 60                   @ CLOSED_OUTPUT    @ closed its stdout
      yes | tr -d '[:space:]'              @ SENT_BAD_LINE    @ longer than the limit of 4 MB
      (sh -c 'sleep 60; :' "$0" &); exit 1 @ EXITED           @ exited with status 1
      sh -c 'sleep 60; :' "$0"             @ TIMED_OUT        @ gave no answer within 0.5 s
      yes info thinking                    @ TIMED_OUT        @ info thinking
      yes flood >&2                        @ TIMED_OUT        @ earlier bytes dropped
      printf 'value 0'; sleep 60           @ TIMED_OUT        @ a line on stdout without its end: 'value 0'
      cat >/dev/null; echo value 0         @ HELD_OUTPUT_BACK @ flush stdout after every answer
      """)
  void anEngineGetsItsReasonAndItsLastWords(String onSearch, Reason reason, String detail)
      throws IOException {
    Path script =
        Files.writeString(
            temp.resolve("engine.sh"),
            "while read word rest; do case $word in\nttfuzz) echo ready;;\nsearch) "
                + onSearch
                + ";;\nesac; done");
    MissingAnswer missing =
        missing(RemotePlayer.engine("sh " + script, Path.of(""), timeout(reason)), 1);
    assertThat(missing.reason()).isEqualTo(reason);
    assertThat(missing.detail()).contains(detail.translateEscapes()).hasSizeLessThan(5000);
    assertThat(missing.detail().contains("flush")).isEqualTo(reason == Reason.HELD_OUTPUT_BACK);
  }

  @ParameterizedTest
  @CsvSource({
    "1, THREW, IllegalStateException, IllegalStateException: boom",
    "2, THREW, StackOverflowError, StackOverflowError",
    "3, THREW, StackOverflowError, StackOverflowError",
    "4, EXITED, 4, exited with status 4",
    "5, TIMED_OUT, '', gave no answer"
  })
  void aClassGetsItsReasonAndItsStack(int depth, Reason reason, String particular, String detail) {
    MissingAnswer missing =
        missing(
            RemotePlayer.javaClass(
                "example.Misbehaving", Host.location(getClass()), timeout(reason).multipliedBy(3)),
            depth);
    assertThat(List.of(missing.reason(), missing.particular())).containsExactly(reason, particular);
    assertThat(missing.detail())
        .contains(detail, "at example.Misbehaving.search(Misbehaving.java:");
  }

  private static Duration timeout(Reason reason) {
    return reason.isTimeout() ? Duration.ofMillis(500) : Duration.ofMinutes(1);
  }

  private static MissingAnswer missing(Player player, int depth) {
    try (Examiner examiner = new Examiner("mine", Promise.WITNESS, player)) {
      return ((Violation.NoAnswer)
              examiner.violation(CaseFile.parse("a 0\n@search a depth=" + depth)))
          .missing();
    }
  }
}
