package io.ttfuzz.internal.planted;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.TableListener;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A search with its own table, in which each word turns on a trait or a fault. */
public record PlantedSearch(Set<String> words) implements OwnTableSearch {
  private static final int MATE = 20_000;

  private record Slot(int node, int value, int depth, Flag flag, int move) {}

  public static PlantedSearch of(String words) {
    return new PlantedSearch(Set.of(words.split(" +")));
  }

  @Override
  public Searcher newGame(Game game) {
    return new Engine(game);
  }

  @Override
  public int scoreOfMate() {
    return on("mates") ? MATE : 0;
  }

  @Override
  public boolean searchesCaptures() {
    return on("captures");
  }

  @Override
  public boolean interruptible() {
    return on("stop");
  }

  @Override
  public boolean takesCapacity() {
    return on("capacity");
  }

  @Override
  public boolean reportsTable() {
    return on("hooks");
  }

  @Override
  public boolean fullWindowOnly() {
    return on("deepens");
  }

  @Override
  public boolean rootCallsOnly() {
    return on("deepens");
  }

  private boolean on(String word) {
    return words.contains(word);
  }

  private final class Engine implements Searcher {
    private final Game game;
    private final Map<Integer, Slot> table = new HashMap<>();
    private TableListener listener = TableListener.NONE;
    private int slots = Integer.MAX_VALUE;
    private int visitsLeft = Integer.MAX_VALUE;

    Engine(Game game) {
      this.game = game;
    }

    @Override
    public void limitTable(int most) {
      slots = most;
    }

    @Override
    public void reportTableTo(TableListener ttfuzz) {
      listener = ttfuzz;
    }

    @Override
    public Result search(Step.Call call) {
      if (!on("clock-stays-out") || visitsLeft >= 0) {
        visitsLeft = call.stop() > 0 ? call.stop() : Integer.MAX_VALUE;
      }
      int value = 0;
      for (int depth = on("deepens") ? 1 : call.depth(); depth <= call.depth(); depth++) {
        value = search(call.node(), call.alpha(), call.beta(), depth, 0);
      }
      return Result.of(value);
    }

    private int search(int node, int alpha0, int beta, int depth, int ply) {
      if (--visitsLeft < 0) {
        return 0;
      }
      if (game.moveCount(node) == 0) {
        int score =
            game.isMated(node)
                ? ply - MATE + (on("quiescence-mates-late") && depth < 0 ? 2 : 0)
                : game.score(node);
        return on("scales-by-depth") ? score * (1000 + depth) / 1000 : score;
      }
      int alpha = alpha0;
      Slot slot = table.get(node % slots);
      boolean isOurs = slot != null && (slot.node() == node || on("no-key-check"));
      if (isOurs
          && (slot.depth() >= depth
              || on("no-depth-check")
              || (on("one-ply-too-shallow") && slot.depth() + 1 == depth))) {
        int value = shifted(slot.value(), -ply);
        if (slot.flag() == Flag.EXACT
            || (slot.flag() == Flag.LOWER ? value >= beta : value <= alpha)
            || (on("quiescence-ignores-flag") && depth <= 0)) {
          hit(node);
          return value;
        } else if (on("narrows") && slot.flag() == Flag.LOWER) {
          hit(node);
          alpha = Math.max(alpha, value);
        }
      }
      if (on("futility") && depth == 1 && game.score(node) - 20 >= beta) {
        return game.score(node);
      }
      int first = isOurs && slot.move() < game.moveCount(node) ? slot.move() : 0;
      int best = depth > 0 ? -infinity() : game.score(node);
      int bestMove = 0;
      for (int place = 0; place < game.moveCount(node) && best < beta; place++) {
        int move = place == 0 ? first : place <= first ? place - 1 : place;
        boolean isSkipped =
            (on("skips-first-for-table-move") && first > 0 && place == 1)
                || (on("prunes-when-mated") && ply > 0 && place >= 2);
        if (!isSkipped && (depth > 0 || game.isCaptureMove(node, move))) {
          int value =
              searchMove(
                  game.child(node, move), Math.max(alpha, best), beta, depth, ply, place > 0);
          if (visitsLeft < 0 && !on("stores-when-stopped")) {
            return 0;
          }
          bestMove = value > best ? move : bestMove;
          best = Math.max(best, value);
        }
      }
      Flag flag =
          on("no-flags")
              ? Flag.EXACT
              : best <= alpha0 ? Flag.UPPER : best >= beta ? Flag.LOWER : Flag.EXACT;
      int kept = Math.max(depth, isOurs && on("keeps-larger-depth") ? slot.depth() : 0);
      boolean isUnadjusted =
          (on("one-site-unadjusted") && flag == Flag.LOWER)
              || (on("quiescence-stores-unadjusted") && depth <= 0);
      int value = isUnadjusted ? best : shifted(best, ply);
      Slot written =
          new Slot(
              node,
              on("stores-whites-view") ? game.colour(node) * value : value,
              kept,
              flag,
              bestMove);
      table.put(node % slots, written);
      listener.stored(node, written.value(), kept, flag);
      return best;
    }

    private int searchMove(int child, int alpha, int beta, int depth, int ply, boolean isLater) {
      boolean scouts = on("pvs") && isLater && depth > 0;
      int value = -search(child, scouts ? -alpha - 1 : -beta, -alpha, depth - 1, ply + 1);
      return scouts && alpha < value && value < beta && !on("no-re-search")
          ? -search(child, -beta, -alpha, depth - 1, ply + 1)
          : value;
    }

    private void hit(int node) {
      if (!on("mute-hits")) {
        listener.hit(node);
      }
    }

    private int shifted(int value, int plies) {
      return Math.abs(value) > MATE / 2 && !on("mate-unadjusted")
          ? value + Integer.signum(value) * plies
          : value;
    }
  }
}
