package io.ttfuzz.internal.benchmarks.games;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.remote.GameServer;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.search.OwnGame;
import io.ttfuzz.search.Trace;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Alpha-beta as a hobbyist writes it: a root of its own, a map for a table, and the table's move
 * first. It offers no key, so only its answers can give it away.
 */
public final class FaultySearch implements OwnGame<Board, Integer> {
  private static final int INFINITY = 1_000_000;

  private record Entry(int depth, int value, Flag flag, int move) {}

  private final BoardGame game;
  private final Fault fault;
  private final Runnable beforeRules;
  private final Map<String, Entry> table = new HashMap<>();
  private boolean isTraced;
  private int rootColour;

  /** Makes one whose rules call something each time that they list moves or play one. */
  FaultySearch(BoardGame game, Fault fault, Runnable beforeRules) {
    this.game = game;
    this.fault = fault;
    this.beforeRules = beforeRules;
  }

  /** Serves a game with a fault, and with rules that take so many milliseconds a call. */
  public static void main(String[] arguments) throws IOException {
    long nanos = TimeUnit.MILLISECONDS.toNanos(Long.parseLong(arguments[2]));
    GameServer<?, ?> server =
        new GameServer<>(
            new FaultySearch(
                BoardGame.named(arguments[0]),
                Fault.valueOf(arguments[1]),
                () -> LockSupport.parkNanos(nanos)));
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null && !line.equals("quit"); line = in.readLine()) {
      System.out.println(GameServer.MARK + server.answer(line));
    }
  }

  @Override
  public Board start() {
    return game.start();
  }

  @Override
  public List<Integer> moves(Board board) {
    beforeRules.run();
    return game.moves(board);
  }

  @Override
  public Board play(Board board, Integer move) {
    beforeRules.run();
    return game.after(board, move);
  }

  @Override
  public boolean whiteToMove(Board board) {
    return board.white;
  }

  @Override
  public double evaluate(Board board) {
    return board.colour() * game.evaluate(board);
  }

  @Override
  public String show(Board board) {
    return Arrays.toString(board.cells);
  }

  @Override
  public void forget() {
    table.clear();
  }

  @Override
  public Result search(Board board, int depth) {
    rootColour = board.colour();
    Result best = Result.of(-INFINITY);
    for (int move : moves(board)) {
      int value = valueAfter(board, move, depth, 0, (int) best.value(), INFINITY);
      best = value > best.value() ? new Result(value, move) : best;
    }
    return best;
  }

  private int valueAfter(Board board, int move, int depth, int ply, int alpha, int beta) {
    Board next = play(board, move);
    return next.white == board.white
        ? negamax(next, depth - 1, ply + 1, alpha, beta)
        : -negamax(next, depth - 1, ply + 1, -beta, -alpha);
  }

  /** Has it judged by its trace alone, which has no keys either. */
  FaultySearch traced() {
    isTraced = true;
    return this;
  }

  @Override
  public boolean prunes() {
    return isTraced;
  }

  private int negamax(Board board, int depth, int ply, int alpha, int beta) {
    return isTraced
        ? Trace.node(
            depth,
            alpha,
            beta,
            0,
            () -> board.colour() + show(board),
            () -> searchNode(board, depth, ply, alpha, beta))
        : searchNode(board, depth, ply, alpha, beta);
  }

  private int searchNode(Board board, int depth, int ply, int alpha, int beta) {
    if (isTraced) {
      Trace.now(depth, alpha, beta);
    }
    String key = keyOf(board);
    Entry entry = table.get(key);
    int sign = fault == Fault.ROOTS_VIEW ? rootColour * board.colour() : 1;
    int floor = alpha;
    if (entry != null
        && (fault == Fault.DEPTH_TEST_REVERSED ? entry.depth() <= depth : entry.depth() >= depth)) {
      int value = sign * entry.value();
      if (cutsOff(entry.flag(), value, alpha, beta)) {
        return isTraced ? Trace.hit(value) : value;
      }
      floor =
          fault == Fault.UPPER_RAISES_ALPHA && entry.flag() == Flag.UPPER
              ? Math.max(alpha, value)
              : alpha;
    }
    List<Integer> moves = new ArrayList<>(depth == 0 ? List.of() : moves(board));
    if (moves.isEmpty()) {
      if (fault == Fault.HORIZON_IS_FINAL) {
        table.put(key, new Entry(INFINITY, (int) evaluate(board), Flag.EXACT, -1));
      }
      return (int) evaluate(board);
    }
    moves.sort(Comparator.comparing(move -> entry == null || move != entry.move()));
    int best = -INFINITY;
    int bestMove = -1;
    int last = 0;
    int lastMove = -1;
    for (int place = 0; place < moves.size() && best < beta; place++) {
      lastMove = moves.get(place);
      last = valueAfter(board, lastMove, depth, ply, Math.max(floor, best), beta);
      bestMove = last > best ? lastMove : bestMove;
      best = Math.max(best, last);
    }
    table.put(
        fault == Fault.STORED_BEFORE_UNDO ? keyOf(game.after(board, lastMove)) : key,
        new Entry(
            fault == Fault.PLY_FOR_DEPTH ? ply : depth,
            sign * (fault == Fault.LAST_VALUE ? last : best),
            fault == Fault.STALE_FLAG && entry != null
                ? entry.flag()
                : fault == Fault.FLAGS_ONLY_FOR_WHITE && !board.white
                    ? Flag.EXACT
                    : flag(best, alpha, beta),
            bestMove));
    return best;
  }

  private boolean cutsOff(Flag flag, int value, int alpha, int beta) {
    boolean isAny = fault == Fault.CUTS_ON_EITHER_SIDE;
    return flag == Flag.EXACT
        || ((isAny || flag == Flag.LOWER) && value >= beta)
        || ((isAny || flag == Flag.UPPER) && value <= alpha);
  }

  private static Flag flag(int best, int alpha, int beta) {
    return best <= alpha ? Flag.UPPER : best >= beta ? Flag.LOWER : Flag.EXACT;
  }

  private String keyOf(Board board) {
    StringBuilder key =
        new StringBuilder(fault == Fault.NO_SIDE_IN_KEY ? "" : board.white ? "w" : "b");
    for (int cell = 0; cell < board.cells.length - (fault == Fault.SHORT_KEY ? 7 : 0); cell++) {
      int content = fault == Fault.OCCUPIED_KEY ? Math.abs(board.cells[cell]) : board.cells[cell];
      key.append((char) ('1' + (fault == Fault.NO_STORES_IN_KEY && cell % 7 == 6 ? 0 : content)));
    }
    return key.toString();
  }
}
