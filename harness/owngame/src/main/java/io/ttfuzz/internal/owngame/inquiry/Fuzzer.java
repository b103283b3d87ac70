package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.RandomWalk;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.explore.RegionFinder;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the cases of tokens. Of those that share a region, the first audits its keys, one wanders
 * the game for more, and the rest make calls in it. Without a region, all wander.
 */
public final class Fuzzer {
  private static final String NO_REGION =
      "no small endgame without a cycle was found; where a game has none, test the search on generated games ('ttfuzz init' without --game)";

  private static final int CASES_PER_WANDER = 64;
  private static final int BUDGET_IN_REGION = 30_000;
  private static final int BUDGET_OF_WANDER = 60;

  /** The names of the counts in the JSON. */
  private static final String REGIONS = "regions";

  private static final String POSITIONS_IN_REGIONS = "positionsInRegions";
  private static final String CALLS = "calls";
  private static final String DEEPER = "resultsFromDeeper";
  private static final String POSITIONS = "positionsCompared";
  private static final String TRANSPOSITIONS = "transpositionsCompared";
  private static final String BY_CHANCE = "collisionsThatCanBeChance";

  private record Setting(PlayToken token, @Nullable RegionRunner runner, KeyAudit audit) {}

  private final Adapter adapter;
  private final Rules rules;
  private final RegionFinder finder;
  private @Nullable Setting last;

  public Fuzzer(Adapter adapter) {
    this.adapter = adapter;
    rules = adapter.rules();
    finder = new RegionFinder(rules);
  }

  public static void requireJudgeable(Promise promise) {
    if (promise == Promise.REFERENCE || promise == Promise.MATES) {
      throw new BadInputException("in your own game the promise is witness, bracket or none");
    }
  }

  /** Runs a case, counts what it shows, and returns what went wrong. */
  public List<PlayFailure> run(PlayToken token, Promise promise, Tally tally) {
    Abilities abilities = rules.abilities();
    Stream.of(REGIONS, POSITIONS_IN_REGIONS, CALLS, DEEPER)
        .filter(any -> abilities.searches())
        .forEach(name -> tally.count(name, 0));
    Stream.of(POSITIONS, TRANSPOSITIONS)
        .filter(any -> abilities.isAudited())
        .forEach(name -> tally.count(name, 0));
    List<PlayFailure> failures;
    try {
      failures = abilities.searches() ? withSearch(token, tally) : count(wander(token), tally);
    } catch (BadUndoException e) {
      failures = List.of(PlayFailure.OfKey.of(e));
    }
    tally.countCase(failures, true, promise);
    return failures;
  }

  /** Returns the runner of a token's region, if it has one. */
  Optional<RegionRunner> runner(PlayToken token) {
    return Optional.ofNullable(setting(token).runner());
  }

  private List<PlayFailure> withSearch(PlayToken token, Tally tally) {
    Setting setting = setting(token);
    RegionRunner runner = setting.runner();
    if (runner == null) {
      return withoutRegion(token, setting, tally);
    } else if (token.place() == 0) {
      tally.count(REGIONS, 1);
      tally.count(POSITIONS_IN_REGIONS, runner.referee().region().positions().size());
    }
    return rules.abilities().isAudited() && token.place() % CASES_PER_WANDER == 0
        ? audits(token, setting, tally)
        : calls(
            runner.play(
                new CallPlanner(runner.referee().region(), runner.referee()::plainValue)
                    .plan(token.seed(), token.calls()).stream()
                        .map(RegionRunner.Placed::of)
                        .toList()),
            tally);
  }

  /** That an undo works says too little for a pass, if the search cannot be judged. */
  private List<PlayFailure> withoutRegion(PlayToken token, Setting setting, Tally tally) {
    List<PlayFailure> failures =
        rules.abilities().isAudited() ? audits(token, setting, tally) : List.of();
    boolean isJudged = rules.abilities().hasKey() || !failures.isEmpty();
    if (token.place() == 0 || !isJudged) {
      tally.countUnjudgedCall(NO_REGION);
    }
    tally.unjudgedCases += isJudged ? 0 : 1;
    return failures;
  }

  private List<PlayFailure> audits(PlayToken token, Setting setting, Tally tally) {
    return count(token.place() == 0 ? setting.audit() : wander(token), tally);
  }

  private List<PlayFailure> calls(List<Ruling> rulings, Tally tally) {
    tally.count(CALLS, rulings.size());
    for (Ruling ruling : rulings) {
      ruling.countIn(tally);
      tally.count(DEEPER, ruling.verdict() == Verdict.WITNESSED ? 1 : 0);
      Optional.ofNullable(ruling.excuse()).ifPresent(tally::countUnjudgedCall);
    }
    tally.unjudgedCases += rulings.stream().allMatch(ruling -> ruling.excuse() != null) ? 1 : 0;
    return PlayFailure.OfSearch.worstOf(rulings.stream().map(PlayResult.CallStep::of).toList())
        .stream()
        .toList();
  }

  private Setting setting(PlayToken token) {
    if (last == null || !last.token().equals(token.firstOfRegion())) {
      PositionGraph graph = new PositionGraph(rules);
      Optional<Region> region = finder.find(graph, token);
      KeyAudit audit =
          KeyAudit.of(adapter, graph, region.isPresent() ? BUDGET_IN_REGION : BUDGET_OF_WANDER);
      finder.requireAnEnd();
      last =
          new Setting(
              token.firstOfRegion(),
              region.map(found -> RegionRunner.of(rules, found, audit.accidents())).orElse(null),
              audit);
    }
    return last;
  }

  private KeyAudit wander(PlayToken token) {
    return KeyAudit.of(adapter, RandomWalk.wander(rules, token.seed()), BUDGET_OF_WANDER);
  }

  private static List<PlayFailure> count(KeyAudit audit, Tally tally) {
    tally.count(POSITIONS, audit.positions());
    tally.count(TRANSPOSITIONS, audit.transpositions());
    if (audit.byChance() > 0) {
      tally.count(BY_CHANCE, audit.byChance());
    }
    return audit.failures();
  }
}
