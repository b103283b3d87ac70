package io.ttfuzz.internal.tracedrun;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.check.Use;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UseWarningsTest {
  /**
   * Each use has its share of all opportunities, of the recent ones and of those from earlier
   * calls, in percent.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      300 | 45 45 45 | 45 45 45 | 45 45 45 | 45 45 45 |
      299 | 0 0 0 | 0 0 0 | 0 0 0 | 0 0 0 |
      300 | 40 40 40 | 40 40 40 | 1 1 1 | 90 90 90 | > in place of >=
      300 | 90 90 90 | 9 9 9 | 50 50 50 | 90 90 90 | upper bounds are stored
      300 | 14 14 14 | 90 90 90 | 50 50 50 | 90 90 90 | lower bounds are stored
      300 | 90 90 90 | 90 90 90 | 90 90 90 | 31 31 31 | move is tried first. For example, this
      300 | 10 80 10 | 10 80 10 | 10 80 10 | 30 90 30 | crowded
      300 | 12 20 0 | 12 20 0 | 12 20 0 | 90 90 90 | emptied for each call
      300 | 12 20 2 | 12 20 2 | 12 20 2 | 90 90 90 |
      """)
  void aLowShareGetsTheOneWarningThatFits(
      long opportunities, String high, String low, String equal, String move, String warning) {
    Map<String, Long> counts = new HashMap<>();
    List<String> shares = List.of(high, low, equal, move);
    for (int place = 0; place < shares.size(); place++) {
      for (Use.Age age : Use.Age.values()) {
        long count = age == Use.Age.ANY ? opportunities : 100;
        counts.put(Use.values()[place].opportunities(age), count);
        counts.put(
            Use.values()[place].taken(age),
            count * Long.parseLong(shares.get(place).split(" ", -1)[age.ordinal()]) / 100);
      }
    }
    assertThat(new UseWarnings(counts, Map.of("refutation", "this")).warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(each -> each.contains(warning));
  }
}
