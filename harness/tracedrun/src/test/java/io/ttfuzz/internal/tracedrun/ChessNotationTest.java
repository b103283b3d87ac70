package io.ttfuzz.internal.tracedrun;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.read.TraceRecording;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChessNotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      4k3/8/8/8/4P3/8/8/4K3 b - e3 0 1 | 1 | 4k3/8/8/8/4P3/8/8/4K3 b - - 0 9 | 2 |
      4k3/8/8/8/4P3/8/8/4K3 b - e3 0 1 | 1 | 4k3/8/8/8/4P3/8/8/4K3 b - - 4 9 | 1 |
      4k3/8/8/8/4P3/8/8/4K3 b - - 0 1 | 1 | 4k3/8/8/8/4P3/8/8/4K3 b - - 20 1 | 2 |
      4k3/8/8/8/4P3/8/8/4K3 b - - 0 1 | 1 | 4k3/8/8/8/4P3/8/8/4K3 b - - 0 7 | 2 | TWO_KEYS_ONE_POSITION
      4k3/8/8/8/3pP3/8/8/4K3 b - e3 0 1 | 1 | 4k3/8/8/8/3pP3/8/8/4K3 b - - 0 1 | 1 | ONE_KEY_TWO_POSITIONS
      3k4/8/8/8/3pP3/8/8/3RK3 b - e3 0 1 | 1 | 3k4/8/8/8/3pP3/8/8/3RK3 b - - 0 1 | 1 |
      4k3/8/8/8/8/8/8/4K2R w K - 0 1 | 1 | 4k3/8/8/8/8/8/8/4K2R w - - 0 1 | 1 | ONE_KEY_TWO_POSITIONS
      4k3/8/8/8/8/8/8/6K1[] b - - 3 15 | 1 | 4k3/8/8/8/8/8/8/6K1[] b - - 5 15 | 1 |
      4k3/8/8/8/8/8/8/6K1[] b - - 3 15 | 1 | 4k3/8/8/8/8/8/8/6K1[] b - - 25 15 | 2 |
      4k3/8/8/8/8/8/8/6K1[] b - - 3 15 | 1 | 4k3/8/8/8/8/8/8/6K1[] b - - 3 15 | 2 | TWO_KEYS_ONE_POSITION
      4k3/8/8/8/8/8/8/6K1[P] b - - 3 15 | 1 | 4k3/8/8/8/8/8/8/6K1[] b - - 3 15 | 1 | ONE_KEY_TWO_POSITIONS
      4k3/8/8/8/8/8/8/Q~5K1[] b - - 3 15 | 1 | 4k3/8/8/8/8/8/8/Q5K1[] b - - 3 15 | 1 | ONE_KEY_TWO_POSITIONS
      4k3/8/8/8/4P3/8/8/6K1[] b - e3 0 1 | 1 | 4k3/8/8/8/4P3/8/8/6K1[] b - - 0 1 | 1 |
      4k3/8/8/8/8/8/8/6K1 b - - 3+3 0 1 | 1 | 4k3/8/8/8/8/8/8/6K1 b - - 3+2 0 1 | 1 | ONE_KEY_TWO_POSITIONS
      4k3/8/8/8/8/8/8/6K1 b - - 3+3 0 1 | 1 | 4k3/8/8/8/8/8/8/6K1 b - - 3+3 20 1 | 2 |
      4k/5/5/+P4/K4 b 2Pr 7 | 1 | 4k/5/5/+P4/K4 b 2Pr 9 | 1 |
      4k/5/5/+P4/K4 b 2Pr 7 | 1 | 4k/5/5/+P4/K4 b 2Pr 9 | 2 |
      4k/5/5/+P4/K4 b 2Pr 7 | 1 | 4k/5/5/+P4/K4 b 3Pr 7 | 1 | ONE_KEY_TWO_POSITIONS
      x2/3/2o b 7 | 1 | x2/3/2o b 9 | 1 | ONE_KEY_TWO_POSITIONS
      x../.../..o b - 7 | 1 | x../.../..o b - 9 | 1 | ONE_KEY_TWO_POSITIONS
      """)
  void aFenIsKnownByWhatATableMayGoBy(
      String first, int key, String second, int otherKey, String causes) {
    String node = "ttf enter 0 1 0 1 %d123456789abcdef %s\nttf leave 1\n";
    TraceRecording trace =
        TraceRecording.of(node.formatted(key, first) + node.formatted(otherKey, second));
    Judgement judgement = judge(trace);
    assertThat(judgement.exhibits)
        .map(exhibit -> exhibit.cause().name())
        .isEqualTo(Stream.ofNullable(causes).toList());
    assertThat(judgement.question()).isEmpty();
  }

  private static Judgement judge(TraceRecording trace) {
    Checker checker = new Checker(EngineTrace.NOTATION, 1 << 26, false);
    trace.playTo(checker);
    return checker.conclude(trace, Reruns.NONE);
  }

  /** Only the hit's own count matters, and a FEN without one has none to mix in. */
  @ParameterizedTest
  @CsvSource({"3, 0", "'', 0", "18, 1"})
  void aLateClockMayBeMixedIntoAKeyThatIsNotPrinted(String clock, long byChance) {
    String others =
        IntStream.range(0, 600)
            .mapToObj(each -> "ttf enter 0 0 0 1 - p" + each + "\nttf leave 7\n")
            .collect(Collectors.joining());
    TraceRecording trace =
        TraceRecording.of(
            others
                + "ttf enter 0 0 0 1 - 4k3/8/8/8/8/8/8/3K3R w - - 10\nttf leave 7\n"
                + "ttf enter 0 0 0 1 - 4k3/8/8/8/8/8/8/4K2R w - - "
                + clock
                + "\nttf hit 7\nttf leave 7\n");
    Judgement judgement = judge(trace);
    assertThat(judgement.count(Judgement.BY_CHANCE))
        .isEqualTo(byChance)
        .isEqualTo(1 - judgement.exhibits.size());
  }
}
