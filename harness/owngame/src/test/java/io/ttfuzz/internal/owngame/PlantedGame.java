package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.search.OwnGame;
import io.ttfuzz.search.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;

/**
 * A game with a search and a key, in which each word turns on a trait or a fault. The first names
 * the game.
 */
class PlantedGame implements OwnGame<Toy, Integer> {
  private static final long[] ZOBRIST = new Random(1).longs(24 * 64 + 1).toArray();

  private record Slot(int depth, double least, double most) {}

  private final List<String> words;
  private final Map<Object, Slot> table = new HashMap<>();
  private final Random shuffler = new Random(1);
  private Integer bestMove;
  private int searches;
  private boolean hasGivenUp;
  BooleanSupplier clock = () -> false;

  PlantedGame(String words) {
    this.words = List.of(words.split(" +"));
  }

  static Adapter adapter(String words) {
    return new Adapter(() -> Wire.to(new PlantedGame(words)));
  }

  @Override
  public Toy start() {
    return Toy.Type.valueOf(words.get(0).toUpperCase(Locale.ROOT)).start();
  }

  @Override
  public List<Integer> moves(Toy toy) {
    List<Integer> moves = new ArrayList<>(toy.moves());
    if (on("shuffles")) {
      Collections.shuffle(moves, shuffler);
    }
    return moves;
  }

  @Override
  public Toy play(Toy toy, Integer move) {
    return toy.after(move);
  }

  @Override
  public boolean whiteToMove(Toy toy) {
    return toy.white();
  }

  @Override
  public double evaluate(Toy toy) {
    return score(toy) * (on("whites-evals") ? toy.colour() : 1);
  }

  @Override
  public String show(Toy toy) {
    return toy.text();
  }

  @Override
  public void forget() {
    if (!on("keeps-table")) {
      table.clear();
    }
  }

  @Override
  public boolean prunes() {
    return on("prunes");
  }

  @Override
  public Result search(Toy toy, int depth) {
    bestMove = null;
    searches++;
    hasGivenUp = false;
    if (on("mates")) {
      Trace.mate(Toy.WIN);
    }
    double value =
        negamax(
            toy,
            on("solves") ? Integer.MAX_VALUE : depth,
            0,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY);
    if (on("even") && depth % 2 == 1) {
      throw new IllegalArgumentException("an odd depth");
    } else if (on("only-moves")) {
      return Result.ofMove(on("first-move") || bestMove == null ? moves(toy).get(0) : bestMove);
    }
    return new Result(
        value * (on("whites-results") ? toy.colour() : 1),
        on("first-move") ? moves(toy).get(0) : on("no-such-move") ? (Object) 99 : bestMove);
  }

  @Override
  public Object key(Toy toy) {
    return on("mirrors") ? Math.min(zobrist(toy), zobrist(toy.mirrored())) : zobrist(toy);
  }

  @Override
  public boolean valuesAreWhites() {
    return on("says-white");
  }

  @Override
  public boolean takesOnlyEvenDepths() {
    return on("even");
  }

  @Override
  public double leastWin() {
    return on("says-win") ? Toy.WIN / 2.0 : Double.POSITIVE_INFINITY;
  }

  private long zobrist(Toy toy) {
    long key = toy.white() || on("no-side") ? 0 : ZOBRIST[24 * 64];
    int cells = on("half-the-board") ? toy.cells().size() / 2 : toy.cells().size();
    for (int cell = on("no-first-cell") ? 1 : 0; cell < cells; cell++) {
      key ^= on("no-stores") && cell % 7 == 6 ? 0 : ZOBRIST[cell * 64 + toy.cells().get(cell) + 1];
    }
    return on("32-bits") ? (int) key : on("16-bits") ? (short) key : key;
  }

  private double score(Toy toy) {
    return toy.colour() * toy.eval() * (on("floats") ? 0.1 : 1);
  }

  private double negamax(Toy toy, int depth, int ply, double alpha, double beta) {
    if (!on("traced")) {
      return searchNode(toy, depth, ply, alpha, beta);
    }
    String text =
        on("mirrors") && toy.mirrored().text().compareTo(toy.text()) < 0
            ? toy.mirrored().text()
            : toy.text();
    return Trace.node(
        depth,
        alpha,
        beta,
        on("hides-key") ? 0 : (Long) key(toy) & (on("32-bits") ? 0xFFFF_FFFFL : -1),
        () -> toy.colour() + " " + text,
        () -> searchNode(toy, depth, ply, alpha, beta),
        value -> value);
  }

  private double searchNode(Toy toy, int depth, int ply, double alpha, double beta) {
    hasGivenUp |= clock.getAsBoolean();
    if (hasGivenUp) {
      Trace.gaveUp();
      return 0;
    }
    if (on("traced") && !on("no-now")) {
      Trace.now(depth, alpha, beta);
    }
    Object key = on("checks-position") ? toy : key(toy);
    if (on("entries") && table.containsKey(key)) {
      Trace.found(0, -1, table.get(key).depth(), Trace.Bound.LOWER, table.get(key).least(), 0);
      Trace.found(0, -1, table.get(key).depth(), Trace.Bound.UPPER, table.get(key).most(), 0);
    }
    Slot slot =
        Optional.ofNullable(table.get(key))
            .map(
                kept -> new Slot(kept.depth(), moved(kept.least(), -ply), moved(kept.most(), -ply)))
            .orElse(null);
    if (slot != null
        && !(ply == 0 && on("only-moves"))
        && slot.depth() + (on("one-ply-too-shallow") || (on("ages") && searches >= 64) ? 1 : 0)
            >= depth) {
      if (slot.least() >= beta || slot.least() == slot.most()) {
        return hit(slot.least());
      } else if (slot.most() <= alpha) {
        return hit(slot.most());
      }
    }
    List<Integer> moves = moves(toy);
    if (depth == 0 || moves.isEmpty()) {
      if (on("stores-leaves")) {
        store(
            key, 0, new Slot(moves.isEmpty() || on("all-final") ? 99 : 0, score(toy), score(toy)));
      }
      return on("mates") && score(toy) == -Toy.WIN
          ? ply - Toy.WIN
          : score(toy) - (on("quick-wins") && Math.abs(score(toy)) == Toy.WIN ? depth : 0);
    }
    if (on("prunes")
        && ply > 0
        && depth >= 3
        && score(toy) >= beta
        && -negamax(
                new Toy(toy.type(), toy.cells(), !toy.white()), depth - 3, ply + 1, -beta, 1 - beta)
            >= beta) {
      return beta;
    }
    double best = Double.NEGATIVE_INFINITY;
    int bestPlace = 0;
    for (int place = 0; place < moves.size() && best < beta; place++) {
      Toy next = toy.after(moves.get(place));
      if (on("entries")) {
        Trace.made(place + 1);
      }
      boolean isFree =
          on("free-turns") && (moves.get(place) == Toy.PASS || next.white() == toy.white());
      int left = depth - (isFree || on("solves") ? 0 : 1);
      double raised = Math.max(alpha, best);
      if (on("prunes")
          && place > 2
          && left > 1
          && next.white() != toy.white()
          && -negamax(next, left - 1, ply + 1, -raised - 1, -raised) <= raised) {
        continue;
      }
      double value =
          next.white() == toy.white()
              ? negamax(next, left, ply + 1, raised, beta)
              : -negamax(next, left, ply + 1, -beta, -raised);
      bestMove = ply == 0 && value > best ? moves.get(place) : bestMove;
      bestPlace = value > best ? place : bestPlace;
      best = Math.max(best, value);
    }
    if (hasGivenUp && !on("stores-when-stopped")) {
      return 0;
    }
    double kept = on("truncates") ? (int) best : on("floats") ? (float) best : moved(best, ply);
    // A minimax that sets its flag only on a cutoff leaves a fail-low exact.
    boolean isUpper = (on("tie-exact") ? best < alpha : best <= alpha) && !on("fail-low-exact");
    boolean isLower = best >= beta && !on("fail-high-exact");
    store(
        key,
        on("stores-first-move") ? 1 : bestPlace + 1,
        new Slot(
            on("stored-too-deep") ? depth + 2 : depth,
            isUpper ? Double.NEGATIVE_INFINITY : kept,
            isLower ? Double.POSITIVE_INFINITY : kept));
    return best;
  }

  private void store(Object key, int move, Slot slot) {
    if (on("entries")) {
      Trace.stored(0, -1, slot.depth(), Trace.Bound.LOWER, slot.least(), move);
      Trace.stored(0, -1, slot.depth(), Trace.Bound.UPPER, slot.most(), move);
    }
    table.put(key, slot);
  }

  private double hit(double value) {
    return on("traced") && !on("no-hit") ? Trace.hit(value) : value;
  }

  private double moved(double value, int plies) {
    return on("mates") && !on("unadjusted") && Math.abs(value) > Toy.WIN / 2.0
        ? value + Math.signum(value) * plies
        : value;
  }

  private boolean on(String word) {
    return words.contains(word);
  }
}
