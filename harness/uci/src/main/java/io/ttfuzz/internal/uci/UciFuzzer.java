package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.ScriptGenerator;
import io.ttfuzz.internal.uci.script.TableScripts;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.traced.AimedStops;
import io.ttfuzz.internal.uci.traced.Played;
import io.ttfuzz.internal.uci.traced.TraceJudge;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the cases of tokens on one engine. */
final class UciFuzzer {
  private final TraceJudge judge;
  private final Promise promise;

  /** The case that was made while the engine was busy with the last one. */
  private Map.@Nullable Entry<UciToken, TableScripts.Start> next;

  private long group;

  UciFuzzer(TraceJudge judge, Promise promise) {
    this.judge = judge;
    this.promise = promise;
  }

  /**
   * Runs a case, counts what it shows, and returns what went wrong. Meanwhile it makes the case
   * that will follow, if one does.
   */
  List<Failure> run(UciToken token, @Nullable UciToken following, UciReferee referee, Tally tally) {
    TableScripts.Start start =
        next != null && next.getKey().equals(token) ? next.getValue() : generate(token, referee);
    Runnable meanwhile =
        () -> next = following == null ? null : Map.entry(following, generate(following, referee));
    if (token.version() == 1 || token.at(0).seed() != group) {
      judge.forgetKeys();
    }
    group = token.at(0).seed();
    Script script =
        judge.examiner().engine().hasOption(TableScripts.MULTI_PV)
            ? start.script()
            : new Script(start.script().calls());
    List<Played> all =
        start.aimsStops()
            ? AimedStops.play(judge, script, referee, meanwhile)
            : List.of(judge.play(script, referee, meanwhile, null));
    List<Outcome<Failure>> outcomes =
        all.stream().map(played -> new UciOutcome(judge.examiner(), played).uncounted()).toList();
    List<Failure> failures =
        outcomes.stream().flatMap(outcome -> outcome.countIn(tally).stream()).toList();
    outcomes.forEach(outcome -> outcome.unjudged().forEach(tally::countUnjudgedCall));
    tally.countCase(
        failures, outcomes.stream().anyMatch(outcome -> outcome.whyNotJudged().isEmpty()), promise);
    return failures;
  }

  private static TableScripts.Start generate(UciToken token, UciReferee referee) {
    return token.version() == 1
        ? new TableScripts.Start(ScriptGenerator.generate(referee.endgames(), token), false)
        : TableScripts.generate(referee.endgames(), token);
  }
}
