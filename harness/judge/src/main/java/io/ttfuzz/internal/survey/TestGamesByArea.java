package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The test games that can show each {@link Area}, the cheapest first. None assumes how often a
 * search visits a node: one that deepens or searches again may fail a control, and then nothing is
 * shown.
 */
final class TestGamesByArea {
  private static final int CHAINS = 60;
  private static final int DENSE_GAMES = 200;
  private static final int NUMBERINGS = 4;

  /** The capacities up to this one include those at which the kits' keys share a half. */
  private static final int MOST_SLOTS = 8;

  static final TestGames.Test IS_UNSOUND = run -> !run.unsound().isEmpty();
  static final TestGames.Test IS_WRONG = run -> !run.worseThan(Verdict.WITNESSED).isEmpty();

  private final Trial trial;
  private final Chains chains;

  TestGamesByArea(Trial trial, Chains chains) {
    this.trial = trial;
    this.chains = chains;
  }

  /**
   * With hooks, a control can pass over the calls with hits, unless a disguise may be what fooled
   * them.
   */
  List<TestGames> ofBounds() {
    List<TestGames> sets = new ArrayList<>();
    for (DenseGame.Windows windows : DenseGame.Windows.values()) {
      IntFunction<Case> perfect = DenseGame.cases(trial, DenseGame.Kind.PERFECT, windows);
      IntFunction<Case> disguised = DenseGame.cases(trial, DenseGame.Kind.DISGUISED, windows);
      TestGames.Control rising =
          new TestGames.Control(
              seed -> new DenseGame(trial, DenseGame.Kind.PERFECT, seed).risingCalls(windows),
              trial::isUnsoundWithoutKnownHit);
      sets.add(
          new TestGames(
              DENSE_GAMES,
              disguised,
              IS_UNSOUND,
              List.of(
                  new TestGames.Control(seed -> alone(disguised.apply(seed)), IS_UNSOUND),
                  rising)));
      if (trial.has(Feature.TABLE)) {
        sets.add(new TestGames(DENSE_GAMES, perfect, IS_UNSOUND, List.of(alone(perfect), rising)));
      }
    }
    return sets;
  }

  /**
   * A search whose depth is wrong is fooled by a disguise, and takes the entries of rising calls.
   */
  List<TestGames> ofBoundsAtAnyDepth() {
    return Stream.of(DenseGame.Windows.values())
        .map(windows -> DenseGame.cases(trial, DenseGame.Kind.PERFECT, windows))
        .map(perfect -> new TestGames(DENSE_GAMES, perfect, IS_UNSOUND, List.of(alone(perfect))))
        .toList();
  }

  /**
   * Where each call sees further, no entry is deep enough for its flag to matter. Elsewhere a bad
   * flag gives the end of a window, and only a bad depth gives an eval.
   */
  List<TestGames> ofDepth() {
    List<TestGames.Control> level =
        List.of(
            new TestGames.Control(
                DenseGame.cases(trial, DenseGame.Kind.LEVEL, DenseGame.Windows.ANY),
                Run::hasClaimUnsoundAtAnyDepth));
    return List.of(
        new TestGames(CHAINS, chains::uneven, run -> isTooShallow(run, call -> true), List.of()),
        new TestGames(
            CHAINS,
            seed -> new DenseGame(trial, DenseGame.Kind.UNEVEN, 2 * seed).callsThatSeeFurther(),
            run -> isTooShallow(run, call -> true),
            level),
        new TestGames(
            DENSE_GAMES,
            DenseGame.cases(trial, DenseGame.Kind.UNEVEN, DenseGame.Windows.ANY),
            run -> isTooShallow(run, call -> call.value() % 2 == 0),
            level));
  }

  List<TestGames> ofKeys() {
    IntFunction<Case> roomy = DenseGame.cases(trial, DenseGame.Kind.PERFECT, DenseGame.Windows.ANY);
    TestGames unrelated =
        new TestGames(CHAINS, chains::unrelated, this::takesFromAnotherChain, List.of());
    TestGames crowded =
        new TestGames(
            DENSE_GAMES,
            seed -> crowded(roomy.apply(seed), 1 + seed % MOST_SLOTS),
            IS_UNSOUND,
            List.of(never(DenseGame.Kind.PERFECT)));
    return trial.has(Feature.CAPACITY) ? List.of(unrelated, crowded) : List.of(unrelated);
  }

  List<TestGames> ofMates() {
    // A search that is too shallow returns the chain's eval of 0.
    TestGames.Test misstatesMate =
        run -> run.worseThan(Verdict.WITNESSED).stream().anyMatch(call -> call.value() != 0);
    IntFunction<Case> cases = DenseGame.cases(trial, DenseGame.Kind.MATING, DenseGame.Windows.ANY);
    List<TestGames> sets =
        new ArrayList<>(
            List.of(
                new TestGames(
                    CHAINS,
                    chains::mating,
                    misstatesMate,
                    List.of(
                        new TestGames.Control(
                            seed -> Variants.forgetful(chains.mating(seed)), misstatesMate))),
                new TestGames(
                    DENSE_GAMES,
                    cases,
                    Run::hasUnsoundClaim,
                    List.of(
                        alone(cases), never(DenseGame.Kind.LEVEL), never(DenseGame.Kind.UNEVEN)))));
    if (trial.has(Feature.CAPTURES)) {
      sets.add(ofMatesInQuiescence());
    }
    return sets;
  }

  /** Standing pat is a witness here, so a mate that is too long is only bracketed. */
  private TestGames ofMatesInQuiescence() {
    IntFunction<Case> cases =
        DenseGame.cases(trial, DenseGame.Kind.MATING_BY_CAPTURE, DenseGame.Windows.ANY);
    return new TestGames(
        DENSE_GAMES,
        cases,
        Run::hasWrongMate,
        List.of(
            new TestGames.Control(seed -> alone(cases.apply(seed)), trial::isWrongWithoutKnownHit),
            never(DenseGame.Kind.LEVEL),
            never(DenseGame.Kind.UNEVEN)));
  }

  /**
   * On copies of the game, an interruption still fails a search that leaves its clock or board
   * broken.
   */
  List<TestGames> ofClocks() {
    TestGames.Test hasWrongAnswer = run -> !run.unsound().isEmpty() || run.hasUnsoundMove();
    TestGames.Test failsAtAll = run -> run.hasUnsoundClaim() || run.hasUnsoundMove();
    IntFunction<Case> cases =
        seed -> new DenseGame(trial, DenseGame.Kind.PERFECT, seed).interruptedCalls();
    return List.of(
        new TestGames(
            CHAINS,
            chains::interrupted,
            IS_WRONG,
            List.of(
                new TestGames.Control(
                    seed -> Variants.unfolded(chains.interrupted(seed)), IS_WRONG))),
        new TestGames(
            DENSE_GAMES,
            cases,
            failsAtAll,
            List.of(
                new TestGames.Control(
                    seed -> Variants.withoutClocks(cases.apply(seed)), failsAtAll),
                new TestGames.Control(
                    seed -> Variants.unfolded(cases.apply(seed)), hasWrongAnswer))));
  }

  List<TestGames> ofPruning() {
    int reach = trial.reach();
    return List.of(
        new TestGames(
            2 * CHAINS,
            seed -> Escapes.of(seed, reach, false),
            Escapes::isOverlooked,
            List.of(
                new TestGames.Control(seed -> Escapes.of(seed, reach, true), Escapes::isOverlooked),
                new TestGames.Control(seed -> Escapes.glance(seed, reach), IS_WRONG))));
  }

  /** Returns each call on a tree of its own and an empty table, or null if the trees are large. */
  static @Nullable Case alone(Case source) {
    Case trees = Variants.unfolded(source);
    return trees == null ? null : Variants.forgetful(trees);
  }

  /** A bug outside the table fails this. */
  private TestGames.Control alone(IntFunction<Case> cases) {
    return new TestGames.Control(seed -> alone(cases.apply(seed)), trial::isUnsoundWithoutKnownHit);
  }

  /**
   * Among captures, pruning would also do so on an empty table, and a bad bound with perfect evals.
   */
  private boolean isTooShallow(Run run, Predicate<Frame> counts)
      throws Trial.InconclusiveException {
    boolean hasCaptures = FlatGame.frozenCopy(run.source().game()).captureCount() > 0;
    List<Frame> wrong = hasCaptures ? wrongOnlyAfterOthers(run) : run.worseThan(Verdict.WITNESSED);
    return wrong.stream()
            .anyMatch(
                call ->
                    counts.test(call) && run.holdsAtLessDepth(call) && !trial.isWithoutHit(call))
        && !(hasCaptures
            && trial
                .run(trial.variants().withPerfectEvals(run.source()))
                .hasClaimUnsoundAtAnyDepth());
  }

  /** State that a search forgets to reset would do the same, but under any keys. */
  private boolean takesFromAnotherChain(Run run) throws Trial.InconclusiveException {
    for (Frame wrong : wrongOnlyAfterOthers(run)) {
      for (int seed = 0; seed < NUMBERINGS; seed++) {
        Run again = trial.run(Variants.renumbered(Variants.uncrowded(run.source()), seed));
        if (again.worseThan(Verdict.WITNESSED).stream()
            .noneMatch(call -> call.step == wrong.step)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Frame> wrongOnlyAfterOthers(Run run) throws Trial.InconclusiveException {
    List<Frame> found = new ArrayList<>();
    for (Frame wrong : run.worseThan(Verdict.WITNESSED)) {
      List<Step> steps = run.source().steps();
      Case alone =
          new Case(
              run.source().game(),
              Stream.concat(
                      steps.stream().filter(Step.Resize.class::isInstance),
                      Stream.of(steps.get(wrong.step)))
                  .toList());
      if (!IS_WRONG.holds(trial.run(alone))) {
        found.add(wrong);
      }
    }
    return found;
  }

  private TestGames.Control never(DenseGame.Kind kind) {
    return new TestGames.Control(
        DenseGame.cases(trial, kind, DenseGame.Windows.ANY), Run::hasUnsoundClaim);
  }

  private static Case crowded(Case source, int slots) {
    return new Case(
        source.game(),
        Stream.concat(
                Stream.of(new Step.Resize(slots, Step.Replacement.OLDEST)), source.steps().stream())
            .toList());
  }
}
