package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.oracle.Ply;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A case under edit. It may be broken in between; {@link Rebuilder} finds out. */
final class Draft {
  /**
   * Marks a move in {@link #children} as a capture, so that the mark goes wherever the move does.
   */
  static final int CAPTURE = 1 << 30;

  private static final int[] NO_MOVES = {};

  int[] colours;
  int[] evals;
  int[][] children;
  private int size;
  final List<Step> steps;

  /** The nodes that are mates whenever they have no moves. */
  final BitSet mates = new BitSet();

  /** The game before the edit, which says how values are read. */
  final Game original;

  Draft(Case source) {
    Game game = source.game();
    original = game;
    size = game.size();
    colours = new int[game.size()];
    evals = new int[game.size()];
    children = new int[game.size()][];
    for (int node = 0; node < game.size(); node++) {
      colours[node] = game.colour(node);
      evals[node] = game.eval(node);
      mates.set(node, game.isMated(node));
      children[node] = new int[game.moveCount(node)];
      for (int move = 0; move < children[node].length; move++) {
        children[node][move] =
            game.child(node, move) | (game.isCaptureMove(node, move) ? CAPTURE : 0);
      }
    }
    steps = new ArrayList<>(source.steps());
  }

  /** Returns the node that a move leads to. */
  static int target(int move) {
    return move & ~CAPTURE;
  }

  /** Returns a move of the same kind to another node. */
  static int redirected(int move, int target) {
    return (move & CAPTURE) | target;
  }

  int size() {
    return size;
  }

  int addNode(int colour, int eval, int... moves) {
    int node = size++;
    if (node == evals.length) {
      colours = Arrays.copyOf(colours, 2 * size);
      evals = Arrays.copyOf(evals, 2 * size);
      children = Arrays.copyOf(children, 2 * size);
    }
    colours[node] = colour;
    evals[node] = eval;
    children[node] = moves;
    return node;
  }

  void makeLeaf(int node, int eval) {
    children[node] = NO_MOVES;
    evals[node] = eval;
  }

  /** Replaces a node's moves from {@code from} up to {@code to} by others. */
  void splice(int node, int from, int to, int... moves) {
    int[] old = children[node];
    int[] spliced = Arrays.copyOf(old, old.length - (to - from) + moves.length);
    System.arraycopy(moves, 0, spliced, from, moves.length);
    System.arraycopy(old, to, spliced, from + moves.length, old.length - to);
    children[node] = spliced;
  }

  /** Sends every move and step that leads to one node to another of the same colour. */
  void merge(int gone, int kept) {
    for (int node = 0; node < size; node++) {
      int[] moves = children[node];
      for (int move = 0; move < moves.length; move++) {
        moves[move] = target(moves[move]) == gone ? redirected(moves[move], kept) : moves[move];
      }
    }
    steps.replaceAll(
        step ->
            Steps.hasNode(step) && Steps.node(step) == gone ? Steps.withNode(step, kept) : step);
  }

  /** Moves a call or an entry to a node, keeping its numbers as White sees them. */
  void moveStep(int index, int node) {
    Step step = steps.get(index);
    boolean turns = colours[Steps.node(step)] != colours[node];
    if (turns && step instanceof Step.Call call) {
      step = new Step.Call(node, -call.beta(), -call.alpha(), call.depth(), call.stop());
    } else if (turns && step instanceof Step.Store store) {
      Entry entry = store.entry();
      Flag flag =
          switch (entry.flag()) {
            case EXACT -> Flag.EXACT;
            case LOWER -> Flag.UPPER;
            case UPPER -> Flag.LOWER;
          };
      step = new Step.Store(node, new Entry(-entry.value(), entry.depth(), flag), store.at());
    }
    steps.set(index, Steps.withNode(step, node));
  }

  /** Changes the depth of a call or an entry, but not to less than 0. */
  void changeDepth(int index, IntUnaryOperator change) {
    if (steps.get(index) instanceof Step.Call call) {
      steps.set(index, Steps.withDepth(call, Math.max(0, change.applyAsInt(call.depth()))));
    } else if (steps.get(index) instanceof Step.Store store) {
      Entry entry = store.entry();
      int depth = Math.max(0, change.applyAsInt(entry.depth()));
      steps.set(
          index,
          new Step.Store(store.node(), new Entry(entry.value(), depth, entry.flag()), store.at()));
    }
  }

  void changeDepths(IntUnaryOperator change) {
    for (int index = 0; index < steps.size(); index++) {
      changeDepth(index, change);
    }
  }

  void setWindow(int index, int alpha, int beta) {
    if (steps.get(index) instanceof Step.Call call) {
      steps.set(index, Steps.withWindow(call, alpha, beta));
    }
  }

  /** Maps all of the case's {@link Values}. */
  void changeValues(IntUnaryOperator change) {
    for (int node = 0; node < size(); node++) {
      evals[node] = change.applyAsInt(evals[node]);
    }
    for (int index = 0; index < steps.size(); index++) {
      changeStepValues(index, change);
    }
  }

  /** Brings the mates in a step's window or entry nearer by so many plies. */
  void shortenMates(int index, int plies) {
    changeNumbers(index, value -> Ply.nearer(original, value, plies));
  }

  /** Lets every clock run out so many visits sooner, but after the first. */
  void hurryClocks(int visits) {
    steps.replaceAll(
        step ->
            step instanceof Step.Call call && call.stop() > 0
                ? Steps.withStop(call, Math.max(1, call.stop() - visits))
                : step);
  }

  void changeStepValues(int index, IntUnaryOperator change) {
    int colour = Steps.hasNode(steps.get(index)) ? colours[Steps.node(steps.get(index))] : 0;
    changeNumbers(
        index,
        value ->
            Values.isPlain(original, value) ? colour * change.applyAsInt(colour * value) : value);
  }

  /** Maps the ends of a call's window, or an entry's value. */
  private void changeNumbers(int index, IntUnaryOperator change) {
    if (steps.get(index) instanceof Step.Call call) {
      setWindow(index, change.applyAsInt(call.alpha()), change.applyAsInt(call.beta()));
    } else if (steps.get(index) instanceof Step.Store store) {
      Entry entry = store.entry();
      Entry changed = new Entry(change.applyAsInt(entry.value()), entry.depth(), entry.flag());
      steps.set(index, new Step.Store(store.node(), changed, store.at()));
    }
  }
}
