package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The worlds that can show each {@link Area}, the cheapest first. None assumes how often a search
 * visits a node: one that deepens or searches again may fail a control, and then nothing is shown.
 */
final class Worlds {
  private static final int CHAINS = 60;
  private static final int THICKETS = 200;
  private static final int NUMBERINGS = 4;

  /** The capacities up to this one include those at which the kits' keys share a half. */
  private static final int MOST_SLOTS = 8;

  static final World.Test IS_UNSOUND = run -> !run.unsound().isEmpty();
  static final World.Test IS_WRONG = run -> !run.worseThan(Verdict.WITNESSED).isEmpty();

  private final Trial trial;
  private final Chains chains;

  Worlds(Trial trial, Chains chains) {
    this.trial = trial;
    this.chains = chains;
  }

  /**
   * With hooks, a control can pass over the calls with hits, unless a disguise may be what fooled
   * them.
   */
  List<World> ofBounds() {
    List<World> worlds = new ArrayList<>();
    for (Thicket.Windows windows : Thicket.Windows.values()) {
      IntFunction<Case> perfect = Thicket.cases(trial, Thicket.Kind.PERFECT, windows);
      IntFunction<Case> disguised = Thicket.cases(trial, Thicket.Kind.DISGUISED, windows);
      World.Control rising =
          new World.Control(
              seed -> new Thicket(trial, Thicket.Kind.PERFECT, seed).risingCalls(windows),
              trial::isUnsoundWithoutKnownHit);
      worlds.add(
          new World(
              THICKETS,
              disguised,
              IS_UNSOUND,
              List.of(
                  new World.Control(seed -> alone(disguised.apply(seed)), IS_UNSOUND), rising)));
      if (trial.has(Feature.TABLE)) {
        worlds.add(new World(THICKETS, perfect, IS_UNSOUND, List.of(alone(perfect), rising)));
      }
    }
    return worlds;
  }

  /**
   * A search whose depth is wrong is fooled by a disguise, and takes the entries of rising calls.
   */
  List<World> ofBoundsAtAnyDepth() {
    return Stream.of(Thicket.Windows.values())
        .map(windows -> Thicket.cases(trial, Thicket.Kind.PERFECT, windows))
        .map(perfect -> new World(THICKETS, perfect, IS_UNSOUND, List.of(alone(perfect))))
        .toList();
  }

  /**
   * Where each call sees further, no entry is deep enough for its flag to matter. Elsewhere a bad
   * flag gives the end of a window, and only a bad depth gives an eval.
   */
  List<World> ofDepth() {
    List<World.Control> level =
        List.of(
            new World.Control(
                Thicket.cases(trial, Thicket.Kind.LEVEL, Thicket.Windows.ANY),
                Run::hasClaimUnsoundAtAnyDepth));
    return List.of(
        new World(CHAINS, chains::uneven, run -> isTooShallow(run, call -> true), List.of()),
        new World(
            CHAINS,
            seed -> new Thicket(trial, Thicket.Kind.UNEVEN, 2 * seed).callsThatSeeFurther(),
            run -> isTooShallow(run, call -> true),
            level),
        new World(
            THICKETS,
            Thicket.cases(trial, Thicket.Kind.UNEVEN, Thicket.Windows.ANY),
            run -> isTooShallow(run, call -> call.value() % 2 == 0),
            level));
  }

  List<World> ofKeys() {
    IntFunction<Case> roomy = Thicket.cases(trial, Thicket.Kind.PERFECT, Thicket.Windows.ANY);
    World unrelated = new World(CHAINS, chains::unrelated, this::takesFromAnotherChain, List.of());
    World crowded =
        new World(
            THICKETS,
            seed -> crowded(roomy.apply(seed), 1 + seed % MOST_SLOTS),
            IS_UNSOUND,
            List.of(never(Thicket.Kind.PERFECT)));
    return trial.has(Feature.CAPACITY) ? List.of(unrelated, crowded) : List.of(unrelated);
  }

  List<World> ofMates() {
    // A search that is too shallow returns the chain's eval of 0.
    World.Test misstatesMate =
        run -> run.worseThan(Verdict.WITNESSED).stream().anyMatch(call -> call.value() != 0);
    IntFunction<Case> cases = Thicket.cases(trial, Thicket.Kind.MATING, Thicket.Windows.ANY);
    return List.of(
        new World(
            CHAINS,
            chains::mating,
            misstatesMate,
            List.of(
                new World.Control(seed -> Variants.forgetful(chains.mating(seed)), misstatesMate))),
        new World(
            THICKETS,
            cases,
            Run::hasUnsoundClaim,
            List.of(alone(cases), never(Thicket.Kind.LEVEL), never(Thicket.Kind.UNEVEN))));
  }

  /**
   * On copies of the game, an interruption still fails a search that leaves its clock or board
   * broken.
   */
  List<World> ofClocks() {
    World.Test hasWrongAnswer = run -> !run.unsound().isEmpty() || run.hasUnsoundMove();
    World.Test failsAtAll = run -> run.hasUnsoundClaim() || run.hasUnsoundMove();
    IntFunction<Case> cases =
        seed -> new Thicket(trial, Thicket.Kind.PERFECT, seed).interruptedCalls();
    return List.of(
        new World(
            CHAINS,
            chains::interrupted,
            IS_WRONG,
            List.of(
                new World.Control(seed -> Variants.unfolded(chains.interrupted(seed)), IS_WRONG))),
        new World(
            THICKETS,
            cases,
            failsAtAll,
            List.of(
                new World.Control(seed -> Variants.withoutClocks(cases.apply(seed)), failsAtAll),
                new World.Control(seed -> Variants.unfolded(cases.apply(seed)), hasWrongAnswer))));
  }

  List<World> ofPruning() {
    int reach = trial.reach();
    return List.of(
        new World(
            2 * CHAINS,
            seed -> Escapes.of(seed, reach, false),
            Escapes::isOverlooked,
            List.of(
                new World.Control(seed -> Escapes.of(seed, reach, true), Escapes::isOverlooked),
                new World.Control(seed -> Escapes.glance(seed, reach), IS_WRONG))));
  }

  /** Returns each call on a tree of its own and an empty table, or null if the trees are large. */
  static @Nullable Case alone(Case source) {
    Case trees = Variants.unfolded(source);
    return trees == null ? null : Variants.forgetful(trees);
  }

  /** A bug outside the table fails this. */
  private World.Control alone(IntFunction<Case> cases) {
    return new World.Control(seed -> alone(cases.apply(seed)), trial::isUnsoundWithoutKnownHit);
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

  private World.Control never(Thicket.Kind kind) {
    return new World.Control(Thicket.cases(trial, kind, Thicket.Windows.ANY), Run::hasUnsoundClaim);
  }

  private static Case crowded(Case source, int slots) {
    return new Case(
        source.game(),
        Stream.concat(
                Stream.of(new Step.Resize(slots, Step.Replacement.OLDEST)), source.steps().stream())
            .toList());
  }
}
