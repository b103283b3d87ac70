package io.ttfuzz.internal.owngame.keys;

import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.RandomWalk;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.PositionView;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.trace.keys.KeyChance;
import io.ttfuzz.internal.trace.keys.KeyChance.Proof;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what {@link KeyChance} needs to know of an adapter's key. It learns that from fixed
 * seeds, once, and in graphs of its own.
 */
public final class KeySample {

  private static final int GAMES = 16;

  private static final int GAMES_SAMPLED = 3;

  /** Collisions are rife if one position in so many has one. */
  private static final int RIFE = 5;

  private static final int LEAST_FOR_A_SHARE = 100;

  /**
   * What is known of the keys and the texts.
   *
   * @param letters how many pairs of a place and a letter vary among the texts
   */
  private record Sample(KeyChance chance, int letters) {}

  private final Rules rules;
  private @Nullable Sample sample;
  private @Nullable Boolean isFrequent;

  public KeySample(Rules rules) {
    this.rules = rules;
  }

  /** Tells whether an accident is so rare that it may excuse a search. */
  public boolean isRare() {
    return sample().chance().isRare();
  }

  /** Returns why one given collision is no accident, if that is known. */
  public Optional<Proof> against(Collision collision) {
    if (sample().chance().isLong()) {
      return Optional.of(Proof.LONG_KEY);
    } else if (isSmall(edits(collision))) {
      return Optional.of(Proof.NEARLY_ALIKE);
    }
    return isFrequent() ? Optional.of(Proof.FREQUENT) : Optional.empty();
  }

  /** Picks a collision that is no accident from all that there are among so many positions. */
  public Optional<Collision> pick(List<Collision> all, int positions) {
    if (all.isEmpty() || sample().chance().isLong()) {
      return all.stream().findFirst();
    }
    List<Integer> edits = all.stream().map(KeySample::edits).toList();
    for (int most = 0; isSmall(most); most++) {
      int limit = most;
      List<Collision> near =
          IntStream.range(0, all.size())
              .filter(each -> edits.get(each) <= limit)
              .mapToObj(all::get)
              .toList();
      double expected =
          positions
              * Math.min(positions / 2.0, KeyChance.differences(most, sample().letters()))
              / Math.pow(2, sample().chance().bits());
      if (KeyChance.areBeyondChance(near.size(), expected)) {
        return Optional.of(near.get(0));
      }
    }
    return isFrequent() ? all.stream().findFirst() : Optional.empty();
  }

  private boolean isSmall(int edits) {
    return sample().chance().areNearlyAlike(edits, sample().letters());
  }

  private static int edits(Collision collision) {
    return KeyChance.edits(collision.first().view().text(), collision.second().view().text());
  }

  private boolean isFrequent() {
    if (isFrequent == null) {
      isFrequent = isRare() ? recurs() : isRife();
    }
    return isFrequent;
  }

  private boolean recurs() {
    // Hardly any accident is expected here. In a small game, every walk may meet the same pair.
    Set<String> keys = new HashSet<>();
    for (int seed = 0; seed < GAMES && !KeyChance.areFrequent(keys.size(), 0); seed++) {
      study(
          seed,
          graph ->
              Collision.among(graph, 0).stream()
                  .map(collision -> collision.first().view().key())
                  .filter(key -> !keys.contains(key))
                  .findFirst()
                  .ifPresent(keys::add));
    }
    return KeyChance.areFrequent(keys.size(), 0);
  }

  /**
   * Where accidents are common, only a share of the positions that no one accident reaches says
   * anything.
   */
  private boolean isRife() {
    List<GraphPosition> positions = new ArrayList<>();
    List<Collision> collisions = new ArrayList<>();
    for (int seed = 0; seed < GAMES_SAMPLED; seed++) {
      study(
          seed,
          graph -> {
            graph.ask(List.copyOf(graph.positions()));
            collisions.addAll(Collision.among(graph, 0));
            positions.addAll(graph.positions());
          });
    }
    return RIFE * collisions.size() >= positions.size()
        && positions.size() >= LEAST_FOR_A_SHARE
        && KeyChance.areFrequent(
            collisions.size(), sample().chance().expectedAmong(positions.size()));
  }

  private void study(int seed, Consumer<PositionGraph> student) {
    try {
      student.accept(RandomWalk.wander(rules, seed));
    } catch (BadUndoException anotherFinding) {
      // The run's own cases report that, and this game tells nothing of the key.
    }
  }

  private Sample sample() {
    if (sample == null) {
      List<PositionView> views = new ArrayList<>();
      double bits = 0;
      for (int seed = 0;
          seed < (views.isEmpty() ? GAMES : GAMES_SAMPLED) && !new KeyChance(bits).isLong();
          seed++) {
        study(seed, graph -> graph.positions().forEach(position -> views.add(position.view)));
        bits = views.isEmpty() ? 0 : KeyWidth.of(views.stream().map(PositionView::key).toList());
      }
      Map<Integer, Set<Character>> letters = new HashMap<>();
      for (PositionView view : views) {
        for (int at = 0; at < view.text().length(); at++) {
          letters.computeIfAbsent(at, any -> new HashSet<>()).add(view.text().charAt(at));
        }
      }
      sample =
          new Sample(
              new KeyChance(bits),
              letters.values().stream().mapToInt(Set::size).filter(count -> count > 1).sum());
    }
    return sample;
  }
}
