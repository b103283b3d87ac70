package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.StoppedException;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import org.junit.jupiter.api.Test;

class StoppedRunTest {
  private int searches;

  private Adapter wrongBy(int error) {
    return Runs.adapter(
        new PlantedGame("noughts") {
          @Override
          public Result search(Toy toy, int depth) {
            searches++;
            return Result.of(super.search(toy, depth).value() + error);
          }
        });
  }

  @Test
  void exploringEndsWithTheRun() {
    Adapter adapter = wrongBy(0);
    int[] askings = {0};
    adapter.rules().stopWhen(() -> ++askings[0] > 20);

    assertThatThrownBy(() -> Runs.failures(adapter, 1, new Tally()).forEach(any -> {}))
        .isInstanceOf(StoppedException.class);
    assertThat(askings[0]).isEqualTo(21);
  }

  @Test
  void aWrongAnswerIsNotLostWithTheRestOfItsCase() {
    Adapter adapter = wrongBy(7);
    adapter.rules().stopWhen(() -> searches > 0);

    assertThat(
            Runs.run(adapter, "search depth 1 after 0 4 1 2\nsearch depth 1 after 0 4 1 2 6")
                .failures())
        .hasSize(1);
    assertThat(searches).isOne();
  }
}
