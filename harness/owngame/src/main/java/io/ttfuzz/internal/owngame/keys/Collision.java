package io.ttfuzz.internal.owngame.keys;

import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.RandomWalk;
import io.ttfuzz.internal.owngame.rules.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two positions with one key that a search can tell apart.
 *
 * @param plies how far down their evals or their numbers of moves first differ
 */
public record Collision(Visit first, Visit second, int plies) {
  private static final int TWINS_ASKED = 6;
  private static final int TWINS_SEARCHED = 40;

  /**
   * Returns those twins of a graph that are no mirror images, as far as a budget shows.
   *
   * @param budget how many positions below them may be looked at
   */
  public static List<Collision> among(PositionGraph graph, int budget) {
    List<PositionGraph.Twins> all = RandomWalk.likeliestFirst(graph.twins());
    graph.ask(
        all.stream()
            .limit(TWINS_ASKED)
            .flatMap(twins -> Stream.of(twins.first(), twins.second()))
            .toList());
    SubtreeComparison subtrees = new SubtreeComparison(graph, budget);
    List<Collision> found = new ArrayList<>();
    for (int place = 0; place < all.size(); place++) {
      GraphPosition first = all.get(place).first();
      GraphPosition second = all.get(place).second();
      // A key that was kept up wrongly is a finding already, and no fault of what the key is made
      // of.
      if (Stream.of(first, second)
          .allMatch(
              position ->
                  position.hasChoices() && position.view.key().equals(position.view.freshKey()))) {
        subtrees
            .pliesApart(first, second, place < TWINS_SEARCHED && found.isEmpty())
            .ifPresent(plies -> found.add(new Collision(first.visit(), second.visit(), plies)));
      }
    }
    found.sort(Comparator.comparing(Collision::plies));
    return found;
  }
}
