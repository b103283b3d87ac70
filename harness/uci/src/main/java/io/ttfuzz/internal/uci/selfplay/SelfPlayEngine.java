package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.tracedrun.EngineTrace;
import io.ttfuzz.internal.tracedrun.TracedEngine;
import io.ttfuzz.internal.tracedrun.TracedRun;
import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.script.TableScripts;
import io.ttfuzz.internal.uci.traced.TraceHabits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An engine of any game behind the traced run. */
final class SelfPlayEngine implements TracedEngine<GameCalls>, AutoCloseable {
  /** A line of {@code go perft 1}, such as {@code e2e4: 1}. */
  private static final Pattern LISTED_MOVE = Pattern.compile("\\s*(\\S+?)\\s*[: ]\\s*1\\s*");

  private static final int SAMPLE_NODES = 20_000;

  /**
   * What a few calls show of an engine.
   *
   * @param listsMoves whether it answers {@code go perft 1}
   * @param clears whether a new game empties its table
   */
  record Habits(boolean listsMoves, boolean clears, boolean stopsAtNodes) {}

  final UciClient client;
  final TracedRun<GameCalls> run = new TracedRun<>(this);
  final Habits habits;
  private boolean needsNewProcess;

  /** Starts an engine, and learns its habits unless they are known. */
  SelfPlayEngine(UciCommand command, @Nullable Habits known) {
    client = new UciClient(command);
    try {
      habits = known == null ? learnHabits() : known;
    } catch (RuntimeException e) {
      client.close();
      throw e;
    }
    if (!habits.clears()) {
      run.distrustForget();
    }
  }

  TableRun newGame(List<String> setup, @Nullable TraceListener observer, BooleanSupplier isOver) {
    if (needsNewProcess) {
      restart();
    }
    return new TableRun(client, setup, observer, isOver);
  }

  TableRun make(GameCalls calls) {
    TableRun table = newGame(calls.setup(), null, () -> false);
    calls.all().forEach(table::make);
    return table;
  }

  /** Returns the legal moves at a call in their order as texts, if the engine says them. */
  Optional<List<String>> movesAt(GameCall call) {
    try {
      List<String> lines = client.perft(call.positionCommand());
      List<String> moves =
          lines.subList(0, lines.size() - 1).stream()
              .map(LISTED_MOVE::matcher)
              .filter(Matcher::matches)
              .map(line -> line.group(1))
              .sorted()
              .toList();
      return Optional.of(moves)
          .filter(
              any ->
                  lines.get(lines.size() - 1).matches("(?!bestmove)\\D+" + moves.size() + "\\s*"));
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
  }

  @Override
  public EngineTrace trace() {
    return client.tap().trace();
  }

  @Override
  public GameCalls play(GameCalls calls) {
    return make(calls).calls();
  }

  @Override
  public void restart() {
    client.close();
  }

  @Override
  public void distrustForget() {
    needsNewProcess = true;
  }

  @Override
  public List<Supplier<GameCalls>> sample() {
    return List.of(() -> play(caseOf(GameCall.of(List.of(), 12, SAMPLE_NODES))));
  }

  @Override
  public Optional<GameCalls> unstopped(GameCalls calls, int call, int nodes) {
    GameCall stopped = calls.all().get(call);
    return Optional.of(
        calls
            .without(call, calls.count())
            .then(caseOf(stopped.limitedTo(stopped.depth(), "nodes " + (3L * nodes + 1000)))));
  }

  @Override
  public Map<String, GameCalls> withoutOptions(GameCalls calls) {
    GameCalls plain = calls.withoutMultiPv();
    return plain.equals(calls) ? Map.of() : Map.of(TableScripts.MULTI_PV, plain);
  }

  @Override
  public void close() {
    client.close();
    trace().close();
  }

  GameCalls caseOf(GameCall call) {
    return new GameCalls(client.protocol(), client.setup(), List.of(), List.of(call));
  }

  private Habits learnHabits() {
    GameCall first = GameCall.of(List.of(), 5, SAMPLE_NODES / 4);
    boolean listsMoves = movesAt(first).filter(moves -> !moves.isEmpty()).isPresent();
    if (!listsMoves) {
      restart();
    }
    try {
      client.tap().hurry();
      boolean stopsAtNodes =
          TraceHabits.stopsAtNodes(client, nodes -> GameCall.of(List.of(), 12, nodes));
      boolean clears = run.forgets(caseOf(first));
      return new Habits(listsMoves, clears, clears && stopsAtNodes);
    } catch (NoAnswerException e) {
      // The cases will find that too, with a way to repeat it.
      return new Habits(listsMoves, true, false);
    }
  }
}
