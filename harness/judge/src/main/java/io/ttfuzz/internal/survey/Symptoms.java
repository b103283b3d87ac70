package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.shrink.Variants;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How one search fails, in games with fixed seeds. None of this names a bug, but it rules some out.
 */
public final class Symptoms {
  private static final int CHAINS = 60;
  private static final int DENSE_GAMES = 100;
  private static final int GENERATED_GAMES = 2000;

  private final Trial trial;
  private @Nullable Chains chains;
  private boolean sawUnsound;

  Symptoms(Trial trial) {
    this.trial = trial;
  }

  /** Tells whether single calls on trees get wrong values from an empty table. */
  public boolean failsOnTrees() {
    return onTrees("trees", false, TestGamesByArea.IS_UNSOUND);
  }

  public boolean failsWithoutEntry() {
    return failsOnTrees()
        && onTrees(
            "no entry", false, run -> run.unsound().stream().anyMatch(trial::isWithoutEntry));
  }

  public boolean failsByMovesOnTrees() {
    return onTrees("moves on trees", false, Run::hasUnsoundMove);
  }

  public Grouping grouping() {
    return trial.once("grouping", Grouping.UNKNOWN, () -> Grouping.of(trial));
  }

  /** Takes note of an unsound result that these experiments may be too few to meet. */
  public void noteUnsound() {
    sawUnsound = true;
  }

  /** Single calls on trees get wrong values without a hit that is known, or may do so. */
  boolean maybeOutsideTheTable() {
    return onTrees("no known hit", true, trial::isUnsoundWithoutKnownHit);
  }

  /** Values come back wrong where neither flags nor depths can matter, or may do so. */
  boolean onLevelChains() {
    return trial.once(
        "level", true, () -> trial.any(CHAINS, chains()::level, TestGamesByArea.IS_WRONG));
  }

  /** Calls on unrelated games disturb each other in a table of its usual size. */
  boolean onUnrelatedChains() {
    IntFunction<Case> cases =
        seed -> Variants.renumbered(Variants.uncrowded(chains().unrelated(seed)), seed);
    return trial.once(
        "unrelated", false, () -> trial.any(CHAINS / 2, cases, TestGamesByArea.IS_WRONG));
  }

  boolean onMatingChains() {
    return onForcedMoves(DenseGame.Kind.MATING, Run::hasUnsoundClaim);
  }

  /** Moves or lines go wrong where no bound can account for it, or may do so. */
  boolean byMovesOnChains() {
    return onForcedMoves(
        DenseGame.Kind.UNEVEN, run -> run.hasUnsoundMove() && run.unsound().isEmpty());
  }

  boolean withoutMates() {
    IntFunction<@Nullable Case> cases =
        seed -> trial.variants().withoutMates(trial.generated(seed), trial.reach(), false);
    return trial.once("no mates", false, () -> trial.any(GENERATED_GAMES, cases, Run::fails));
  }

  boolean isEverUnsound() {
    return sawUnsound
        || trial.once(
            "unsound",
            true,
            () -> trial.any(GENERATED_GAMES, trial::generated, Run::failsUnsoundly));
  }

  boolean countsDepthLeft() {
    return trial.once("depth left", false, () -> new Mistakes(trial).countsDepthLeft());
  }

  Set<Mistake> mistakes() {
    return trial.once("mistakes", Set.of(), () -> new Mistakes(trial).onAnyTree());
  }

  Chains chains() {
    chains = chains == null ? new Chains(trial) : chains;
    return chains;
  }

  private boolean onTrees(String question, boolean ifInconclusive, Predicate<Run> test) {
    IntFunction<Case> rough = DenseGame.cases(trial, DenseGame.Kind.ROUGH);
    return trial.once(
        question,
        ifInconclusive,
        () -> trial.any(DENSE_GAMES, seed -> TestGamesByArea.alone(rough.apply(seed)), test));
  }

  private boolean onForcedMoves(DenseGame.Kind kind, Predicate<Run> test) {
    return trial.once(kind, true, () -> trial.any(DENSE_GAMES, DenseGame.cases(trial, kind), test));
  }
}
