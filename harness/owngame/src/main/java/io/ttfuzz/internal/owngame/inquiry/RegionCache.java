package io.ttfuzz.internal.owngame.inquiry;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the region of calls that are given move by move. It keeps the last, for the cases that are
 * shrunk from them.
 */
final class RegionCache {
  private static final String TOO_LARGE =
      Text.format("more than %,d positions, or a cycle, can follow", PlayToken.MOST_POSITIONS);

  /**
   * A case's calls in their region.
   *
   * @param runner null if no call can be made
   * @param calls those that can
   * @param whyNot why the others cannot, by their moves
   */
  record Located(
      @Nullable RegionRunner runner, List<RegionRunner.Placed> calls, Map<Moves, String> whyNot) {}

  private final Adapter adapter;
  private final Rules rules;
  private final Map<Moves, GraphPosition> known = new HashMap<>();
  private final Map<Moves, String> whyNot = new HashMap<>();
  private List<PositionGraph.Twins> accidents = List.of();

  RegionCache(Adapter adapter) {
    this.adapter = adapter;
    rules = adapter.rules();
  }

  Located locate(List<Play.Call> calls) {
    List<Moves> lines = calls.stream().map(Play.Call::moves).distinct().toList();
    if (!rules.abilities().searches()) {
      lines.forEach(line -> whyNot.put(line, "the adapter has no search"));
    } else if (!lines.stream()
        .allMatch(line -> known.containsKey(line) || whyNot.containsKey(line))) {
      whyNot.clear();
      explore(lines);
    }
    List<RegionRunner.Placed> placed =
        calls.stream()
            .filter(call -> !whyNot.containsKey(call.moves()))
            .map(call -> new RegionRunner.Placed(call, requireNonNull(known.get(call.moves()))))
            .toList();
    return new Located(
        placed.isEmpty()
            ? null
            : RegionRunner.of(
                rules,
                Region.from(placed.stream().map(RegionRunner.Placed::position).toList()),
                accidents),
        placed,
        Map.copyOf(whyNot));
  }

  private void explore(List<Moves> lines) {
    if (exploreTogether(lines)) {
      return;
    }
    for (Moves line : lines) {
      if (!whyNot.containsKey(line) && (lines.size() == 1 || !exploreTogether(List.of(line)))) {
        whyNot.put(line, TOO_LARGE + " it");
      }
    }
    if (!exploreTogether(lines)) {
      lines.forEach(line -> whyNot.putIfAbsent(line, TOO_LARGE + " the calls together"));
    }
  }

  /** Tells whether those lines that lead to a game that goes on have one region. */
  private boolean exploreTogether(List<Moves> lines) {
    known.clear();
    PositionGraph graph = new PositionGraph(rules);
    Map<Moves, GraphPosition> tops = new LinkedHashMap<>();
    for (Moves line : lines) {
      String why = whyNot.containsKey(line) ? whyNot.get(line) : rules.whyIllegal(line);
      if (why == null && !tops.computeIfAbsent(line, graph::at).isOver()) {
        continue;
      }
      tops.remove(line);
      whyNot.put(line, why == null ? "the game is over " + line.where() : why);
    }
    Optional<Region> region =
        Region.below(graph, List.copyOf(tops.values()), PlayToken.MOST_POSITIONS);
    if (region.isPresent()) {
      accidents = KeyAudit.of(adapter, graph, PlayResult.BUDGET).accidents();
      known.putAll(tops);
      region.get().positions().stream()
          .filter(position -> !position.isOver())
          .forEach(position -> known.put(position.moves, position));
    }
    return region.isPresent();
  }
}
