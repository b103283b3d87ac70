package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Excerpt;
import io.ttfuzz.internal.trace.judgement.HitProfile;
import io.ttfuzz.internal.trace.judgement.Judgement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs an engine again, to learn what one trace cannot show. Each rerun has a process of its own.
 */
final class EngineReruns<C extends CallList<C>> {
  private static final int MOST_CALLS_UNSTOPPED = 3;

  private final TracedEngine<C> engine;
  private final List<C> sample = new ArrayList<>();
  private @Nullable HitProfile usual;

  EngineReruns(TracedEngine<C> engine) {
    this.engine = engine;
  }

  /** Returns those that bear on a case that has just been played into a trace. */
  Reruns on(C played, EngineTrace trace) {
    List<Integer> starts = trace.starts();
    return new Reruns() {
      @Override
      public HitProfile usual() {
        return EngineReruns.this.usual();
      }

      @Override
      public Map<Integer, Boolean> finished(Set<Integer> stopped) {
        Excerpt asStopped = trace.excerpt(stopped);
        Map<Integer, Boolean> finished = new HashMap<>();
        stopped.stream()
            .collect(
                Collectors.groupingBy(
                    node -> searchOf(node, starts), TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .limit(MOST_CALLS_UNSTOPPED)
            .forEach(
                each ->
                    compare(played, starts, each.getKey(), each.getValue(), asStopped, finished));
        return finished;
      }
    };
  }

  /** Tells whether the engine empties its table, so that some calls do the same a second time. */
  boolean forgets(C calls) {
    long atFirst = unbackedIn(calls);
    return unbackedIn(calls) <= atFirst;
  }

  /** The same for single calls, so that the process stays too young for a bug of its age. */
  boolean forgetsLastCalls(C played) {
    usual();
    engine.restart();
    boolean forgets =
        Stream.concat(Stream.of(played), sample.stream())
            .filter(calls -> calls.count() > 0)
            .allMatch(calls -> forgets(calls.without(0, calls.count() - 1)));
    engine.restart();
    return forgets;
  }

  /** Returns which of a case's searches has a node. */
  static int searchOf(int node, List<Integer> starts) {
    return Math.max(0, (int) starts.stream().filter(start -> start <= node).count() - 1);
  }

  private long unbackedIn(C calls) {
    engine.play(calls);
    Judgement judgement = engine.trace().judge(Reruns.NONE);
    return judgement.profile.all() + judgement.count(Doubt.UNSTORED_ENTRIES.count);
  }

  private HitProfile usual() {
    if (usual == null) {
      usual = HitProfile.NONE;
      for (Supplier<C> play : engine.sample()) {
        engine.restart();
        sample.add(play.get());
        usual = usual.plus(engine.trace().judge(Reruns.NONE).profile);
        engine.restart();
      }
    }
    return usual;
  }

  private void compare(
      C played,
      List<Integer> starts,
      int search,
      List<Integer> nodes,
      Excerpt asStopped,
      Map<Integer, Boolean> finished) {
    Optional<C> longer =
        search + 1 < starts.size()
            ? engine.unstopped(
                played, played.callOf(search), starts.get(search + 1) - starts.get(search))
            : Optional.empty();
    if (longer.isEmpty()) {
      return;
    }
    engine.restart();
    engine.play(longer.get());
    List<Integer> otherStarts = engine.trace().starts();
    if (otherStarts.size() == search + 2 && !engine.trace().isRefused()) {
      int shift = otherStarts.get(search) - starts.get(search);
      Excerpt goingOn =
          engine
              .trace()
              .excerpt(nodes.stream().map(node -> node + shift).collect(Collectors.toSet()));
      nodes.forEach(
          node ->
              asStopped
                  .didTheSame(node, goingOn, node + shift)
                  .ifPresent(same -> finished.put(node, same)));
    }

    engine.restart();
  }
}
