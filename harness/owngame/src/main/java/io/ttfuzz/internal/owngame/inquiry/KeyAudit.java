package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.keys.KeySample;
import io.ttfuzz.internal.owngame.script.Moves;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the keys of one graph's positions show.
 *
 * @param byChance how many pairs share a key, if none of them is a failure
 * @param accidents the pairs whose common key is a rare accident. No table can be asked to tell
 *     them apart
 */
record KeyAudit(
    List<PlayFailure> failures,
    int positions,
    int transpositions,
    int byChance,
    List<PositionGraph.Twins> accidents) {
  /**
   * Audits a graph, which can ask nothing more afterwards. The budget is that of {@link
   * Collision#among}.
   */
  static KeyAudit of(Adapter adapter, PositionGraph graph, int budget) {
    List<Collision> collisions = Collision.among(graph, budget);
    // A bad undo on the way back belongs to this case, and not to the worker's next.
    adapter.rules().visit(Moves.NONE, false);
    KeySample chance = adapter.chance();
    Optional<PlayFailure> picked =
        chance.pick(collisions, graph.positions().size()).map(PlayFailure.OfKey::of);
    return new KeyAudit(
        Stream.concat(PlayFailure.OfKey.ofStrayKey(graph).stream(), picked.stream()).toList(),
        graph.positions().size(),
        graph.transpositions(),
        picked.isPresent() ? 0 : collisions.size(),
        collisions.stream()
            .filter(collision -> chance.isRare() && chance.against(collision).isEmpty())
            .map(
                collision ->
                    new PositionGraph.Twins(
                        graph.of(collision.first()), graph.of(collision.second())))
            .toList());
  }

  /** Adds it to a search's counts, and returns its failures. */
  List<PlayFailure> countIn(Tally tally) {
    tally.count(Counts.POSITIONS, positions);
    tally.count(Counts.TRANSPOSITIONS, transpositions);
    if (byChance > 0) {
      tally.count(Counts.BY_CHANCE, byChance);
    }
    return failures;
  }
}
