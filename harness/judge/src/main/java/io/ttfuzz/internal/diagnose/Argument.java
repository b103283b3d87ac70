package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Blame;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Ply;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An {@link Explanation} in the making. */
final class Argument {
  final Evidence evidence;
  final Game game;
  final Oracle oracle;
  final Blame blame;
  final TableFaults faults;
  final List<Fact> facts = new ArrayList<>();
  Action.@Nullable Write entry;
  @Nullable Frame reuser;
  @Nullable Frame culprit;
  @Nullable Bug bug;
  Action.@Nullable Write blamedStore;
  private final Set<Claim> answered = new HashSet<>();

  Argument(Evidence evidence) {
    this.evidence = evidence;
    game = evidence.game();
    oracle = Oracle.of(game);
    blame = new Blame(oracle, evidence.promise());
    faults = new TableFaults(game, blame);
  }

  /** Makes an entry the one that the report is about, and says where it came from. */
  void turnTo(Action.Write write, Frame usedBy) {
    entry = write;
    reuser = usedBy;
    facts.add(new Fact.Origin(write));
  }

  /** Adds what could have been claimed in place of a claim. */
  void justified(Claim claim) {
    // The first fault is often the failure itself, and listing W is dear in a large game.
    if (!answered.add(claim)) {
      return;
    }
    Expansions expansions = oracle.expansions();
    IntUnaryOperator toClaimant = value -> claim.viaMove() ? Ply.up(game, value) : value;
    if (evidence.promise() == Promise.MATES) {
      facts.add(new Fact.Outcome(claim, toClaimant.applyAsInt(expansions.outcome(claim.node()))));
      return;
    }
    List<Integer> values =
        Arrays.stream(expansions.values(claim.node(), claim.depth()))
            .map(toClaimant)
            .sorted()
            .boxed()
            .toList();
    Verdict verdict = oracle.ofEntry(claim.node(), claim.value(), claim.depth(), claim.flag());
    facts.add(
        new Fact.Justified(
            claim,
            toClaimant.applyAsInt(expansions.reference(claim.node(), claim.depth())),
            values,
            verdict));
  }

  Explanation conclude(String cause) {
    return new Explanation(
        evidence,
        cause,
        bug,
        List.copyOf(facts),
        Optional.ofNullable(blamedStore),
        entry,
        reuser,
        culprit);
  }
}
