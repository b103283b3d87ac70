package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.shrink.Variants;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How one search fails, in games with fixed seeds. None of this names a bug, but it rules some out.
 */
public final class Symptoms {
  private static final int CHAINS = 60;
  private static final int DENSE_GAMES = 100;
  private static final int GAMES_WITHOUT_UNSOUND = 2000;

  private final Trial trial;
  private @Nullable Chains chains;
  private boolean sawUnsound;

  /** Values come back wrong where neither flags nor depths can matter, or may do so. */
  final Question<Boolean> onLevelChains;

  /** Calls on unrelated games disturb each other in a table of its usual size. */
  final Question<Boolean> onUnrelatedChains;

  final Question<Boolean> onMatingChains;

  /** Single calls on trees get wrong values without a hit that is known, or may do so. */
  final Question<Boolean> maybeOutsideTheTable;

  /** Moves or lines go wrong where no bound can account for it, or may do so. */
  final Question<Boolean> byMovesOnChains;

  final Question<Boolean> withoutMates;
  final Question<Boolean> countsDepthLeft;
  final Question<Set<Mistake>> mistakes;
  private final Question<Boolean> onTrees;
  private final Question<Boolean> onTreesWithoutEntry;
  private final Question<Boolean> byMovesOnTrees;
  private final Question<Boolean> everUnsound;
  private final Question<Grouping> grouping;

  Symptoms(Trial trial) {
    this.trial = trial;
    IntFunction<Case> rough = DenseGame.cases(trial, DenseGame.Kind.ROUGH, DenseGame.Windows.ANY);
    IntFunction<@Nullable Case> trees = seed -> TestGamesByArea.alone(rough.apply(seed));
    onLevelChains =
        new Question<>(
            trial, true, () -> trial.any(CHAINS, chains()::level, TestGamesByArea.IS_WRONG));
    onUnrelatedChains =
        new Question<>(
            trial,
            false,
            () -> {
              Chains made = chains();
              return trial.any(
                  CHAINS / 2,
                  seed -> Variants.renumbered(Variants.uncrowded(made.unrelated(seed)), seed),
                  TestGamesByArea.IS_WRONG);
            });
    onMatingChains =
        Question.whetherAny(
            trial,
            true,
            DENSE_GAMES,
            DenseGame.cases(trial, DenseGame.Kind.MATING, DenseGame.Windows.ANY),
            Run::hasUnsoundClaim);
    maybeOutsideTheTable =
        Question.whetherAny(trial, true, DENSE_GAMES, trees, trial::isUnsoundWithoutKnownHit);
    byMovesOnChains =
        Question.whetherAny(
            trial,
            true,
            DENSE_GAMES,
            DenseGame.cases(trial, DenseGame.Kind.UNEVEN, DenseGame.Windows.ANY),
            run -> run.hasUnsoundMove() && run.unsound().isEmpty());
    countsDepthLeft = new Question<>(trial, false, () -> new Mistakes(trial).countsDepthLeft());
    mistakes = new Question<>(trial, Set.of(), () -> new Mistakes(trial).onAnyTree());
    onTrees = Question.whetherAny(trial, false, DENSE_GAMES, trees, TestGamesByArea.IS_UNSOUND);
    onTreesWithoutEntry =
        Question.whetherAny(
            trial,
            false,
            DENSE_GAMES,
            trees,
            run -> run.unsound().stream().anyMatch(trial::isWithoutEntry));
    byMovesOnTrees = Question.whetherAny(trial, false, DENSE_GAMES, trees, Run::hasUnsoundMove);
    everUnsound =
        Question.whetherAny(
            trial,
            true,
            GAMES_WITHOUT_UNSOUND,
            trial::generated,
            run ->
                run.violation() != null
                    && run.violation().signature().verdict() == Verdict.UNSOUND);
    withoutMates =
        Question.whetherAny(
            trial,
            false,
            GAMES_WITHOUT_UNSOUND,
            seed -> trial.variants().withoutMates(trial.generated(seed), trial.reach(), false),
            run -> run.violation() != null);
    grouping = new Question<>(trial, Grouping.UNKNOWN, () -> Grouping.of(trial));
  }

  /** Tells whether single calls on trees get wrong values from an empty table. */
  public boolean failsOnTrees() {
    return onTrees.answer();
  }

  public boolean failsWithoutEntry() {
    return failsOnTrees() && onTreesWithoutEntry.answer();
  }

  public boolean failsByMovesOnTrees() {
    return byMovesOnTrees.answer();
  }

  public Grouping grouping() {
    return grouping.answer();
  }

  /** Takes note of an unsound result that these experiments may be too few to meet. */
  public void noteUnsound() {
    sawUnsound = true;
  }

  boolean isEverUnsound() {
    return sawUnsound || everUnsound.answer();
  }

  Chains chains() throws Trial.InconclusiveException {
    chains = chains == null ? new Chains(trial) : chains;
    return chains;
  }
}
