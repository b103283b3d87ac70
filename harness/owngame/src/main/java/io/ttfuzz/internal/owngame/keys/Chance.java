package io.ttfuzz.internal.owngame.keys;

import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.RandomWalk;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.PositionView;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.trace.rule.KeyBits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * Tells collisions that chance can explain from those that it cannot. One unlucky set of Zobrist
 * numbers makes many pairs collide, so their count alone proves nothing. What it learns of a key,
 * it learns from fixed seeds, once, and in graphs of its own.
 */
public final class Chance {
  /** Why a collision is no accident. */
  public enum Proof {
    /** The key is too long for one, or is no hash. */
    LONG_KEY,
    /** The positions differ in so little that there are far fewer such differences than keys. */
    NEARLY_ALIKE,
    /** Unrelated games have far more collisions than a key of its length would. */
    FREQUENT
  }

  /** A thousand positions then collide in one game of 500. */
  private static final int RARE_BITS = 28;

  private static final int GAMES = 16;
  private static final int GAMES_WITH_COLLISIONS = 4;
  private static final int GAMES_SAMPLED = 3;

  /** Collisions are rife if one position in so many has one. */
  private static final int RIFE = 5;

  private static final int LEAST_FOR_A_SHARE = 100;
  private static final int MOST_EDITS = 3;

  /** The keys must outnumber the small differences so many times. */
  private static final double MARGIN = 128;

  private static final double NEGLIGIBLE = 1e-9;

  /**
   * What is known of the keys and the texts.
   *
   * @param letters how many pairs of a place and a letter vary among the texts
   */
  private record Sample(double bits, int letters) {}

  private final Rules rules;
  private @Nullable Sample sample;
  private @Nullable Boolean isFrequent;

  public Chance(Rules rules) {
    this.rules = rules;
  }

  /** Tells whether an accident is so rare that it may excuse a search. */
  public boolean isRare() {
    return sample().bits() >= RARE_BITS;
  }

  /** Returns why one given collision is no accident, if that is known. */
  public Optional<Proof> against(Collision collision) {
    if (sample().bits() >= KeyBits.LONG) {
      return Optional.of(Proof.LONG_KEY);
    } else if (isSmall(edits(collision))) {
      return Optional.of(Proof.NEARLY_ALIKE);
    }
    return isFrequent() ? Optional.of(Proof.FREQUENT) : Optional.empty();
  }

  /** Picks a collision that is no accident from all that there are among so many positions. */
  public Optional<Collision> pick(List<Collision> all, int positions) {
    if (all.isEmpty() || sample().bits() >= KeyBits.LONG) {
      return all.stream().findFirst();
    }
    List<Integer> edits = all.stream().map(Chance::edits).toList();
    for (int most = 0; isSmall(most); most++) {
      int limit = most;
      List<Collision> near =
          IntStream.range(0, all.size())
              .filter(each -> edits.get(each) <= limit)
              .mapToObj(all::get)
              .toList();
      double expected =
          positions * Math.min(positions / 2.0, differences(most)) / Math.pow(2, sample().bits());
      if (powerOverFactorial(expected, near.size()) <= NEGLIGIBLE && !near.isEmpty()) {
        return Optional.of(near.get(0));
      }
    }
    return isFrequent() ? all.stream().findFirst() : Optional.empty();
  }

  private boolean isSmall(int edits) {
    return edits <= MOST_EDITS && MARGIN * differences(edits) <= Math.pow(2, sample().bits());
  }

  /** Returns about how many ways there are to change a text in so many letters. */
  private double differences(int edits) {
    return Math.max(1, powerOverFactorial(sample().letters(), edits));
  }

  /** This also bounds the odds of so many events, where so many are expected. */
  private static double powerOverFactorial(double base, int count) {
    return Math.exp(
        IntStream.rangeClosed(1, count).mapToDouble(factor -> Math.log(base / factor)).sum());
  }

  private static int edits(Collision collision) {
    int edits =
        new LevenshteinDistance(MOST_EDITS)
            .apply(collision.first().view().text(), collision.second().view().text());
    return edits < 0 ? MOST_EDITS + 1 : edits;
  }

  private boolean isFrequent() {
    if (isFrequent == null) {
      isFrequent = isRare() ? recurs() : isRife();
    }
    return isFrequent;
  }

  private boolean recurs() {
    // In a small game, every walk may meet the same pair.
    Set<String> keys = new HashSet<>();
    for (int seed = 0; seed < GAMES && keys.size() < GAMES_WITH_COLLISIONS; seed++) {
      study(
          seed,
          graph ->
              Collision.among(graph, 0).stream()
                  .map(collision -> collision.first().view().key())
                  .filter(key -> !keys.contains(key))
                  .findFirst()
                  .ifPresent(keys::add));
    }
    return keys.size() >= GAMES_WITH_COLLISIONS;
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
        && RIFE * RIFE * positions.size() <= Math.pow(2, sample().bits());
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
          seed < (views.isEmpty() ? GAMES : GAMES_SAMPLED) && bits < KeyBits.LONG;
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
              bits, letters.values().stream().mapToInt(Set::size).filter(count -> count > 1).sum());
    }
    return sample;
  }
}
