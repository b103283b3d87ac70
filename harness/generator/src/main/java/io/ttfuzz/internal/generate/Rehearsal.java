package io.ttfuzz.internal.generate;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Ply;
import java.util.stream.Stream;

/**
 * Guesses what a call leaves in a table, by playing its start with plain fail-soft alpha-beta. It
 * only steers the generator: no verdict rests on it.
 */
final class Rehearsal {
  /** Keeps a rehearsal cheap in a game of any size. */
  private static final int MOST_VISITS = 48;

  /**
   * A bound that is not the node's value is the likeliest entry to mislead, so it gets more draws.
   */
  private static final int DRAWS_FOR_LOOSE_BOUND = 4;

  private final SplitMix64 random;

  /** The searches of moves that the call finishes, and then those that it breaks off. */
  private final LikelySearch[] searches =
      Stream.generate(LikelySearch::new).limit(MOST_VISITS + 1).toArray(LikelySearch[]::new);

  private final int[] plies = new int[MOST_VISITS + 1];
  private FlatGame game = new FlatGame(0, 0);
  private boolean takesCaptures;
  private int visitsLeft;
  private int count;
  private int finished;

  /** Several calls often audit the same one, which is then played only once. */
  private final LikelySearch last = new LikelySearch();

  private int visitsOfLast;

  Rehearsal(SplitMix64 random) {
    this.random = random;
  }

  /** Must come before the first draw in a new game. */
  void forget() {
    visitsOfLast = 0;
  }

  /** Returns what the call would answer, or {@link LikelySearch#UNKNOWN}. */
  int result(FlatGame ofGame, LikelySearch call) {
    int value = play(ofGame, call, MOST_VISITS);
    return visitsLeft < 0 ? LikelySearch.UNKNOWN : value;
  }

  /** Returns how many nodes the call would visit, up to the most that are rehearsed. */
  int visits(FlatGame ofGame, LikelySearch call) {
    play(ofGame, call, MOST_VISITS);
    return MOST_VISITS - Math.max(0, visitsLeft);
  }

  /** Draws a search that the call would finish, or with a clock, one that it would break off. */
  void draw(Expansions expansions, LikelySearch call, int stop, LikelySearch target) {
    int visits = stop > 0 ? stop : MOST_VISITS;
    if (visits != visitsOfLast || !call.asksTheSameAs(last)) {
      play(expansions.game(), call, visits);
    }
    int from = stop > 0 ? finished : 0;
    int to = stop > 0 ? count : finished;
    if (from == to) {
      target.set(call.node, call.depth, call.alpha, call.beta, LikelySearch.UNKNOWN);
      return;
    }
    for (int draws = 0; draws < DRAWS_FOR_LOOSE_BOUND; draws++) {
      int place = from + random.below(to - from);
      LikelySearch search = searches[place];
      int ply = plies[place];
      target.set(
          search.node,
          search.depth,
          Ply.nearer(game, search.alpha, ply),
          Ply.nearer(game, search.beta, ply),
          Ply.nearer(game, search.value, ply));
      if (target.value != LikelySearch.UNKNOWN
          && (stop > 0 || target.value != expansions.reference(target.node, target.depth))) {
        return;
      }
    }
  }

  private int play(FlatGame ofGame, LikelySearch call, int visits) {
    game = ofGame;
    last.set(call);
    visitsOfLast = visits;
    takesCaptures = ofGame.captureCount() > 0;
    visitsLeft = visits - 1;
    count = 0;
    finished = 0;
    return isLeaf(call.node, call.depth)
        ? leaf(call.node, 0)
        : search(call.node, call.depth, 0, call.alpha, call.beta);
  }

  private int search(int node, int depth, int ply, int alpha, int beta) {
    int best = depth > 0 ? LikelySearch.UNKNOWN : game.score(node);
    for (int edge = game.firstEdge(node), end = game.endEdge(node);
        edge < end && best < beta;
        edge++) {
      if (depth > 0 || game.isCapture(edge)) {
        int child = game.target(edge);
        int value =
            --visitsLeft < 0 || isLeaf(child, depth - 1)
                ? leaf(child, ply + 1)
                : search(child, depth - 1, ply + 1, -beta, -Math.max(alpha, best));
        if (visitsLeft < 0) {
          break;
        }
        best = Math.max(best, -value);
      }
    }
    plies[count] = ply;
    searches[count++].set(node, depth, alpha, beta, best);
    finished = visitsLeft < 0 ? finished : count;
    return best;
  }

  private boolean isLeaf(int node, int depth) {
    return (depth <= 0 && !takesCaptures) || game.height(node) == 0;
  }

  private int leaf(int node, int ply) {
    return game.scoresMates() && game.isMated(node) ? ply - Mates.MATE : game.score(node);
  }
}
