package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.RandomWalk;
import io.ttfuzz.internal.owngame.family.Families;
import io.ttfuzz.internal.owngame.family.RegionCases;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the cases of tokens. Of those that share a region, the first audits its keys, a few wander
 * the game for more, and the rest make calls in it. Without a region, all wander.
 */
public final class Fuzzer {
  private static final String NO_REGION = "no small endgame without a cycle was found";
  private static final int BUDGET_IN_REGION = 30_000;
  private static final int BUDGET_OF_WANDER = 60;
  private static final int POSITIONS_TO_ASK = 30;
  private static final int[] LATEST_STOPS = {4, 16, 64, 256};

  private record InRegion(RegionCases cases, RegionRunner runner, Sharpness sharpness) {}

  private record Setting(PlayToken token, KeyAudit audit, @Nullable InRegion region) {}

  private final Adapter adapter;
  private final Rules rules;
  private final Promise promise;
  private final Families families;
  private @Nullable Setting last;
  private @Nullable Boolean givesOnlyMoves;

  public Fuzzer(Adapter adapter, Promise promise) {
    this.adapter = adapter;
    this.promise = promise;
    rules = adapter.rules();
    families = new Families(rules);
  }

  public static void requireJudgeable(Promise promise) {
    if (promise == Promise.REFERENCE || promise == Promise.MATES) {
      throw new BadInputException("in your own game the promise is witness, bracket or none");
    }
  }

  /** Returns the token of a run's case, made for what the search takes and gives. */
  public PlayToken token(PlayToken settings, long campaignSeed, long index) {
    boolean isSuited = judgesValues();
    return settings
        .suiting(
            isSuited && !rules.abilities().takesOddDepths(),
            isSuited && givesOnlyMoves(),
            isSuited && rules.abilities().stops())
        .ofCase(campaignSeed, index);
  }

  /** Runs a case, counts what it shows, and returns what went wrong. */
  public List<PlayFailure> run(PlayToken token, Tally tally) {
    List<PlayFailure> failures = uncounted(token, tally);
    tally.countCase(failures, true, promise);
    return failures;
  }

  /** Leaves it to the caller to count the case, which may have another judge. */
  public List<PlayFailure> uncounted(PlayToken token, Tally tally) {
    Stream.of(
            Counts.REGIONS,
            Counts.POSITIONS_IN_REGIONS,
            Counts.CALLS,
            Counts.DEEPER,
            Counts.SHARP_CASES,
            Counts.SHARP_REGIONS)
        .filter(any -> judgesValues())
        .forEach(name -> tally.count(name, 0));
    Stream.of(Counts.POSITIONS, Counts.TRANSPOSITIONS)
        .filter(any -> rules.abilities().isAudited())
        .forEach(name -> tally.count(name, 0));
    try {
      return judgesValues() ? withSearch(token, tally) : wander(token).countIn(tally);
    } catch (BadUndoException e) {
      return List.of(PlayFailure.OfKey.of(e));
    }
  }

  private boolean judgesValues() {
    return rules.abilities().searches() && !rules.abilities().prunes();
  }

  /** Returns the runner of a token's region, if it has one. */
  Optional<RegionRunner> runner(PlayToken token) {
    return Optional.ofNullable(setting(token).region()).map(InRegion::runner);
  }

  private List<PlayFailure> withSearch(PlayToken token, Tally tally) {
    Setting setting = setting(token);
    InRegion region = setting.region();
    int place = token.place();
    boolean isAudited = rules.abilities().isAudited();
    boolean makesCalls = region != null && !(isAudited && region.cases().isForTheKey(place));
    List<PlayFailure> failures = new ArrayList<>();
    if (region != null && makesCalls) {
      failures.addAll(calls(region, place, tally));
      // A trace has stops that are aimed, and would lose these calls to a second table.
      if (failures.isEmpty()
          && token.isForStops()
          && rules.abilities().stops()
          && !rules.hasTraced()) {
        failures.addAll(callsAfterStops(region, token, tally));
      }
    }
    if (isAudited && (place == 0 || !makesCalls)) {
      failures.addAll((place == 0 ? setting.audit() : wander(token)).countIn(tally));
    }
    if (region == null) {
      // That an undo works says too little for a pass.
      boolean isJudged = rules.abilities().hasKey() || !failures.isEmpty();
      if (place == 0 || !isJudged) {
        tally.countUnjudgedCall(NO_REGION);
      }
      tally.unjudgedCases += isJudged ? 0 : 1;
    } else if (place == 0) {
      tally.count(Counts.REGIONS, 1);
      tally.count(
          Counts.POSITIONS_IN_REGIONS, region.cases().referee().region().positions().size());
    }
    return failures;
  }

  private List<PlayFailure> calls(InRegion region, int place, Tally tally) {
    List<PlayRuling> rulings =
        region
            .runner()
            .playWhileQuick(
                region.cases().calls(place).stream().map(RegionRunner.Placed::of).toList());
    tally.count(Counts.CALLS, rulings.size());
    for (PlayRuling ruling : rulings) {
      ruling.countIn(tally);
      tally.count(Counts.DEEPER, ruling.verdict() == Verdict.WITNESSED ? 1 : 0);
      Optional.ofNullable(ruling.excuse()).ifPresent(tally::countUnjudgedCall);
    }
    tally.unjudgedCases += rulings.stream().allMatch(ruling -> ruling.excuse() != null) ? 1 : 0;
    region.sharpness().count(place, rulings, tally);
    return worstOf(rulings);
  }

  /**
   * Makes the calls again, each after a try that is stopped. Stored tokens depend on these draws.
   */
  private List<PlayFailure> callsAfterStops(InRegion region, PlayToken token, Tally tally) {
    SplitMix64 random = new SplitMix64(SplitMix64.output(token.seed(), 1));
    List<RegionRunner.Placed> calls = new ArrayList<>();
    for (CallPlanner.Planned planned : region.cases().calls(token.place())) {
      int stop = random.between(1, random.pick(LATEST_STOPS));
      calls.add(new RegionRunner.Placed(planned.call().stoppedAfter(stop), planned.position()));
      calls.add(RegionRunner.Placed.of(planned));
    }
    List<PlayRuling> rulings = region.runner().playWhileQuick(calls);
    tally.count(Counts.CALLS, rulings.size());
    tally.count(Counts.STOPS, (rulings.size() + 1) / 2);
    rulings.forEach(ruling -> ruling.countIn(tally));
    return worstOf(rulings);
  }

  private List<PlayFailure> worstOf(List<PlayRuling> rulings) {
    Optional<PlayFailure> failure =
        PlayFailure.OfSearch.worstOf(rulings.stream().map(PlayResult.CallStep::of).toList());
    // A failure may rest on earlier cases, and the next should not.
    failure.ifPresent(any -> rules.forgetSurely());
    return failure.stream().toList();
  }

  private Setting setting(PlayToken token) {
    if (last == null || !last.token().equals(token.at(0))) {
      // Two regions need not fit in the memory together.
      last = null;
      PositionGraph graph = new PositionGraph(rules);
      Optional<RegionCases> cases = families.find(graph, token);
      KeyAudit audit =
          KeyAudit.of(adapter, graph, cases.isPresent() ? BUDGET_IN_REGION : BUDGET_OF_WANDER);
      // A trace needs neither a region nor an end.
      if (cases.isPresent() || !adapter.tracesAt(Moves.NONE)) {
        families.requireAnEnd();
      }
      last =
          new Setting(
              token.at(0),
              audit,
              cases
                  .map(
                      found ->
                          new InRegion(
                              found,
                              new RegionRunner(rules, found.referee(), audit.accidents()),
                              new Sharpness(found, rules.abilities(), promise)))
                  .orElse(null));
    }
    return last;
  }

  private KeyAudit wander(PlayToken token) {
    return KeyAudit.of(adapter, RandomWalk.wander(rules, token.seed()), BUDGET_OF_WANDER);
  }

  /**
   * Asks once, just before the end of a game. What may go wrong with that is left for the cases to
   * find.
   */
  private boolean givesOnlyMoves() {
    if (givesOnlyMoves == null) {
      try {
        givesOnlyMoves =
            runner(PlayToken.unscreened(POSITIONS_TO_ASK, 0))
                .filter(RegionRunner::givesOnlyMoves)
                .isPresent();
      } catch (BadUndoException e) {
        givesOnlyMoves = false;
      }
    }
    return givesOnlyMoves;
  }
}
