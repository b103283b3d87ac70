package io.ttfuzz.internal.owngame.explore;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.rules.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Fills a graph with positions that are alike or nearly so, which random play seldom meets. It
 * knows nothing of any game but the texts of its positions and moves.
 */
public final class RandomWalk {
  private static final int[] GAME_LENGTHS = {8, 20, 30, 40, 60, 90};
  private static final int MEETINGS = 4;

  private static final int STEERED_PLIES = 3;
  private static final int MOST_GLANCES = 48;
  private static final int TWINS_FOLLOWED = 1;
  private static final int LEGS_FOLLOWED = 3;
  private static final int PLIES_OF_LEG = 16;
  private static final int PIECE = 3;

  private final PositionGraph graph;
  private final SplitMix64 random;

  private RandomWalk(PositionGraph graph, long seed) {
    this.graph = graph;
    random = new SplitMix64(seed);
  }

  public static PositionGraph wander(Rules rules, long seed) {
    PositionGraph graph = new PositionGraph(rules);
    RandomWalk wanderer = new RandomWalk(graph, seed);
    wanderer.playGame();
    wanderer.followTwins();
    return graph;
  }

  /** Puts last the twins that differ only in numbers, since those are mostly counters of moves. */
  public static List<PositionGraph.Twins> likeliestFirst(List<PositionGraph.Twins> twins) {
    return twins.stream().sorted(Comparator.comparing(RandomWalk::differOnlyInNumbers)).toList();
  }

  private void playGame() {
    int length = random.pick(GAME_LENGTHS);
    List<GraphPosition> game = new ArrayList<>(List.of(graph.start()));
    List<String> played = new ArrayList<>();
    for (GraphPosition here = graph.start(); !here.isOver() && played.size() < length; ) {
      played.add(RandomPicks.any(here.moveNames(), random));
      here = graph.after(here, played.get(played.size() - 1));
      game.add(here);
    }
    // Going backward, the adapter has only to undo.
    for (int end = played.size(); end >= 0; end--) {
      if (random.below(played.size() + 1) < MEETINGS) {
        steer(stroll(game.get(end), random.between(1, 2)), stroll(game.get(end), random.below(3)));
      }
      if (end >= 3) {
        playWhileLegal(
            game.get(end - 3),
            List.of(played.get(end - 1), played.get(end - 2), played.get(end - 3)));
      }
    }
  }

  private void playWhileLegal(GraphPosition from, List<String> moves) {
    GraphPosition here = from;
    for (int ply = 0; ply < moves.size() && here.moveNames().contains(moves.get(ply)); ply++) {
      here = graph.after(here, moves.get(ply));
    }
  }

  private GraphPosition stroll(GraphPosition from, int plies) {
    return plies == 0 || from.isOver()
        ? from
        : stroll(graph.after(from, RandomPicks.any(from.moveNames(), random)), plies - 1);
  }

  /** Takes the moves after which the text is most like a target's. */
  private void steer(GraphPosition from, GraphPosition target) {
    Set<GraphPosition> passed = new HashSet<>();
    GraphPosition here = from;
    for (int ply = 0; ply < STEERED_PLIES && !here.isOver() && passed.add(here); ply++) {
      List<GraphPosition> children =
          graph.glance(here, RandomPicks.some(here.moveNames(), MOST_GLANCES, random));
      if (children.contains(target)) {
        return;
      }
      boolean areAligned =
          children.stream()
              .allMatch(child -> child.view.text().length() == target.view.text().length());
      Set<String> wanted = pieces(target, areAligned);
      here =
          Collections.max(
              children,
              Comparator.comparing(
                  child -> pieces(child, areAligned).stream().filter(wanted::contains).count()));
      graph.ask(List.of(here));
    }
  }

  /**
   * Returns a text's pieces: each letter with its place if texts line up, and else every three
   * letters.
   */
  private static Set<String> pieces(GraphPosition position, boolean areAligned) {
    String text = position.view.text();
    Set<String> pieces = new HashSet<>();
    for (int at = 0; at < text.length(); at++) {
      pieces.add(
          areAligned
              ? text.charAt(at) + Integer.toString(at)
              : text.substring(at, Math.min(text.length(), at + PIECE)));
    }
    return pieces;
  }

  /** Plays the same moves on twins, since a right such as castling can take long to matter. */
  private void followTwins() {
    for (PositionGraph.Twins pair :
        likeliestFirst(graph.twins()).stream().limit(TWINS_FOLLOWED).toList()) {
      graph.ask(List.of(pair.first(), pair.second()));
      PositionGraph.Twins now = pair;
      for (int legs = !differOnlyInNumbers(pair) ? LEGS_FOLLOWED : random.oneIn(4) ? 1 : 0;
          legs > 0;
          legs--) {
        now = lastTwinsAlong(now);
      }
    }
  }

  /**
   * Plays on from the first, and then the same from the second, for as long as that gives twins.
   */
  private PositionGraph.Twins lastTwinsAlong(PositionGraph.Twins pair) {
    List<String> moves = new ArrayList<>();
    List<GraphPosition> firsts = new ArrayList<>();
    for (GraphPosition here = pair.first(); !here.isOver() && moves.size() < PLIES_OF_LEG; ) {
      moves.add(RandomPicks.any(here.moveNames(), random));
      here = graph.after(here, moves.get(moves.size() - 1));
      firsts.add(here);
    }
    PositionGraph.Twins last = pair;
    for (int ply = 0;
        ply < moves.size() && last.second().moveNames().contains(moves.get(ply));
        ply++) {
      GraphPosition second = graph.after(last.second(), moves.get(ply));
      if (second.equals(firsts.get(ply)) || !second.view.key().equals(firsts.get(ply).view.key())) {
        break;
      }
      last = new PositionGraph.Twins(firsts.get(ply), second);
    }
    return last;
  }

  private static boolean differOnlyInNumbers(PositionGraph.Twins pair) {
    return pair.first()
        .view
        .identity()
        .replaceAll("\\d+", "0")
        .equals(pair.second().view.identity().replaceAll("\\d+", "0"));
  }
}
