package io.ttfuzz.internal.survey;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.shrink.Variants;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds which of a search's bugs one failure depends on, by taking one feature after another out of
 * its case. One that is not needed stays out, so that it cannot cloud the later experiments.
 */
final class Dependence {
  private static final int NUMBERINGS = 8;
  private static final int DEEPEST = 8;

  private final Trial trial;
  private final Survey survey;
  private final Symptoms symptoms;
  private final Evidence evidence;
  private final Violation violation;
  private final Set<Need> needs = EnumSet.noneOf(Need.class);
  private Case source;

  Dependence(Trial trial, Survey survey, Evidence evidence, Violation violation) {
    this.trial = trial;
    this.survey = survey;
    symptoms = survey.symptoms();
    this.evidence = evidence;
    this.violation = violation;
    source = new Case(evidence.game(), evidence.source().steps().subList(0, violation.step() + 1));
  }

  Set<Need> needs() {
    return needs;
  }

  Optional<Proof> find() {
    Optional<Proof> found = onClock();
    found = found.isPresent() ? found : onKeys();
    found = found.isPresent() ? found : onMates();
    return found.isPresent() ? found : onBoundsOrDepth();
  }

  private Optional<Proof> onClock() {
    return needs(Need.INTERRUPTION, List.of(Variants.withoutClocks(source)))
        ? survey.proof(Area.STORED_AFTER_STOP)
        : Optional.empty();
  }

  private Optional<Proof> onKeys() {
    if (allPass(List.of(Variants.uncrowded(source)))) {
      return survey.proof(Area.OTHER_NODES_ENTRY);
    }
    // A sound table has collisions too, which can push a bad entry out under some numbering.
    for (int seed = 0; seed < NUMBERINGS && symptoms.onUnrelatedChains(); seed++) {
      if (!trial.fails(Variants.renumbered(source, seed))) {

        return survey.proof(Area.OTHER_NODES_ENTRY);
      }
    }
    return Optional.empty();
  }

  private Optional<Proof> onMates() {
    if (!hasMates()) {
      return Optional.empty();
    }
    List<Case> without =
        Stream.of(false, true)
            .flatMap(
                late ->
                    Stream.ofNullable(trial.variants().withoutMates(source, trial.reach(), late)))
            .toList();
    boolean skipsDefence = isFalseMate() && !trial.fails(Variants.bestFirst(source));
    Optional<Proof> pruning =
        skipsDefence ? survey.proof(Area.PRUNES_WHEN_MATED) : Optional.empty();
    return pruning.isEmpty() && needs(Need.MATE, without)
        ? survey.proof(Area.MATE_DISTANCE)
        : pruning;
  }

  /**
   * A failure that outlasts perfect evals is none of depth, and one of depth has a shallower
   * witness.
   */
  private Optional<Proof> onBoundsOrDepth() {
    if (evidence.promise() == Promise.MATES) {
      return Optional.empty();
    }
    if (!hasMates()) {
      for (Case cut : cuts()) {
        Run run = trial.run(audited(trial.variants().withPerfectEvals(cut)));
        if (run.hasClaimUnsoundAtAnyDepth()) {
          return survey.proof(Area.WRONG_BOUND);
        }
      }
    }
    Oracle oracle = Oracle.of(evidence.game());
    Optional<Claim> claim = Claim.of(evidence.game(), violation);
    if (claim
            .filter(
                made ->
                    oracle.ofEntry(made.node(), made.value(), 0, made.flag()) != Verdict.UNSOUND)
            .isPresent()
        && survey.proof(Area.WRONG_DEPTH).isPresent()) {
      return survey.proof(Area.WRONG_DEPTH);
    }
    return isLeftToBounds(claim) ? survey.proof(Area.WRONG_BOUND) : Optional.empty();
  }

  /**
   * Perfect evals change the order in which a search that deepens tries its moves, which can end
   * any failure. A wrong value that needs the table, and not for its depth or a mate's distance, is
   * left.
   */
  private boolean isLeftToBounds(Optional<Claim> claim) {
    if (claim.isEmpty() || survey.proof(Area.WRONG_BOUND).isEmpty()) {
      return false;
    }
    boolean mayBeOfMoves =
        violation instanceof Violation.Move
            && (symptoms.byMovesOnChains() || symptoms.failsByMovesOnTrees());
    if (mayBeOfMoves
        || (hasMates()
            && Mates.isMateValue(evidence.game(), claim.get().value())
            && symptoms.onMatingChains())) {
      return false;
    }
    Case alone = TestGamesByArea.alone(source);
    return !symptoms.maybeOutsideTheTable() || (alone != null && !trial.fails(alone));
  }

  /**
   * Returns the case with its horizon where the deepest call has it, where the failing one does,
   * and at the end.
   */
  private List<Case> cuts() {
    int[] ofFailing = Variants.greatestDepths(new Case(source.game(), List.of(violation.call())));
    FlatGame game = FlatGame.frozenCopy(source.game());
    Case cut = withDepths(call -> Math.min(call.depth(), Math.max(ofFailing[call.node()], 1)));
    Case exhaustive = withDepths(call -> Math.min(game.height(call.node()), DEEPEST));
    return Stream.of(source, cut, exhaustive)
        .map(Case::steps)
        .distinct()
        .map(steps -> new Case(game, steps))
        .toList();
  }

  /**
   * A wrong move may come from a wrong value that no call returns, so each node is asked for its
   * own.
   */
  private Case audited(Case variant) {
    if (!(violation instanceof Violation.Move)) {
      return variant;
    }
    int[] depths = Variants.greatestDepths(variant);
    Stream<Step> audits =
        IntStream.range(0, depths.length)
            .filter(node -> depths[node] > 0)
            .mapToObj(node -> new Step.Call(node, -INFINITY, INFINITY, depths[node], 0));
    return new Case(variant.game(), Stream.concat(variant.steps().stream(), audits).toList());
  }

  private Case withDepths(ToIntFunction<Step.Call> depth) {
    return Variants.withCalls(source, call -> Steps.withDepth(call, depth.applyAsInt(call)));
  }

  private boolean hasMates() {
    return FlatGame.frozenCopy(source.game()).mateCount() > 0
        || source.steps().stream().anyMatch(step -> Steps.hasMateValue(source.game(), step));
  }

  private boolean isFalseMate() {
    Criterion mates = Oracle.of(evidence.game()).under(Promise.MATES);
    return Claim.of(evidence.game(), violation)
        .filter(
            claim ->
                mates.ofEntry(claim.node(), claim.value(), claim.depth(), claim.flag())
                    == Verdict.UNSOUND)
        .isPresent();
  }

  /** Goes on with the first variant that still fails, if one does. */
  private boolean allPass(List<Case> variants) {
    for (Case variant : variants) {
      if ((variant.game() == source.game() && variant.steps().equals(source.steps()))
          || trial.fails(variant)) {
        source = variant;
        return false;
      }
    }
    return true;
  }

  private boolean needs(Need need, List<Case> without) {
    return allPass(without) && needs.add(need);
  }
}
