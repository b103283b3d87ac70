package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.shrink.Variants;
import io.ttfuzz.internal.survey.DenseGame.Kind;
import io.ttfuzz.internal.survey.TestGames.Control;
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

  static final Predicate<Run> IS_UNSOUND = run -> !run.unsound().isEmpty();
  static final Predicate<Run> IS_WRONG = run -> !run.worseThan(Verdict.WITNESSED).isEmpty();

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
      IntFunction<Case> perfect = DenseGame.cases(trial, Kind.PERFECT, windows);
      IntFunction<Case> disguised = DenseGame.cases(trial, Kind.DISGUISED, windows);
      Control rising =
          new Control(
              seed -> new DenseGame(trial, Kind.PERFECT, seed).risingCalls(windows),
              trial::isUnsoundWithoutKnownHit);
      sets.add(
          new TestGames(DENSE_GAMES, disguised, IS_UNSOUND, alone(disguised, IS_UNSOUND), rising));
      if (trial.has(Feature.TABLE)) {
        sets.add(new TestGames(DENSE_GAMES, perfect, IS_UNSOUND, alone(perfect), rising));
      }
    }
    return sets;
  }

  /**
   * A search whose depth is wrong is fooled by a disguise, and takes the entries of rising calls.
   */
  List<TestGames> ofBoundsAtAnyDepth() {
    return Stream.of(DenseGame.Windows.values())
        .map(windows -> DenseGame.cases(trial, Kind.PERFECT, windows))
        .map(perfect -> new TestGames(DENSE_GAMES, perfect, IS_UNSOUND, alone(perfect)))
        .toList();
  }

  /**
   * Where each call sees further, no entry is deep enough for its flag to matter. Elsewhere a bad
   * flag gives the end of a window, and only a bad depth gives an eval.
   */
  List<TestGames> ofDepth() {
    Control level = new Control(DenseGame.cases(trial, Kind.LEVEL), Run::hasClaimUnsoundAtAnyDepth);
    return List.of(
        new TestGames(CHAINS, chains::uneven, run -> isTooShallow(run, call -> true)),
        new TestGames(
            CHAINS,
            seed -> new DenseGame(trial, Kind.UNEVEN, 2 * seed).callsThatSeeFurther(),
            run -> isTooShallow(run, call -> true),
            level),
        new TestGames(
            DENSE_GAMES,
            DenseGame.cases(trial, Kind.UNEVEN),
            run -> isTooShallow(run, call -> call.value() % 2 == 0),
            level));
  }

  List<TestGames> ofKeys() {
    IntFunction<Case> roomy = DenseGame.cases(trial, Kind.PERFECT);
    TestGames unrelated = new TestGames(CHAINS, chains::unrelated, this::takesFromAnotherChain);
    TestGames crowded =
        new TestGames(
            DENSE_GAMES,
            seed -> crowded(roomy.apply(seed), 1 + seed % MOST_SLOTS),
            IS_UNSOUND,
            never(Kind.PERFECT));
    return trial.has(Feature.CAPACITY) ? List.of(unrelated, crowded) : List.of(unrelated);
  }

  List<TestGames> ofMates() {
    // A search that is too shallow returns the chain's eval of 0.
    Predicate<Run> misstatesMate =
        run -> run.worseThan(Verdict.WITNESSED).stream().anyMatch(call -> call.value() != 0);
    Control forgetful = new Control(seed -> Variants.forgetful(chains.mating(seed)), misstatesMate);
    TestGames onChains = new TestGames(CHAINS, chains::mating, misstatesMate, forgetful);
    TestGames dense = mating(Kind.MATING, Run::hasUnsoundClaim, trial::isUnsoundWithoutKnownHit);
    // Standing pat is a witness in quiescence, so a mate that is too long is only bracketed.
    TestGames byCapture =
        mating(Kind.MATING_BY_CAPTURE, Run::hasWrongMate, trial::isWrongWithoutKnownHit);
    return trial.has(Feature.CAPTURES)
        ? List.of(onChains, dense, byCapture)
        : List.of(onChains, dense);
  }

  private TestGames mating(Kind kind, Predicate<Run> shows, Predicate<Run> failsAlone) {
    IntFunction<Case> cases = DenseGame.cases(trial, kind);
    return new TestGames(
        DENSE_GAMES, cases, shows, alone(cases, failsAlone), never(Kind.LEVEL), never(Kind.UNEVEN));
  }

  /**
   * On copies of the game, an interruption still fails a search that leaves its clock or board
   * broken.
   */
  List<TestGames> ofClocks() {
    Predicate<Run> hasWrongAnswer = run -> !run.unsound().isEmpty() || run.hasUnsoundMove();
    Predicate<Run> failsAtAll = run -> run.hasUnsoundClaim() || run.hasUnsoundMove();
    IntFunction<Case> cases = seed -> new DenseGame(trial, Kind.PERFECT, seed).interruptedCalls();
    return List.of(
        new TestGames(
            CHAINS,
            chains::interrupted,
            IS_WRONG,
            new Control(seed -> Variants.unfolded(chains.interrupted(seed)), IS_WRONG)),
        new TestGames(
            DENSE_GAMES,
            cases,
            failsAtAll,
            new Control(seed -> Variants.withoutClocks(cases.apply(seed)), failsAtAll),
            new Control(seed -> Variants.unfolded(cases.apply(seed)), hasWrongAnswer)));
  }

  List<TestGames> ofPruning() {
    int reach = trial.reach();
    return List.of(
        new TestGames(
            2 * CHAINS,
            seed -> Escapes.of(seed, reach, false),
            Escapes::isOverlooked,
            new Control(seed -> Escapes.of(seed, reach, true), Escapes::isOverlooked),
            new Control(seed -> Escapes.glance(seed, reach), IS_WRONG)));
  }

  /** Returns each call on a tree of its own and an empty table, or null if the trees are large. */
  static @Nullable Case alone(Case source) {
    Case trees = Variants.unfolded(source);
    return trees == null ? null : Variants.forgetful(trees);
  }

  /** A bug outside the table fails this. */
  private Control alone(IntFunction<Case> cases) {
    return alone(cases, trial::isUnsoundWithoutKnownHit);
  }

  private static Control alone(IntFunction<Case> cases, Predicate<Run> fails) {
    return new Control(seed -> alone(cases.apply(seed)), fails);
  }

  /**
   * Among captures, pruning would also do so on an empty table, and a bad bound with perfect evals.
   */
  private boolean isTooShallow(Run run, Predicate<Frame> counts) {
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
  private boolean takesFromAnotherChain(Run run) {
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

  private List<Frame> wrongOnlyAfterOthers(Run run) {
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
      if (!IS_WRONG.test(trial.run(alone))) {
        found.add(wrong);
      }
    }
    return found;
  }

  private Control never(Kind kind) {
    return new Control(DenseGame.cases(trial, kind), Run::hasUnsoundClaim);
  }

  private static Case crowded(Case source, int slots) {
    return new Case(
        source.game(),
        Stream.concat(
                Stream.of(new Step.Resize(slots, Step.Replacement.OLDEST)), source.steps().stream())
            .toList());
  }
}
