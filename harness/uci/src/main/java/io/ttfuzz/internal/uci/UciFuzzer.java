package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.script.CaseStart;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.traced.TracedUci;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs the cases of tokens on one engine. */
final class UciFuzzer {
  private final TracedUci engine;
  private final Promise promise;

  /** The case that was made while the engine was busy with the one before it. */
  private Map.@Nullable Entry<UciToken, CaseStart> next;

  private @Nullable UciToken group;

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
    CaseStart start =
        next != null && next.getKey().equals(token)
            ? next.getValue()
            : CaseStart.of(referee.endgames(), token);
    boolean comparesKeys = token.version() == 2 && token.at(0).equals(group);
    group = token.at(0);
    CasePlay play = new CasePlay(engine, referee, isOver);
    play.all(
        start,
        comparesKeys,
        () ->
            next =
                following == null
                    ? null
                    : Map.entry(following, CaseStart.of(referee.endgames(), following)));
    List<Outcome<Failure>> outcomes =
        play.runs.stream().map(run -> new UciOutcome(engine.examiner(), run).uncounted()).toList();
    List<Failure> failures =
        outcomes.stream().flatMap(outcome -> outcome.countIn(tally).stream()).toList();
    outcomes.forEach(outcome -> outcome.unjudged().forEach(tally::countUnjudgedCall));
    Reach.countChess(play.reached, play.runs, tally);
    tally.countCase(
        failures, outcomes.stream().anyMatch(outcome -> outcome.whyNotJudged().isEmpty()), promise);
    tally.nameCase(token);
    return failures;
  }
}
