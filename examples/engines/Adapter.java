import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.TableListener;
import java.util.HashMap;
import java.util.Map;

/** Lets a search with its own table play ttfuzz's games. Search has the other things to declare. */
public final class Adapter implements OwnTableSearch {
  @Override
  public Searcher newGame(Game game) {
    return new Engine(game);
  }

  @Override
  public boolean reportsTable() {
    return true;
  }

  /** Put your own search in its place. A node's number serves as its hash key. */
  private static final class Engine implements Searcher {
    private static final int INFINITY = 30_000;

    private final Game game;
    private final Map<Integer, Entry> table = new HashMap<>();
    private TableListener listener = TableListener.NONE;

    Engine(Game game) {
      this.game = game;
    }

    @Override
    public void reportTableTo(TableListener ttfuzz) {
      listener = ttfuzz;
    }

    @Override
    public Result search(Step.Call call) {
      return search(call.node(), call.alpha(), call.beta(), call.depth());
    }

    private Result search(int node, int alpha, int beta, int depth) {
      Entry entry = table.get(node);
      if (entry != null && entry.depth() >= depth && settles(entry, alpha, beta)) {
        listener.hit(node);
        return Result.of(entry.value());
      }
      if (depth == 0 || game.moveCount(node) == 0) {
        return Result.of(game.score(node));
      }
      Result best = Result.of(-INFINITY);
      for (int move = 0; move < game.moveCount(node) && best.value() < beta; move++) {
        int raised = Math.max(alpha, best.value());
        int value = -search(game.child(node, move), -beta, -raised, depth - 1).value();
        best = value > best.value() ? new Result(value, move) : best;
      }
      int value = best.value();
      Flag flag = value <= alpha ? Flag.UPPER : value >= beta ? Flag.LOWER : Flag.EXACT;
      // flag = Flag.EXACT; // BUG: uncomment this line to store bounds as exact values
      table.put(node, new Entry(value, depth, flag));
      listener.stored(node, value, depth, flag);
      return best;
    }

    private static boolean settles(Entry entry, int alpha, int beta) {
      return entry.flag() == Flag.EXACT
          || (entry.flag() == Flag.LOWER ? entry.value() >= beta : entry.value() <= alpha);
    }
  }
}
