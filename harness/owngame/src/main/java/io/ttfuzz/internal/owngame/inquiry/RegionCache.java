package io.ttfuzz.internal.owngame.inquiry;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.explore.Position;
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
  /** A case's calls in their region, or why they have none. */
  record Located(
      @Nullable RegionRunner runner, List<RegionRunner.Placed> calls, @Nullable String whyNot) {}

  private final Rules rules;
  private final Map<Moves, Position> known = new HashMap<>();

  RegionCache(Rules rules) {
    this.rules = rules;
  }

  Located locate(List<Play.Call> calls) {
    String whyNot = null;
    if (!calls.isEmpty() && !rules.abilities().searches()) {
      whyNot = "the adapter has no search";
    } else if (!calls.stream().map(Play.Call::moves).allMatch(known::containsKey)) {
      whyNot = explore(calls.stream().map(Play.Call::moves).toList());
    }
    if (calls.isEmpty() || whyNot != null) {
      return new Located(null, List.of(), whyNot);
    }
    List<RegionRunner.Placed> placed =
        calls.stream()
            .map(call -> new RegionRunner.Placed(call, requireNonNull(known.get(call.moves()))))
            .toList();
    return new Located(
        RegionRunner.of(
            rules, Region.from(placed.stream().map(RegionRunner.Placed::position).toList())),
        placed,
        null);
  }

  /** Returns why some lines have no region, or null. */
  private @Nullable String explore(List<Moves> lines) {
    PositionGraph graph = new PositionGraph(rules);
    Map<Moves, Position> tops = new LinkedHashMap<>();
    for (Moves line : lines) {
      String illegal = rules.whyIllegal(line);
      if (illegal != null) {
        return illegal;
      } else if (tops.computeIfAbsent(line, graph::at).isOver()) {
        return "the game is over " + line.where();
      }
    }
    Optional<Region> region =
        Region.below(graph, List.copyOf(tops.values()), PlayToken.MOST_POSITIONS);
    if (region.isEmpty()) {
      return Text.format(
          "more than %,d positions, or a cycle, can follow its calls", PlayToken.MOST_POSITIONS);
    }
    known.clear();
    known.putAll(tops);
    region.get().positions().stream()
        .filter(position -> !position.isOver())
        .forEach(position -> known.put(position.moves, position));
    return null;
  }
}
