import io.ttfuzz.search.Trace;
import io.ttfuzz.search.Trace.Bound;
import java.util.HashMap;
import java.util.Map;

/**
 * A search for Connect Four that prints a trace. Run it with the environment variable {@code
 * TTFUZZ_TRACE=search.trace}, and then run {@code ttfuzz check search.trace}.
 */
public final class TracedSearch {
  private static final int WIDTH = 7;
  private static final int HEIGHT = 6;
  private static final int WIN = 10_000;
  private static final int MOST_NODES = 3000;

  /** Each column has seven bits, of which the top one stays free. */
  private record Board(long own, long all) {
    boolean isOpen(int column) {
      return (all >> (7 * column + HEIGHT - 1) & 1) == 0;
    }

    Board after(int column) {
      return new Board(own ^ all, all | (all + (1L << 7 * column)));
    }

    boolean isLost() {
      return lines(own ^ all, 4) > 0;
    }

    int evaluate() {
      return 9 * (lines(own, 3) - lines(own ^ all, 3)) + 2 * (lines(own, 2) - lines(own ^ all, 2));
    }

    long key() {
      return (own + all) * 0x9e3779b97f4a7c15L;
    }

    /** X is the side to move. The text comes from the board, and not from the key. */
    String text() {
      StringBuilder text = new StringBuilder();
      for (int place = 0; place < WIDTH * HEIGHT; place++) {
        int bit = 7 * (place % WIDTH) + HEIGHT - 1 - place / WIDTH;
        text.append((own >> bit & 1) == 1 ? 'X' : (all >> bit & 1) == 1 ? 'O' : '.');
        text.append(place % WIDTH == WIDTH - 1 ? "\n" : "");
      }
      return text.toString();
    }

    private static int lines(long stones, int length) {
      int count = 0;
      for (int way : new int[] {1, 6, 7, 8}) {
        long starts = stones;
        for (int more = 1; more < length; more++) {
          starts &= starts >> way;
        }
        count += Long.bitCount(starts);
      }
      return count;
    }
  }

  private record Entry(int depth, int least, int most, int column) {}

  private final Map<Long, Entry> table = new HashMap<>();
  private int nodes;

  /** The wrapper, through which every call goes. */
  private int search(Board board, int depth, int alpha, int beta) {
    return Trace.node(
        depth, alpha, beta, board.key(), board::text, () -> searchNode(board, depth, alpha, beta));
  }

  private int searchNode(Board board, int depth, int alpha, int beta) {
    if (++nodes > MOST_NODES) {
      Trace.gaveUp();
      return 0;
    } else if (board.isLost() || depth == 0) {
      return board.isLost() ? -WIN / 20 : board.evaluate();
    }
    Entry entry = table.getOrDefault(board.key(), new Entry(0, -WIN, WIN, WIDTH / 2));
    Trace.now(depth, alpha, beta);
    if (table.containsKey(board.key())) {
      Trace.found(board.key(), -1, entry.depth(), Bound.LOWER, entry.least(), entry.column() + 1);
      Trace.found(board.key(), -1, entry.depth(), Bound.UPPER, entry.most(), entry.column() + 1);
    }
    if (entry.depth() >= depth && (entry.least() >= beta || entry.least() == entry.most())) {
      return Trace.hit(entry.least());
    } else if (entry.depth() >= depth && entry.most() <= alpha) {
      return Trace.hit(entry.most());
    }
    int best = -WIN;
    int bestColumn = entry.column();
    for (int tried = 0; tried < WIDTH && best < beta && nodes <= MOST_NODES; tried++) {
      int column = (entry.column() + tried) % WIDTH;
      int low = Math.max(alpha, best);
      if (!board.isOpen(column)) {
        continue;
      }
      Trace.made(column + 1);
      int value = -search(board.after(column), depth - 1, -beta, -low);
      bestColumn = value > best ? column : bestColumn;
      best = Math.max(best, value);
    }
    best = best == -WIN ? 0 : best;
    boolean stores = nodes <= MOST_NODES;
    // stores = true; // BUG: uncomment this line to store searches that were stopped
    if (stores) {
      int least = best > alpha ? best : -WIN;
      store(board.key(), new Entry(depth, least, best < beta ? best : WIN, bestColumn));
    }
    return best;
  }

  /** Two bounds print two lines. The trace takes 0 for no move, so it gets a column plus 1. */
  private void store(long key, Entry entry) {
    Trace.stored(key, -1, entry.depth(), Bound.LOWER, entry.least(), entry.column() + 1);
    Trace.stored(key, -1, entry.depth(), Bound.UPPER, entry.most(), entry.column() + 1);
    table.put(key, entry);
  }

  /** Plays a game against itself, on one table. */
  public static void main(String[] arguments) {
    TracedSearch player = new TracedSearch();
    Board board = new Board(0, 0);
    for (int move = 0; move < WIDTH * HEIGHT && !board.isLost(); move++) {
      player.nodes = 0;
      for (int depth = 1; depth <= 12 && player.nodes <= MOST_NODES; depth++) {
        player.search(board, depth, -WIN, WIN);
      }
      board = board.after(player.table.get(board.key()).column());
    }
  }
}
