package io.ttfuzz.internal.owngame.keys;

import io.ttfuzz.internal.owngame.explore.Atlas;
import io.ttfuzz.internal.owngame.explore.Spot;
import io.ttfuzz.internal.owngame.explore.Wanderer;
import io.ttfuzz.internal.owngame.rules.Sighting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two positions with one key that a search can tell apart.
 *
 * @param plies how far down their evals or their numbers of moves first differ
 */
public record Collision(Sighting first, Sighting second, int plies) {
  private static final int TWINS_ASKED = 6;
  private static final int TWINS_SEARCHED = 40;

  /**
   * Returns those twins of an atlas that are no mirror images, as far as a budget shows.
   *
   * @param budget how many positions below them may be looked at
   */
  public static List<Collision> among(Atlas atlas, int budget) {
    List<Atlas.Twins> all = Wanderer.likeliestFirst(atlas.twins());
    atlas.ask(
        all.stream()
            .limit(TWINS_ASKED)
            .flatMap(twins -> Stream.of(twins.first(), twins.second()))
            .toList());
    Outlooks outlooks = new Outlooks(atlas, budget);
    List<Collision> found = new ArrayList<>();
    for (int place = 0; place < all.size(); place++) {
      Spot first = all.get(place).first();
      Spot second = all.get(place).second();
      // A key that was kept up wrongly is a finding already, and no fault of what the key is made
      // of.
      if (Stream.of(first, second)
          .allMatch(spot -> spot.hasChoices() && spot.look.key().equals(spot.look.freshKey()))) {
        outlooks
            .pliesApart(first, second, place < TWINS_SEARCHED && found.isEmpty())
            .ifPresent(
                plies -> found.add(new Collision(first.sighting(), second.sighting(), plies)));
      }
    }
    found.sort(Comparator.comparing(Collision::plies));
    return found;
  }
}
