import io.ttfuzz.search.OwnGame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lends ttfuzz the rules of Kalah on 3 pits a side, in which a side can move twice in a row. */
public final class GameAdapter implements OwnGame<GameAdapter.Board, Integer> {
  private final Search search = new Search();

  @Override
  public Board start() {
    return new Board(List.of(3, 3, 3, 0, 3, 3, 3, 0), true);
  }

  @Override
  public List<Integer> moves(Board board) {
    return board.moves();
  }

  @Override
  public Board play(Board board, Integer pit) {
    return board.after(pit);
  }

  @Override
  public boolean whiteToMove(Board board) {
    return board.south();
  }

  @Override
  public double evaluate(Board board) {
    return board.lead();
  }

  @Override
  public String show(Board board) {
    return board.pits().subList(4, 8) + "\n" + board.pits().subList(0, 4);
  }

  @Override
  public void forget() {
    search.table.clear();
  }

  @Override
  public Result search(Board board, int depth) {
    return Result.of(search.negamax(board, depth, -Search.INFINITY, Search.INFINITY));
  }

  @Override
  public Object key(Board board) {
    return board;
  }

  // The rest is the program. Put your own in its place.

  /** Each side's three pits, and then its store. */
  public record Board(List<Integer> pits, boolean south) {
    List<Integer> moves() {
      int first = south ? 0 : 4;
      return seeds(0, 3) == 0 || seeds(4, 7) == 0
          ? List.of()
          : IntStream.range(first, first + 3).filter(pit -> pits.get(pit) > 0).boxed().toList();
    }

    Board after(int pit) {
      List<Integer> next = new ArrayList<>(pits);
      int store = south ? 3 : 7;
      int at = pit;
      for (int left = next.set(pit, 0); left > 0; left--) {
        at = (at + (at + 1 == 10 - store ? 2 : 1)) % 8;
        next.set(at, next.get(at) + 1);
      }
      if (at < store && at >= store - 3 && next.get(at) == 1) {
        next.set(store, next.get(store) + next.set(at, 0) + next.set(6 - at, 0));
      }
      return new Board(Collections.unmodifiableList(next), south == (at == store));
    }

    int lead() {
      int forSouth = moves().isEmpty() ? seeds(0, 4) - seeds(4, 8) : pits.get(3) - pits.get(7);
      return south ? forSouth : -forSouth;
    }

    private int seeds(int from, int to) {
      return pits.subList(from, to).stream().mapToInt(count -> count).sum();
    }
  }

  private static final class Search {
    static final int INFINITY = 1000;

    record Entry(int depth, int least, int most) {}

    final Map<Board, Entry> table = new HashMap<>();

    int negamax(Board board, int depth, int alpha, int beta) {
      Entry entry = table.get(board);
      if (entry != null && entry.depth() >= depth) {
        if (entry.least() >= beta || entry.least() == entry.most()) {
          return entry.least();
        } else if (entry.most() <= alpha) {
          return entry.most();
        }
      }
      if (depth == 0 || board.moves().isEmpty()) {
        return board.lead();
      }
      int best = -INFINITY;
      for (int pit : board.moves()) {
        Board next = board.after(pit);
        int raised = Math.max(alpha, best);
        best =
            Math.max(
                best,
                next.south() == board.south()
                    ? negamax(next, depth, raised, beta)
                    : -negamax(next, depth - 1, -beta, -raised));
        if (best >= beta) {
          break;
        }
      }
      Entry found =
          new Entry(depth, best > alpha ? best : -INFINITY, best < beta ? best : INFINITY);
      // found = new Entry(depth, best, best); // BUG: uncomment to store bounds as exact values
      table.put(board, found);
      return best;
    }
  }
}
