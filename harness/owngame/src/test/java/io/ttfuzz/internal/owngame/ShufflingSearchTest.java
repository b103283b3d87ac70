package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.FlakyMark;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.script.Play;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShufflingSearchTest {
  @Test
  void theSavedCaseOfASearchThatShufflesItsMovesFailsEveryCheck(@TempDir Path temp)
      throws IOException {
    Random chance = new Random(1);
    Adapter adapter =
        Runs.adapter(
            new PlantedGame("connect fail-high-exact shuffles") {
              private boolean isLucky;

              @Override
              public void forget() {
                super.forget();
                isLucky = chance.nextBoolean();
              }

              @Override
              public Result search(Toy toy, int depth) {
                if (isLucky) {
                  super.forget();
                }
                return super.search(toy, depth);
              }
            });
    Finding finding = Runs.firstFinding(adapter, FailureKind.VALUE);
    assertThat(finding.repeat()).isEqualTo(Repeat.FLAKY);
    assertThat(Runs.play(finding).calls()).hasSize(2);

    Path file =
        Files.writeString(
            temp.resolve("copied.play"), FlakyMark.file(finding.failure(), finding.repeat()));
    Driver<Play, PlayFailure> driver = Runs.driver(adapter, () -> 0);
    assertThat(
            Stream.generate(
                    () ->
                        driver
                            .run(driver.read(file, note -> {}), Watcher.PATIENT)
                            .under(Promise.WITNESS))
                .limit(20))
        .containsOnly(Status.FAILED);
  }
}
