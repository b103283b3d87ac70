package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.finding.Status;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.owngame.explore.Atlas;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.explore.RegionFinder;
import io.ttfuzz.internal.owngame.explore.Wanderer;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Moves;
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
  private static final String COLLIDES =
      "two positions of its region share a short key, which can be chance";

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

  /** What the positions of one atlas showed. */
  private record Audit(List<Fault> faults, int positions, int transpositions, int byChance) {}

  private record Setting(PlayToken token, @Nullable Stage stage, Audit audit) {}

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
  public List<Fault> run(PlayToken token, Promise promise, Tally tally) {
    Abilities abilities = rules.abilities();
    Stream.of(REGIONS, POSITIONS_IN_REGIONS, CALLS, DEEPER)
        .filter(any -> abilities.searches())
        .forEach(name -> tally.count(name, 0));
    Stream.of(POSITIONS, TRANSPOSITIONS)
        .filter(any -> abilities.isAudited())
        .forEach(name -> tally.count(name, 0));
    List<Fault> faults;
    try {
      faults = abilities.searches() ? withSearch(token, tally) : count(wander(token), tally);
    } catch (BadUndoException e) {
      faults = List.of(Fault.OfKey.of(e));
    }
    if (!faults.isEmpty()) {
      tally.countFailure(Outcome.of(faults, tally).under(promise) == Status.PASSED);
    }
    return faults;
  }

  /** Returns the stage of a token's region, if it has one. */
  Optional<Stage> stage(PlayToken token) {
    return Optional.ofNullable(setting(token).stage());
  }

  private List<Fault> withSearch(PlayToken token, Tally tally) {
    Setting setting = setting(token);
    Stage stage = setting.stage();
    if (stage == null) {
      return withoutRegion(token, setting, tally);
    } else if (token.place() == 0) {
      tally.count(REGIONS, 1);
      tally.count(POSITIONS_IN_REGIONS, stage.umpire().region().spots().size());
    }
    return rules.abilities().isAudited() && token.place() % CASES_PER_WANDER == 0
        ? audits(token, setting, tally)
        : calls(stage.play(stage.plan(token.seed(), token.calls())), setting.audit(), tally);
  }

  /** That an undo works says too little for a pass, if the search cannot be judged. */
  private List<Fault> withoutRegion(PlayToken token, Setting setting, Tally tally) {
    List<Fault> faults = rules.abilities().isAudited() ? audits(token, setting, tally) : List.of();
    boolean isJudged = rules.abilities().hasKey() || !faults.isEmpty();
    if (token.place() == 0 || !isJudged) {
      tally.countUnjudgedCall(NO_REGION);
    }
    tally.unjudgedCases += isJudged ? 0 : 1;
    return faults;
  }

  private List<Fault> audits(PlayToken token, Setting setting, Tally tally) {
    return count(token.place() == 0 ? setting.audit() : wander(token), tally);
  }

  private List<Fault> calls(List<Ruling> rulings, Audit ofRegion, Tally tally) {
    Optional<Fault> fault = Fault.OfSearch.worstOf(rulings);
    tally.count(CALLS, rulings.size());
    if (fault.isPresent()
        && !fault.get().flaw().kind().isMisbehaviour()
        && ofRegion.byChance() > 0
        && adapter.chance().isRare()) {
      rulings.forEach(any -> tally.countUnjudgedCall(COLLIDES));
      tally.unjudgedCases++;
      return List.of();
    }
    for (Ruling ruling : rulings) {
      if (ruling.answer() instanceof Answer.Found found) {
        tally.callVerdicts[ruling.verdict().ordinal()]++;
        tally.count(DEEPER, ruling.verdict() == Verdict.WITNESSED ? 1 : 0);
        tally.moveVerdicts[ruling.verdict().ordinal()] +=
            found.move() != null && ruling.flaw() != Flaw.WRONG_VALUE ? 1 : 0;
      }
    }
    return fault.stream().toList();
  }

  private Setting setting(PlayToken token) {
    if (last == null || !last.token().equals(token.firstOfRegion())) {
      Atlas atlas = new Atlas(rules);
      Optional<Region> region = finder.find(atlas, token);
      Audit audit = audit(atlas, region.isPresent() ? BUDGET_IN_REGION : BUDGET_OF_WANDER);
      finder.requireAnEnd();
      last =
          new Setting(
              token.firstOfRegion(),
              region.map(found -> Stage.of(rules, found)).orElse(null),
              audit);
    }
    return last;
  }

  private Audit wander(PlayToken token) {
    return audit(Wanderer.wander(rules, token.seed()), BUDGET_OF_WANDER);
  }

  private Audit audit(Atlas atlas, int budget) {
    List<Collision> collisions = Collision.among(atlas, budget);
    // A bad undo on the way back belongs to this case, and not to the worker's next.
    rules.visit(Moves.NONE, false);
    Optional<Fault> picked =
        adapter.chance().pick(collisions, atlas.spots().size()).map(Fault.OfKey::of);
    return new Audit(
        Stream.concat(Fault.OfKey.ofStrayKey(atlas).stream(), picked.stream()).toList(),
        atlas.spots().size(),
        atlas.transpositions(),
        picked.isPresent() ? 0 : collisions.size());
  }

  private static List<Fault> count(Audit audit, Tally tally) {
    tally.count(POSITIONS, audit.positions());
    tally.count(TRANSPOSITIONS, audit.transpositions());
    if (audit.byChance() > 0) {
      tally.count(BY_CHANCE, audit.byChance());
    }
    return audit.faults();
  }
}
