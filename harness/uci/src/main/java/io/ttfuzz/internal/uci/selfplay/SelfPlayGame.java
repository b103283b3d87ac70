package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.tracedrun.AimedStops;
import io.ttfuzz.internal.tracedrun.chess.Situation;
import io.ttfuzz.internal.uci.client.Reply;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Family s1. The engine plays a quick game against itself, and then searches near its end on a new
 * table. Stored tokens depend on every draw here, so it never changes.
 */
final class SelfPlayGame {
  private static final int[] LENGTHS = {0, 6, 12, 24, 40, 60, 100, 160, 300};

  /** One move in so many is not the engine's best. */
  private static final int[] ODDS_OF_CHANCE = {1, 2, 2, 4, 10};

  private static final int[] NODES_OF_A_MOVE = {50, 100, 300};
  private static final int[] NODES_OF_A_SEARCH = {
    500, 2000, 2000, 8000, 8000, 8000, 16_000, 60_000
  };
  private static final int[] STRIDES = {2, 2, 1, 1, 0, -1, -2, -4};
  private static final int NODES_BEFORE_STOPS = 16_000;
  private static final int DEEPEST = 14;
  private static final int LONG_GAME = 100;

  final List<JudgedRun> judged = new ArrayList<>();
  final Set<Situation> reached = EnumSet.noneOf(Situation.class);

  /** Whether the game has ended because {@code go perft 1} had no answer. */
  boolean hasLostItsList;

  private final SelfPlayEngine engine;
  private final SplitMix64 random;
  private final BooleanSupplier isOver;
  private final List<String> moves = new ArrayList<>();

  SelfPlayGame(SelfPlayEngine engine, long seed, BooleanSupplier isOver) {
    this.engine = engine;
    this.isOver = isOver;
    random = new SplitMix64(SplitMix64.output(seed, 0));
  }

  void play() {
    walk();
    if (moves.size() >= LONG_GAME) {
      reached.add(Situation.LONG_GAME);
    }
    int ply = Math.max(0, moves.size() - random.below(8));
    if (!goesOn()) {
      return;
    } else if (random.oneIn(4)) {
      aimStops(GameCall.of(moves.subList(0, ply), DEEPEST, NODES_BEFORE_STOPS));
    } else {
      searchFrom(ply);
    }
  }

  /** The game ends at a position that is known to have a move, since no GUI asks in another. */
  private void walk() {
    int length = random.pick(LENGTHS);
    int odds = random.pick(ODDS_OF_CHANCE);
    TableRun table = engine.newGame(List.of(), null, isOver);
    List<String> choices = choices(table, odds);
    while (moves.size() < length && !choices.isEmpty() && table.canGoOn()) {
      moves.add(choices.get(random.below(choices.size())));
      choices = choices(table, odds);
    }
    if (choices.isEmpty() && !moves.isEmpty()) {
      moves.remove(moves.size() - 1);
      if (table.canGoOn() && !hasLostItsList) {
        reached.add(Situation.END_OF_GAME);
      }
    }
    judge(table);
  }

  /** Returns the moves of which one is to be played, or none if the game is over. */
  private List<String> choices(TableRun table, int odds) {
    GameCall call = GameCall.of(moves, random.between(1, 4), random.pick(NODES_OF_A_MOVE));
    boolean isByChance = random.oneIn(odds);
    if (engine.habits.listsMoves()) {
      Optional<List<String>> listed = engine.movesAt(call);
      hasLostItsList = listed.isEmpty();
      List<String> legal = listed.orElse(List.of());
      return legal.isEmpty() || (isByChance && !moves.isEmpty())
          ? legal
          : table
              .make(call)
              .map(
                  reply ->
                      isByChance || !legal.contains(reply.bestMove())
                          ? legal
                          : List.of(reply.bestMove()))
              .orElse(List.of());
    }
    return table
        .make(call)
        // Where the game is over, some engines give the move of their last search.
        .filter(
            reply ->
                engine.trace().hasTraced() ? table.hasShownAMove() : !reply.allLines().isEmpty())
        .filter(reply -> JudgedRun.isMove(reply.bestMove()))
        .map(reply -> isByChance ? firstMoves(reply) : List.of(reply.bestMove()))
        .orElse(List.of());
  }

  /** Returns each move that was the best at some depth. */
  private static List<String> firstMoves(Reply reply) {
    return Stream.concat(
            reply.allLines().stream().map(line -> line.get(0)), Stream.of(reply.bestMove()))
        .filter(JudgedRun::isMove)
        .distinct()
        .toList();
  }

  private void searchFrom(int firstPly) {
    boolean hasSeveralLines = random.oneIn(4);
    List<String> setup =
        engine
            .client
            .options()
            .askingForLines(random.between(2, 4))
            .filter(any -> hasSeveralLines)
            .stream()
            .toList();
    TableRun table = engine.newGame(setup, null, isOver);
    int nodes = random.pick(NODES_OF_A_SEARCH);
    for (int left = random.between(2, 5), ply = firstPly; left > 0 && table.canGoOn(); left--) {
      table.make(GameCall.of(moves.subList(0, ply), random.between(3, DEEPEST), nodes));
      int next = Math.max(0, Math.min(moves.size(), ply + random.pick(STRIDES)));
      if (next < ply && left > 1 && table.canGoOn()) {
        reached.add(Situation.TAKE_BACK);
      }
      ply = next;
    }
    judge(table);
  }

  private void aimStops(GameCall call) {
    AimedStops stops = new AimedStops();
    TableRun whole = engine.newGame(List.of(), stops, isOver);
    whole.make(call);

    judge(whole);
    stops.tryAll(
        (limit, nodesAgain) ->
            goesOn() ? stopAndRepeat(call, limit, nodesAgain) : OptionalInt.empty(),
        engine.habits.stopsAtNodes());
  }

  private OptionalInt stopAndRepeat(GameCall call, long limit, long nodesAgain) {
    TableRun table = engine.newGame(List.of(), null, isOver);
    table.make(
        engine.habits.stopsAtNodes()
            ? call.limitedTo(call.depth(), "nodes " + limit)
            : call.stopped((int) limit));
    int nodes = engine.trace().nodesOfCall();
    table.make(call.limitedTo(call.depth(), "nodes " + Math.min(call.nodes(), nodesAgain)));
    judge(table);
    return OptionalInt.of(nodes);
  }

  private boolean goesOn() {
    return judged.stream().allMatch(JudgedRun::isClean) && !isOver.getAsBoolean();
  }

  private void judge(TableRun table) {
    if (table.calls().count() > 0) {
      reached.addAll(table.finder.reached());
      judged.add(JudgedRun.of(table, engine));
    }
  }
}
