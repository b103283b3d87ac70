package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search that adds 7 to every value, on a clock that only its calls move. */
class SlowSearchTest {
  private long millis;
  private int calls;

  @ParameterizedTest
  @CsvSource({"1200, STEADY", "400, STEADY", "20000, UNCONFIRMED"})
  void itsFindingComesWithinTheBudgetAndIsNeverFlaky(int millisPerCall, Repeat repeat) {
    Adapter adapter = adapter(millisPerCall);
    PlayFailure seen = Runs.failures(adapter, 1, new Tally()).findFirst().orElseThrow();
    millis = 0;

    Finding finding = driver(adapter).minimize(seen, Watcher.PATIENT);

    assertThat(finding.repeat()).isEqualTo(repeat);
    assertThat(finding.cause()).isEqualTo("wrong-value");
    assertThat(Runs.text(finding)).doesNotContain("flaky");
    assertThat(millis).isLessThanOrEqualTo(36_000L + millisPerCall);
  }

  @Test
  void checkingAFileTakesOneBudgetToo() {
    Adapter adapter = adapter(400);
    PlayFailure seen = Runs.run(adapter, "search depth 2 after 0 4 1 2").failures().get(0);

    assertThat(driver(adapter).examine(seen, Watcher.PATIENT).repeat()).isEqualTo(Repeat.STEADY);
    assertThat(calls).isLessThan(30);
  }

  private Driver<Play, PlayFailure> driver(Adapter adapter) {
    return Runs.driver(adapter, () -> TimeUnit.MILLISECONDS.toNanos(millis));
  }

  private Adapter adapter(int millisPerCall) {
    return Runs.adapter(
        new PlantedGame("noughts") {
          @Override
          public Result search(Toy toy, int depth) {
            millis += millisPerCall;
            calls++;
            return Result.of(super.search(toy, depth).value() + 7);
          }
        });
  }
}
