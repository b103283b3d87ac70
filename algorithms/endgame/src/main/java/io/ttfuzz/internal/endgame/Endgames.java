package io.ttfuzz.internal.endgame;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** The oracle for chess. It solves each ending when it is first needed. Any thread may ask. */
public final class Endgames {
  public static final int MOST_MEN = 4;

  private final int mostMen;
  private final TableCache cache;
  private final Consumer<String> progress;
  private final Map<String, FutureTask<EndingTable>> tables = new ConcurrentHashMap<>();
  private final Map<String, Material> materials = new ConcurrentHashMap<>();
  private final ThreadLocal<Long> nanosWaited = ThreadLocal.withInitial(() -> 0L);

  /** Keeps the slow endings in a folder, and tells {@code progress} when it solves one. */
  public Endgames(Path cacheFolder, Consumer<String> progress) {
    this(MOST_MEN, new TableCache(cacheFolder, progress), progress);
  }

  private Endgames(int mostMen, TableCache cache, Consumer<String> progress) {
    this.mostMen = mostMen;
    this.cache = cache;
    this.progress = progress;
  }

  /** Returns an oracle that covers no position, and so never makes its caller wait. */
  public Endgames withoutTables() {
    return new Endgames(0, cache, progress);
  }

  /** With pawns on both sides a capture en passant can arise, which the tables do not know. */
  public boolean covers(Position position) {
    return position.men() <= mostMen
        && !position.hasCastlingRights()
        && (position.squaresOf('P') == 0 || position.squaresOf('p') == 0);
  }

  /** Returns the truth about a legal position that is covered. */
  public Distance distance(Position position) {
    char[] men = new char[position.men()];
    int placement = 0;
    int man = 0;
    for (long rest = position.occupied(); rest != 0; rest &= rest - 1) {
      int square = Long.numberOfTrailingZeros(rest);
      placement |= square << (6 * man);
      men[man++] = position.at(square);
    }
    Material material = materials.computeIfAbsent(new String(men), Material::of);
    int plies = material.plies(table(material.ending()), placement, position.whiteMoves());
    return plies < 0 ? Distance.DRAW : new Distance(plies);
  }

  /** Returns what a move gives the side that plays it. */
  public Distance distance(Position position, ChessMove move) {
    return distance(position.after(move)).onePlyEarlier();
  }

  /**
   * Returns the moves that mate soonest, hold the draw or resist longest, in the position's order.
   */
  public List<ChessMove> bestMoves(Position position) {
    Distance best = distance(position);
    List<ChessMove> moves = position.moves();
    moves.removeIf(move -> !distance(position, move).equals(best));
    return moves;
  }

  /** Returns the table of men such as {@code KkQr}: the kings, and the stronger side as White. */
  public EndingTable table(String ending) {
    FutureTask<EndingTable> task =
        tables.computeIfAbsent(ending, men -> new FutureTask<>(() -> load(men)));
    try {
      if (!task.isDone()) {
        long since = System.nanoTime() - nanosWaited.get();
        task.run();
        task.get();
        nanosWaited.set(System.nanoTime() - since);
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while an ending was solved", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Error error ? error : new AssertionError(e.getCause());
    }
  }

  /** Returns how long the calling thread has waited for tables so far. */
  public long nanosWaited() {
    return nanosWaited.get();
  }

  private EndingTable load(String ending) {
    if (ending.length() < MOST_MEN) {
      return Retrograde.solve(ending, this::table);
    }
    EndingTable table = cache.read(ending);
    if (table == null) {
      long start = System.nanoTime();
      progress.accept("solving " + Material.name(ending) + ", once for this machine");
      table = Retrograde.solve(ending, this::table);
      progress.accept(
          Text.format(
              "solved %s in %.1f s", Material.name(ending), (System.nanoTime() - start) / 1e9));
      cache.write(table);
    }
    return table;
  }
}
