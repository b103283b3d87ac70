package io.ttfuzz.internal.survey;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Tries newcomers' mistakes as hypotheses: each must predict every answer, and some wrong one. */
final class Mistakes {
  private static final int TREES = 16;
  private static final int REACH = 9;
  private static final int MANY_PLIES = 12;
  private static final int LARGEST_WIN = 10_000;

  private final Trial trial;
  private final FlatGame trees = new FlatGame(0, 0);
  private final List<Integer> roots = new ArrayList<>();
  private final SplitMix64 random = new SplitMix64(0);
  private final int reach;
  private final Oracle oracle;

  Mistakes(Trial trial) {
    this.trial = trial;
    reach = Math.min(REACH, trial.traits().scale().largestEval());
    for (int tree = 0; tree < TREES; tree++) {
      roots.add(addTree(tree % 2 == 0 ? 1 : -1, tree % 4 == 0 ? 3 : 2));
    }
    if (trial.traits().has(Feature.DRAWS)) {
      trees.scoreMates();
    }
    oracle = Oracle.of(trees.freeze());
  }

  /** Returns the mistakes that show on small trees, whatever case has failed. */
  Set<Mistake> onAnyTree() {
    Set<Mistake> found = EnumSet.noneOf(Mistake.class);
    if (trial.traits().has(Feature.NULL_WINDOW)) {
      return found;
    }
    List<Frame> full =
        trial.answers(trees, roots.stream().map(root -> call(root, -INFINITY, INFINITY)).toList());
    boolean right = predicts(full, this::reference);
    boolean forWhite = !right && predicts(full, call -> trees.colour(call.node) * reference(call));
    if (forWhite) {
      found.add(Mistake.WHITES_VIEW);
    } else if (!right
        && (predicts(full, call -> fromMinValue(call, false))
            || predicts(full, call -> fromMinValue(call, true)))) {
      found.add(Mistake.MIN_VALUE_WINDOW);
    }
    if ((right || forWhite)
        && !trial.traits().has(Feature.FULL_WINDOW)
        && takesBlacksWindowAsWhites(forWhite)) {
      found.add(Mistake.UNFLIPPED_WINDOW);
    }
    return found;
  }

  /**
   * Tells whether a game that is searched to its end is worth steadily more or less with each spare
   * ply.
   */
  boolean countsDepthLeft() {
    CaseBuilder win = new CaseBuilder();
    int best = Math.min(trial.traits().generatedEvals(), LARGEST_WIN);
    win.call(
        trial.has(Feature.MATE) ? win.chainToMate(1, 1, 0) : win.chain(1, 2, () -> best), 1, 0);
    Case tree = win.toCase();
    // A small share of the score for each ply is rounded away unless the plies are many.
    return !trial.has(Feature.NULL_WINDOW)
        && (movesSteadily(tree, 1) || movesSteadily(tree, MANY_PLIES));
  }

  private boolean movesSteadily(Case tree, int pliesApart) {
    int height = FlatGame.frozenCopy(tree.game()).height(0);
    double[] values = new double[3];
    for (int each = 0; each < values.length; each++) {
      Step call = new Step.Call(0, -INFINITY, INFINITY, height + 1 + each * pliesApart, 0);
      Run run = trial.runToAnyEnd(new Case(tree.game(), List.of(call)));
      values[each] =
          run.violation() instanceof Violation.NoAnswer silent
              ? silent.missing().fraction().orElseThrow(Trial.InconclusiveException::new)
              : run.recording().calls().stream().mapToInt(Frame::value).sum();
    }
    double first = values[1] - values[0];
    double second = values[2] - values[1];
    return first * second > 0
        && Math.abs(first - second) <= (pliesApart == 1 ? Math.abs(first) / 2 : 1);
  }

  private boolean takesBlacksWindowAsWhites(boolean answersForWhite) {
    List<Step.Call> calls = new ArrayList<>();
    for (int root : roots) {
      int value = oracle.expansions().outcome(root);
      calls.add(call(root, value - 1, reach + 1));
      calls.add(call(root, -reach - 1, value + 1));
    }
    boolean someWrong = false;
    for (Frame call : trial.answers(trees, calls)) {
      boolean black = trees.colour(call.node) < 0;
      int value = black && answersForWhite ? -call.value() : call.value();
      if (!(black
          ? fits(call, -call.beta, -call.alpha, value)
          : fits(call, call.alpha, call.beta, value))) {
        return false;
      }
      someWrong |= !fits(call, call.alpha, call.beta, value);
    }
    return someWrong;
  }

  private boolean fits(Frame call, int alpha, int beta, int value) {
    return oracle.ofResult(call.node, alpha, beta, call.depth, value) == Verdict.AGREES;
  }

  private static boolean predicts(List<Frame> answers, ToIntFunction<Frame> prediction) {
    // The protocol reads the least int as the next one up.
    return answers.stream()
        .allMatch(
            call ->
                Math.max(call.value(), -INFINITY)
                    == Math.max(prediction.applyAsInt(call), -INFINITY));
  }

  private int reference(Frame call) {
    return oracle.expansions().outcome(call.node);
  }

  private int fromMinValue(Frame call, boolean failsHard) {
    return overflowing(call.node, Integer.MIN_VALUE, Integer.MAX_VALUE, failsHard);
  }

  /** Alpha-beta as it is commonly written, in which an alpha of the least int negates to itself. */
  private int overflowing(int node, int alpha, int beta, boolean failsHard) {
    if (trees.moveCount(node) == 0) {
      return trees.score(node);
    }
    int best = failsHard ? alpha : Integer.MIN_VALUE;
    for (int move = 0; move < trees.moveCount(node); move++) {
      best =
          Math.max(
              best,
              -overflowing(trees.child(node, move), -beta, -Math.max(alpha, best), failsHard));
      if (best >= beta) {
        return failsHard ? beta : best;
      }
    }
    return best;
  }

  private Step.Call call(int root, int alpha, int beta) {
    return new Step.Call(root, alpha, beta, trees.height(root), 0);
  }

  private int addTree(int colour, int height) {
    int[] children =
        IntStream.range(0, height == 0 ? 0 : 2).map(move -> addTree(-colour, height - 1)).toArray();
    trees.addNode(colour, random.between(-reach, reach));
    Arrays.stream(children).forEach(trees::addMove);
    return trees.size() - 1;
  }
}
