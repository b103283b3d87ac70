package io.ttfuzz.internal.owngame.explore;

import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Draws from lists. */
public final class RandomPicks {
  private RandomPicks() {}

  public static <T> T any(List<T> items, SplitMix64 random) {
    return items.get(random.below(items.size()));
  }

  /** Returns different items in a random order. */
  public static <T> List<T> some(List<T> items, int most, SplitMix64 random) {
    List<T> shuffled = new ArrayList<>(items);
    int count = Math.min(most, items.size());
    for (int place = 0; place < count; place++) {
      Collections.swap(shuffled, place, random.between(place, items.size() - 1));
    }
    return shuffled.subList(0, count);
  }
}
