package io.ttfuzz.internal.play;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.search.SearchContext;
import io.ttfuzz.search.TableSearch;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adapts a user's {@link TableSearch} to a {@link Machine}. */
final class UserAlgorithm implements Algorithm {
  private final Supplier<TableSearch> factory;
  private @Nullable Context context;

  /** Takes a factory, since a fresh search per case keeps move-ordering state from leaking. */
  UserAlgorithm(Supplier<TableSearch> factory) {
    this.factory = factory;
  }

  @Override
  public void forget() {
    context = null;
  }

  @Override
  public int call(Machine machine, int node, int alpha, int beta, int depth) {
    if (context == null) {
      context = new Context(machine, factory.get());
    }
    context.game.startCall();
    return machine.search(node, alpha, beta, depth);
  }

  @Override
  public int visit(Machine machine, int node, int alpha, int beta, int depth) {
    return requireNonNull(context).visit(node, alpha, beta, depth);
  }

  private static final class Context implements SearchContext {
    private final Machine machine;
    private final TableSearch search;
    private final WatchedGame game;
    private int currentNode;
    private int currentDepth;
    private int ply = -1;
    private int matePly;
    private int lastVisitWithEntry;

    Context(Machine machine, TableSearch search) {
      this.machine = machine;
      this.search = search;
      this.game = new WatchedGame(machine.game());
    }

    int visit(int node, int alpha, int beta, int depth) {
      int callerNode = currentNode;
      int callerDepth = currentDepth;
      int callerMatePly = matePly;
      int visit = machine.visits();
      matePly += ply >= 0 && node != callerNode ? 1 : 0;
      currentNode = node;
      currentDepth = depth;
      lastVisitWithEntry = 0;
      ply++;
      try {
        int value = search.search(this, node, alpha, beta, depth);
        if (machine.visits() == visit && lastVisitWithEntry == visit) {
          machine.countCutoff(node, depth);
        }
        return value;
      } finally {
        ply--;
        matePly = callerMatePly;
        currentNode = callerNode;
        currentDepth = callerDepth;
      }
    }

    @Override
    public Game game() {
      return game;
    }

    @Override
    public int search(int node, int alpha, int beta, int depth) {
      return machine.search(Objects.checkIndex(node, game.size()), alpha, beta, depth);
    }

    @Override
    public @Nullable Entry probe(int node) {
      long entry =
          machine.probe(Objects.checkIndex(node, game.size()), Entries.packable(currentDepth));
      if (entry == Entries.NONE) {
        return null;
      }
      lastVisitWithEntry = machine.visits();
      return Entries.unpack(entry);
    }

    @Override
    public void store(int node, int value, int depth, Flag flag) {
      machine.store(Objects.checkIndex(node, game.size()), value, Entries.packable(depth), flag);
    }

    @Override
    public int ply() {
      return ply;
    }

    @Override
    public void bestMove(int move) {
      machine.bestMove(currentNode, move);
    }

    @Override
    public int matePly() {
      return matePly;
    }

    @Override
    public void bestLine(int... moves) {
      machine.bestLine(currentNode, moves.clone(), moves.length);
    }

    @Override
    public boolean stopped() {
      return machine.stopped();
    }
  }
}
