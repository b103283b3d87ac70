package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.tracedrun.AimedStops;
import io.ttfuzz.internal.tracedrun.chess.Situation;
import io.ttfuzz.internal.tracedrun.chess.SituationFinder;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.client.TraceTap;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.script.CaseStart;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.traced.ScriptRun;
import io.ttfuzz.internal.uci.traced.TraceHabits;
import io.ttfuzz.internal.uci.traced.TracedUci;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays the scripts of one case: its first, and those that are aimed by what the engine did there.
 */
final class CasePlay {
  final List<ScriptRun> runs = new ArrayList<>();

  /** What their traces have shown. */
  final Set<Situation> reached = EnumSet.noneOf(Situation.class);

  private final TracedUci engine;
  private final UciReferee referee;
  private final BooleanSupplier isOver;

  CasePlay(TracedUci engine, UciReferee referee, BooleanSupplier isOver) {
    this.engine = engine;
    this.referee = referee;
    this.isOver = isOver;
  }

  /** Does some other work while the engine is busy with the first call. */
  void all(CaseStart start, boolean comparesKeys, Runnable meanwhile) {
    Script script =
        engine.examiner().engine().options().askingForLines(2).isPresent()
            ? start.script()
            : new Script(start.script().calls());
    AimedStops stops = start.aimsStops() ? new AimedStops() : null;
    Reply reply = play(script, comparesKeys, stops, meanwhile).rulings().get(0).reply();
    ChessMove move = reply == null ? null : ChessMove.parse(reply.bestMove());
    TraceHabits habits = engine.habits();
    if (stops != null && habits != null) {
      stops.tryAll(
          (limit, nodesAgain) -> stopAndRepeat(script, habits, limit, nodesAgain),
          habits.stopsAtNodes());
    } else if (start.traps() != null && move != null) {
      start.traps().against(move).stream()
          .takeWhile(any -> goesOn())
          .forEach(trap -> play(trap, true, null, () -> {}));
    }
  }

  private OptionalInt stopAndRepeat(
      Script script, TraceHabits habits, long limit, long nodesAgain) {
    if (!goesOn()) {
      return OptionalInt.empty();
    }
    Go call = script.last();
    Go stopped =
        habits.stopsAtNodes()
            ? call.limitedTo(call.depth(), "nodes " + limit)
            : call.stopped((int) limit);
    Go again = call.limitedTo(call.depth(), "nodes " + Math.min(call.nodes(), nodesAgain));
    return OptionalInt.of(
        play(script.with(List.of(stopped, again)), true, null, () -> {}).nodesOfFirstCall());
  }

  private boolean goesOn() {
    return runs.get(runs.size() - 1).verdict().judgement().isClean() && !isOver.getAsBoolean();
  }

  private ScriptRun play(
      Script script, boolean comparesKeys, @Nullable AimedStops stops, Runnable meanwhile) {
    SituationFinder finder =
        new SituationFinder(engine.habits() == null ? Double.NaN : engine.habits().mate());
    ScriptRun run =
        engine.play(
            script,
            referee,
            new TraceTap.Setup(
                comparesKeys,
                stops == null ? finder : finder.and(stops),
                taken -> isOver.getAsBoolean()),
            meanwhile);
    runs.add(run);
    reached.addAll(finder.reached());
    return run;
  }
}
