package io.ttfuzz.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.LimitException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotsTest {
  @Test
  void pairsOfAGameTooLargeToNumberStillGetSlotsOfTheirOwn() {
    Slots slots = new Slots();
    slots.load(FlatGame.frozenCopy(CaseFile.parse("a 0 b\nb 0").game()), 10_000_000);
    int[] depths = new Random(1).ints(0, 10_000_000).distinct().limit(200_000).toArray();
    int[] first = IntStream.of(depths).map(depth -> slots.of(1, depth)).toArray();
    assertThat(IntStream.of(first).distinct().count()).isEqualTo(depths.length);
    assertThat(IntStream.of(first).max().orElseThrow()).isLessThan(slots.count());
    assertThat(
            Arrays.equals(IntStream.of(depths).map(depth -> slots.of(1, depth)).toArray(), first))
        .isTrue();
  }

  @Test
  void tooManyPairsAreRefusedBeforeTheTableIsFull() {
    Slots slots = new Slots();
    slots.load(FlatGame.frozenCopy(CaseFile.parse("a 0").game()), 10_000_000);
    IntStream.range(0, 3_000_000).forEach(depth -> slots.of(0, depth));
    assertThatThrownBy(() -> slots.of(0, 3_000_000))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("3,000,000");
  }
}
