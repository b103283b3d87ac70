package io.ttfuzz.internal.diagnose;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Blame;
import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds out whether a failure needs the table. On an unfolded tree and an empty table no position
 * is met twice, unless the search goes over it again, as PVS does; a null window rules that out
 * too.
 */
final class WithoutTable {
  private static final int NUMBERINGS = 8;
  private static final int MOST_PROBES = 400;

  private final Trial trial;
  private final Promise promise;

  WithoutTable(Trial trial, Promise promise) {
    this.trial = trial;
    this.promise = promise;
  }

  Diagnosis.TableRole ofCall(Game game, Step.Call call) throws Trial.InconclusiveException {
    Case tree =
        Variants.unfolded(
            game, new Step.Call(call.node(), call.alpha(), call.beta(), call.depth(), 0));
    if (tree == null) {
      return Diagnosis.TableRole.UNKNOWN;
    }
    Examiner.Played outcome = trial.run(tree);
    if (!answersWrongly(tree, outcome)) {
      return Diagnosis.TableRole.NEEDED;
    }
    // Two positions that share a slot make a hit on any tree, but not under every numbering.
    for (int seed = 0; seed < NUMBERINGS; seed++) {
      Case renumbered = Variants.renumbered(tree, seed);
      if (!answersWrongly(renumbered, trial.run(renumbered))) {
        return Diagnosis.TableRole.NEEDED;
      }
    }
    Frame answer = outcome.trace().calls().get(0);
    if (hasHit(answer)) {
      return Diagnosis.TableRole.RE_SEARCH;
    } else if (searchedEachNodeOnce(tree.game(), answer)) {
      return Diagnosis.TableRole.NOT_THE_CAUSE;
    } else if (trial.traits().has(Feature.FULL_WINDOW) || trial.traits().has(Feature.WIDE_WINDOW)) {
      return Diagnosis.TableRole.UNLIKELY;
    }
    return failsUnderNullWindows(tree.game(), answer)
        ? Diagnosis.TableRole.NOT_THE_CAUSE
        : Diagnosis.TableRole.RE_SEARCH;
  }

  /** Asks the search itself for what a bad entry claims. */
  Diagnosis.TableRole ofEntry(Game game, int node, Entry entry) throws Trial.InconclusiveException {
    int value = Math.max(1 - INFINITY, Math.min(INFINITY - 1, entry.value()));
    int depth = Math.max(0, Math.min(entry.depth(), Limits.PLIES));
    Diagnosis.TableRole below = ofCall(game, new Step.Call(node, value - 1, value, depth, 0));
    return below != Diagnosis.TableRole.NEEDED
        ? below
        : ofCall(game, new Step.Call(node, value, value + 1, depth, 0));
  }

  private boolean answersWrongly(Case tree, Examiner.Played outcome) {
    return outcome.failure() instanceof Failure.Move
        || anyWrong(tree.game(), outcome.trace().calls());
  }

  private boolean anyWrong(Game game, List<Frame> answers) {
    Blame blame = new Blame(Oracle.of(game), promise);
    return answers.stream()
        .anyMatch(
            call ->
                !blame.isJustified(call.node, new Entry(call.value(), call.depth, call.claim())));
  }

  private boolean hasHit(Frame call) {
    return call.subtree().stream()
        .flatMap(frame -> frame.lookups().stream())
        .anyMatch(lookup -> lookup.found() != null || trial.traits().ownsTable());
  }

  private boolean searchedEachNodeOnce(Game tree, Frame call) {
    return !trial.traits().ownsTable()
        || (call.beta == call.alpha + 1 && !trial.traits().has(Feature.FULL_WINDOW))
        || (call.reportedVisits() > 0 && call.reportedVisits() == call.touched().cardinality())
        || IntStream.range(0, tree.size()).allMatch(node -> tree.moveCount(node) < 2);
  }

  /**
   * Tries each node of the tree under the null windows that the call may have passed down to it.
   */
  private boolean failsUnderNullWindows(Game tree, Frame call) throws Trial.InconclusiveException {
    int[] evals =
        IntStream.concat(
                IntStream.range(0, tree.size()).map(tree::eval),
                IntStream.of(call.alpha, call.beta, call.value())
                    .map(value -> tree.colour(0) * value))
            .filter(eval -> Math.abs((long) eval) <= trial.traits().scale().largestEval())
            .distinct()
            .toArray();
    int[] depths = new int[tree.size()];
    depths[0] = call.depth;
    List<Step> probes = new ArrayList<>();
    for (int node = 0; node < tree.size() && probes.size() < MOST_PROBES; node++) {
      for (int move = 0; move < tree.moveCount(node); move++) {
        depths[tree.child(node, move)] = Math.max(0, depths[node] - 1);
      }
      for (int eval : evals) {
        for (int alpha = tree.colour(node) * eval - 1; alpha <= tree.colour(node) * eval; alpha++) {
          probes.addAll(
              List.of(new Step.Clear(), new Step.Call(node, alpha, alpha + 1, depths[node], 0)));
        }
      }
    }
    return anyWrong(tree, trial.run(new Case(tree, probes)).trace().calls());
  }
}
