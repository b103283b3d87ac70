package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.tracedrun.AimedStops;
import io.ttfuzz.internal.uci.client.TraceTap;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.ScriptGenerator;
import io.ttfuzz.internal.uci.script.TableScripts;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.traced.ScriptRun;
import io.ttfuzz.internal.uci.traced.TraceHabits;
import io.ttfuzz.internal.uci.traced.TracedUci;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs the cases of tokens on one engine. */
final class UciFuzzer {
  private final TracedUci engine;
  private final Promise promise;

  /** The case that was made while the engine was busy with the last one. */
  private Map.@Nullable Entry<UciToken, TableScripts.Start> next;

  private long group;

  UciFuzzer(TracedUci engine, Promise promise) {
    this.engine = engine;
    this.promise = promise;
  }

  /**
   * Runs a case, counts what it shows, and returns what went wrong. Meanwhile it makes the case
   * that will follow, if one does. Once the run is over, a traced case is judged as far as it went.
   */
  List<Failure> run(
      UciToken token,
      @Nullable UciToken following,
      UciReferee referee,
      Tally tally,
      BooleanSupplier isOver) {
    TableScripts.Start start =
        next != null && next.getKey().equals(token) ? next.getValue() : generate(token, referee);
    Runnable meanwhile =
        () -> next = following == null ? null : Map.entry(following, generate(following, referee));
    boolean comparesKeys = token.version() > 1 && token.at(0).seed() == group;
    group = token.at(0).seed();
    Script script =
        engine.examiner().engine().hasOption(TableScripts.MULTI_PV)
            ? start.script()
            : new Script(start.script().calls());
    AimedStops stops = start.aimsStops() ? new AimedStops() : null;
    List<ScriptRun> all =
        new ArrayList<>(
            List.of(
                engine.play(
                    script,
                    referee,
                    new TraceTap.Setup(comparesKeys, stops, taken -> isOver.getAsBoolean()),
                    meanwhile)));
    TraceHabits habits = engine.habits();
    if (stops != null && habits != null) {
      stops.tryAll(
          (limit, nodesAgain) -> {
            if (!all.get(all.size() - 1).verdict().judgement().isClean() || isOver.getAsBoolean()) {
              return OptionalInt.empty();
            }
            Go call = script.last();
            Go stopped =
                habits.stopsAtNodes()
                    ? call.limitedTo(call.depth(), "nodes " + limit)
                    : call.stopped((int) limit);
            Go again = call.limitedTo(call.depth(), "nodes " + Math.min(call.nodes(), nodesAgain));
            all.add(
                engine.play(
                    script.with(List.of(stopped, again)),
                    referee,
                    new TraceTap.Setup(true, null, taken -> isOver.getAsBoolean()),
                    () -> {}));
            return OptionalInt.of(all.get(all.size() - 1).nodesOfFirstCall());
          },
          habits.stopsAtNodes(),
          engine.trace().bytesPerNode());
    }
    List<Outcome<Failure>> outcomes =
        all.stream().map(run -> new UciOutcome(engine.examiner(), run).uncounted()).toList();
    List<Failure> failures =
        outcomes.stream().flatMap(outcome -> outcome.countIn(tally).stream()).toList();
    outcomes.forEach(outcome -> outcome.unjudged().forEach(tally::countUnjudgedCall));
    tally.countCase(
        failures, outcomes.stream().anyMatch(outcome -> outcome.whyNotJudged().isEmpty()), promise);
    tally.nameCase(token);
    return failures;
  }

  private static TableScripts.Start generate(UciToken token, UciReferee referee) {
    return token.version() == 1
        ? new TableScripts.Start(ScriptGenerator.generate(referee.endgames(), token), false)
        : TableScripts.generate(referee.endgames(), token);
  }
}
