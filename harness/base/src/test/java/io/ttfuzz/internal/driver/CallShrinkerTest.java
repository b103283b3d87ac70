package io.ttfuzz.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.game.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CallShrinkerTest {
  /** Each digit is a call of that depth. It is its own failure. */
  private record Digits(String text) implements CallList<Digits>, Failure {
    @Override
    public int count() {
      return text.length();
    }

    @Override
    public Digits without(int from, int to) {
      return new Digits(text.substring(0, from) + text.substring(to));
    }

    @Override
    public Digits then(Digits later) {
      return new Digits(text + later.text);
    }

    @Override
    public String canonicalText() {
      return CallList.super.canonicalText();
    }

    @Override
    public Signature signature() {
      return new Signature(FailureKind.HIT, Verdict.UNSOUND);
    }

    @Override
    public CaseSize size() {
      return new CaseSize(1, count(), 0, "");
    }
  }

  private final List<String> tried = new ArrayList<>();

  @Test
  void theLongestRunsOfCallsGoFirstAndNoCandidateIsTriedTwice() {
    assertThat(shrink("12345", Trials.Rule.ONCE, 100, text -> "")).isEqualTo("12345");
    assertThat(tried)
        .startsWith("5", "345", "125", "2345", "1345", "1245", "1235", "1234")
        .doesNotHaveDuplicates();
  }

  @Test
  void itKeepsTheCallsThatMatterAndMakesThemSimpler() {
    assertThat(
            shrink(
                "1191181",
                Trials.Rule.ONCE,
                100,
                text -> text.matches(".*[5-9].*[3-9].*") ? text : ""))
        .isEqualTo("53");
    assertThat(tried).doesNotHaveDuplicates().noneMatch(text -> text.contains("0"));
  }

  @Test
  void aFailureThatIsNoSmallerIsNotTaken() {
    assertThat(shrink("44", Trials.Rule.ONCE, 100, text -> "44")).isEqualTo("44");
    assertThat(tried).containsExactly("4", "33", "43");
  }

  @Test
  void itStopsWithItsBudgetAndARoughShrinkTriesNothing() {
    shrink("12345", Trials.Rule.ROUGH, 100, text -> "");
    shrink("12345", Trials.Rule.ONCE, 2, text -> "");
    assertThat(tried).hasSize(2);
    assertThat(new Digits("1"))
        .returns("1", Digits::canonicalText)
        .returns(3, digits -> digits.callOf(3));
  }

  /** The search gives the calls that fail, or nothing. A call of depth 0 is not fair. */
  private String shrink(String calls, Trials.Rule rule, int work, UnaryOperator<String> search) {
    CallShrinker.Edits<Digits> edits =
        new CallShrinker.Edits<>() {
          @Override
          public int[] size(Digits digits) {
            return new int[] {digits.text.chars().sum()};
          }

          @Override
          public Stream<Digits> simpler(Digits digits) {
            String lower =
                digits
                    .text
                    .chars()
                    .mapToObj(digit -> Character.toString(digit - 1))
                    .collect(Collectors.joining());
            return Stream.of(
                digits,
                digits.then(digits),
                new Digits(lower),
                new Digits(digits.text.substring(0, 1) + lower.substring(1)));
          }
        };
    return new CallShrinker<Digits, Digits>(edits, failure -> failure)
        .shrink(
            new Digits(calls),
            new Trials<>(new ScriptedSearch(), rule, new Budget(work, () -> 0, Watcher.PATIENT)),
            digits -> !digits.text.contains("0"),
            digits -> {
              tried.add(digits.text);
              return Optional.of(search.apply(digits.text))
                  .filter(text -> !text.isEmpty())
                  .map(Digits::new);
            })
        .text;
  }
}
