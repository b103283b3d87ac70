package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Machine;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import java.util.Arrays;

/**
 * A search shaped like a chess engine's, without its pruning: PVS with the table's move first, mate
 * values adjusted by ply, mate-distance pruning, a quiescence search that uses the table, and a
 * line. Each planted fault overrides one of its small methods.
 */
class ModernSearch implements Algorithm {
  static final Traits TRAITS =
      new Traits(
          Features.of(Feature.MATE, Feature.CAPTURES, Feature.STOP, Feature.MOVES), Scale.OF_CASES);

  static final int NO_MOVE = Observer.NO_MOVE;

  /** Stands in for the mate in a game without mates, whose evals may come up to infinity. */
  private static final int OUT_OF_REACH = INFINITY + 2 * Mates.LONGEST;

  /** The move of each node's entry, which ttfuzz's table has no room for, and that entry. */
  private int[] storedMoves = new int[0];

  private long[] storedEntries = new long[0];
  private boolean newGame;

  /** The best line from each ply on, as in a triangular table. */
  private int[][] lines = new int[0][];

  private int[] lineLengths = new int[0];
  private int mate;
  private int ply;

  @Override
  public final void forget() {
    newGame = true;
  }

  @Override
  public final int call(Machine machine, int node, int alpha, int beta, int depth) {
    if (newGame) {
      startGame(machine.game());
    }
    ply = 0;
    int value = machine.search(node, alpha, beta, depth);
    machine.bestMove(node, lineLengths[0] > 0 ? lines[0][0] : NO_MOVE);
    machine.bestLine(node, lines[0], lineLengths[0]);
    return value;
  }

  @Override
  public final int visit(Machine machine, int node, int alpha0, int beta0, int depth) {
    int leftOver = lineLengths[ply];
    lineLengths[ply] = 0;
    if (machine.stopped()) {
      return 0;
    }
    int alpha = Math.max(alpha0, ply - mate);
    int beta = Math.min(beta0, mate - ply - 1);
    if (alpha >= beta) {
      return alpha;
    }
    long entry = machine.probe(node, depth);
    boolean isOurs = entry != Entries.NONE && entry == storedEntries[node];
    int storedMove = isOurs ? storedMoves[node] : NO_MOVE;
    int stored = fromTable(Entries.value(entry));
    // An injected entry has no move, which the root must give.
    if (Entries.isDeepEnough(entry, depth)
        && (ply > 0 || isOurs)
        && settles(entry, stored, alpha, beta)) {
      machine.countCutoff(node, depth);
      lineLengths[ply] = ply == 0 ? lineOfRootHit(storedMove) : lineLengthAfterHit(leftOver);
      return stored;
    }
    FlatGame game = machine.game();
    if (game.moveCount(node) == 0) {
      return game.isMated(node) ? ply - mate : game.score(node);
    }
    int best = searchMoves(machine, node, alpha, beta, depth, Math.max(storedMove, 0));
    if (!machine.stopped()) {
      // A bound that the mate distance set is the node's value, so the caller's window picks the
      // flag.
      store(
          machine,
          node,
          best,
          depth,
          Update.flag(best, alpha0, beta0),
          lineLengths[ply] > 0 ? lines[ply][0] : NO_MOVE);
    }
    return best;
  }

  /** Counts a mate from this node, where the search counts it from the root. */
  int toTable(int value) {
    return shifted(value, ply);
  }

  int fromTable(int value) {
    return shifted(value, -ply);
  }

  /** All of quiescence is depth 0 to the table. */
  int storedDepth(int depth) {
    return Math.max(depth, 0);
  }

  boolean givesMoveOfRootHit() {
    return true;
  }

  int lineLengthAfterHit(int leftOver) {
    return 0;
  }

  /** The clock ran out while a move was searched. Nothing that is known by then is stored. */
  void interrupted(Machine machine, int node, int best, int depth, int move) {}

  final int ply() {
    return ply;
  }

  final int shifted(int value, int plies) {
    return Math.abs(value) >= mate - Mates.LONGEST ? value + Integer.signum(value) * plies : value;
  }

  final void store(Machine machine, int node, int value, int depth, Flag flag, int move) {
    machine.store(node, toTable(value), storedDepth(depth), flag);
    storedEntries[node] = machine.peek(node);
    storedMoves[node] = move;
  }

  /** Searches all moves, or at the horizon stands pat and searches the captures. */
  private int searchMoves(
      Machine machine, int node, int alpha, int beta, int depth, int firstMove) {
    FlatGame game = machine.game();
    int best = depth > 0 ? -INFINITY : game.score(node);

    for (int place = 0; place < game.moveCount(node) && best < beta; place++) {
      int move = place == 0 ? firstMove : place <= firstMove ? place - 1 : place;
      if (depth > 0 || game.isCaptureMove(node, move)) {
        int raised = Math.max(alpha, best);
        int score =
            searchMove(
                machine, game.child(node, move), raised, beta, depth, depth > 0 && place > 0);
        if (machine.stopped()) {
          interrupted(machine, node, best, depth, move);
          return 0;
        } else if (score > raised) {

          extendLine(move);
        }
        best = Math.max(best, score);
      }
    }

    return best;
  }

  private int searchMove(
      Machine machine, int child, int alpha, int beta, int depth, boolean scouts) {
    ply++;
    int score = -machine.search(child, scouts ? -alpha - 1 : -beta, -alpha, depth - 1);
    if (scouts && alpha < score && score < beta) {
      score = -machine.search(child, -beta, -alpha, depth - 1);
    }
    ply--;
    return score;
  }

  private void extendLine(int move) {
    int tail = lineLengths[ply + 1];
    lines[ply][0] = move;
    System.arraycopy(lines[ply + 1], 0, lines[ply], 1, tail);
    lineLengths[ply] = tail + 1;
  }

  private int lineOfRootHit(int move) {
    lines[0][0] = move;
    return move != NO_MOVE && givesMoveOfRootHit() ? 1 : 0;
  }

  private static boolean settles(long entry, int value, int alpha, int beta) {
    return Entries.is(entry, Flag.EXACT)
        || (Entries.is(entry, Flag.LOWER) ? value >= beta : value <= alpha);
  }

  private void startGame(FlatGame game) {
    int plies = 0;
    for (int node = 0; node < game.size(); node++) {
      plies = Math.max(plies, game.height(node) + 1);
    }
    if (lines.length < plies) {
      lines = new int[plies][plies];
      lineLengths = new int[plies];
    }
    if (storedEntries.length < game.size()) {
      storedEntries = new long[game.size()];
      storedMoves = new int[game.size()];
    }
    Arrays.fill(storedEntries, 0, game.size(), Entries.NONE);
    Arrays.fill(lineLengths, 0);
    mate = game.scoresMates() ? Mates.MATE : OUT_OF_REACH;
    newGame = false;
  }
}
