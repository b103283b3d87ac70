package io.ttfuzz.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.game.Verdict;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfirmationTest {
  /** Each run takes the next answer; y fails again. */
  @ParameterizedTest
  @CsvSource({
    "VALUE, yyyy, quick",
    "VALUE, yyyn yyyy yyyy, careful",
    "VALUE, n yyyn, flaky",
    "VALUE, n yyyy yn, flaky",
    "TIMEOUT, y, quick",
    "TIMEOUT, n n, flaky"
  })
  void aCaseMustFailEveryTimeFromANewProcessOn(FailureKind kind, String answers, String reported) {
    StringBuilder asked = new StringBuilder();
    Confirmation<String, String> rule =
        new Confirmation<>() {
          @Override
          public Optional<String> failsAgain(String source, boolean isFirst) {
            asked.append(isFirst && !asked.isEmpty() ? " " : "");
            char answer = answers.charAt(asked.length());
            asked.append(answer);
            return Optional.of(source).filter(any -> answer == 'y');
          }

          @Override
          public String shrink(String source, boolean withRestarts) {
            return withRestarts ? "careful" : "quick";
          }
        };
    assertThat(rule.confirm("original", new Signature(kind, Verdict.UNSOUND)).orElse("flaky"))
        .isEqualTo(reported);
    assertThat(asked).hasToString(answers);
  }
}
