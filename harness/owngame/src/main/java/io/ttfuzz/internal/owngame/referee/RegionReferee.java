package io.ttfuzz.internal.owngame.referee;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Witness;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.Convention;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Hands a region to the oracle, and translates between the two. An extra turn becomes a forced pass
 * by the other side. That costs the oracle a ply that the search need not spend, which only makes
 * it more lenient.
 */
public final class RegionReferee {
  private static final int ALPHA = -Game.INFINITY;
  private static final int BETA = Game.INFINITY;

  /**
   * What a result can be, in the adapter's own numbers.
   *
   * @param values ascending
   * @param nearest the one of them that is nearest to what was claimed
   * @param line the best play that ends in that value, each move with the position after it
   * @param isAnEval whether any position of the region has the claimed value
   */
  public record Justified(
      List<Double> values,
      double nearest,
      List<Map.Entry<String, GraphPosition>> line,
      boolean isAnEval) {}

  private final Region region;
  private final Convention convention;
  private final Ranks ranks;
  private final Map<GraphPosition, Integer> nodes = new HashMap<>();
  private final Map<CallPlanner.Planned, Integer> plainValues = new HashMap<>();
  private final Oracle oracle;

  public RegionReferee(Region region, Convention convention) {
    this.region = region;
    this.convention = convention;
    ranks =
        new Ranks(region.positions().stream().mapToDouble(position -> position.score(convention)));
    region.positions().forEach(position -> nodes.put(position, nodes.size()));
    FlatGame game = new FlatGame(nodes.size(), nodes.size());
    List<GraphPosition> afterPasses = new ArrayList<>();
    for (GraphPosition position : region.positions()) {
      game.addNode(colour(position), colour(position) * score(position));
      for (GraphPosition child : position.children()) {
        if (colour(child) == colour(position)) {
          game.addMove(nodes.size() + afterPasses.size());
          afterPasses.add(child);
        } else {
          game.addMove(node(child));
        }
      }
    }
    for (GraphPosition child : afterPasses) {
      game.addNode(-colour(child), colour(child) * score(child));
      game.addMove(node(child));
    }
    oracle = Oracle.of(game.freeze());
  }

  public Region region() {
    return region;
  }

  public Convention convention() {
    return convention;
  }

  public PlayRuling rule(Play.Call call, GraphPosition position, Answer answer) {
    if (answer instanceof Answer.Missing missing) {
      return new PlayRuling(
          call,
          position,
          answer,
          Verdict.UNSOUND,
          missing.why().reason().isTimeout() ? Flaw.TIMEOUT : Flaw.CRASH);
    }
    if (call.stop() > 0) {
      // Its answer means nothing. What it leaves in the table shows in later calls.
      return new PlayRuling(call, position, answer, Verdict.AGREES, null);
    }
    Answer.Found found = (Answer.Found) answer;
    int depth = call.depth();
    Verdict ofValue =
        found.hasValue() ? ofValue(position, depth, rank(found, position)) : Verdict.AGREES;
    int move = found.move() == null ? -1 : position.moveNames().indexOf(found.move());
    if (ofValue.worseThan(Verdict.WITNESSED)) {
      return new PlayRuling(call, position, answer, ofValue, Flaw.WRONG_VALUE);
    } else if (found.move() != null && move < 0) {
      return new PlayRuling(call, position, answer, Verdict.UNSOUND, Flaw.ILLEGAL_MOVE);
    } else if (found.move() != null) {
      Verdict ofMove =
          found.hasValue()
              ? oracle.ofMove(node(position), ALPHA, BETA, depth, rank(found, position), move)
              : ofMoveAlone(position, depth, move);
      if (ofMove.worseThan(Verdict.WITNESSED)) {
        return new PlayRuling(call, position, answer, ofMove, Flaw.WRONG_MOVE);
      }
    }
    int claimed =
        found.hasValue()
            ? rank(found, position)
            : plainValueAfter(position, position.children().get(move), depth);
    return new PlayRuling(
        call,
        position,
        answer,
        claimed == plainValue(position, depth) ? Verdict.AGREES : Verdict.WITNESSED,
        null);
  }

  /** Judges a result that is given as a rank, like {@link #score}. */
  public Verdict ofValue(GraphPosition position, int depth, int rank) {
    return oracle.ofResult(node(position), ALPHA, BETA, depth, rank);
  }

  /** A move is right if the most that it can be worth can be the position's value. */
  public Verdict ofMoveAlone(GraphPosition position, int depth, int move) {
    return ofValue(position, depth, -oracle.expansions().lowest(child(position, move), depth - 1));
  }

  /** Returns the move that is surely worth most, with that value in the adapter's numbers. */
  public Map.Entry<String, Double> surestMove(GraphPosition position, int depth) {
    IntUnaryOperator least = move -> -oracle.expansions().highest(child(position, move), depth - 1);
    int move =
        Collections.max(
            IntStream.range(0, position.moveNames().size()).boxed().toList(),
            Comparator.comparing(least::applyAsInt));
    return Map.entry(position.moveNames().get(move), own(least.applyAsInt(move), position));
  }

  /** Returns what a call's result can be, or for a wrong move, what that move can be worth. */
  public Justified justified(PlayRuling ruling, Answer.Found found) {
    GraphPosition position = ruling.position();
    int claimed = found.hasValue() ? rank(found, position) : BETA;
    int move = ruling.flaw() == Flaw.WRONG_MOVE ? position.moveNames().indexOf(found.move()) : -1;
    int sign = move < 0 ? 1 : -1;
    int node = move < 0 ? node(position) : child(position, move);
    int depth = ruling.call().depth() - (move < 0 ? 0 : 1);
    List<Integer> possible =
        Arrays.stream(oracle.expansions().values(node, depth))
            .mapToObj(rank -> sign * rank)
            .toList();
    int nearest = Collections.min(possible, Comparator.comparing(rank -> Math.abs(rank - claimed)));
    List<Map.Entry<String, GraphPosition>> line = new ArrayList<>();
    if (move >= 0) {
      line.add(step(position, move));
    }
    follow(Witness.build(oracle.expansions(), node, depth, sign * nearest), line);
    return new Justified(
        possible.stream().map(rank -> own(rank, position)).sorted().toList(),
        own(nearest, position),
        line,
        claimed % 2 == 0);
  }

  private void follow(Witness witness, List<Map.Entry<String, GraphPosition>> line) {
    for (Map.Entry<Integer, Witness> child : witness.children().entrySet()) {
      if (child.getValue().value() == -witness.value()) {
        if (witness.node() < nodes.size()) {
          line.add(step(region.positions().get(witness.node()), child.getKey()));
        }
        follow(child.getValue(), line);
        return;
      }
    }
  }

  private static Map.Entry<String, GraphPosition> step(GraphPosition from, int move) {
    return Map.entry(from.moveNames().get(move), from.children().get(move));
  }

  /** Counts an extra turn as one ply, which the oracle cannot. No verdict rests on it. */
  public int plainValue(GraphPosition position, int depth) {
    if (depth == 0 || position.isOver()) {
      return score(position);
    }
    CallPlanner.Planned call =
        new CallPlanner.Planned(position, Math.min(depth, region.height(position)));
    Integer best = plainValues.get(call);
    if (best == null) {
      best =
          position.children().stream()
              .mapToInt(child -> plainValueAfter(position, child, call.depth()))
              .max()
              .orElseThrow();
      plainValues.put(call, best);
    }
    return best;
  }

  /** Returns the plain value of the move to a child, for the side that makes it. */
  public int plainValueAfter(GraphPosition position, GraphPosition child, int depth) {
    return colour(position) * colour(child) * plainValue(child, depth - 1);
  }

  private int child(GraphPosition position, int move) {
    return oracle.expansions().game().child(node(position), move);
  }

  private double own(int rank, GraphPosition position) {
    return convention.ofResult(ranks.eval(rank), position.view.whiteToMove());
  }

  private int rank(Answer.Found found, GraphPosition position) {
    return ranks.of(convention.ofResult(found.value(), position.view.whiteToMove()));
  }

  /** Returns the rank of a position's eval, for its side to move. */
  public int score(GraphPosition position) {
    return ranks.of(position.score(convention));
  }

  private int node(GraphPosition position) {
    return requireNonNull(nodes.get(position));
  }

  private static int colour(GraphPosition position) {
    return position.view.whiteToMove() ? 1 : -1;
  }
}
