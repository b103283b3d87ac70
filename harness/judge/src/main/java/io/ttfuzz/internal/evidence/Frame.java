package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One search of one node: a call of the case, or a search within one. {@link Recorder} fills it.
 * Its mate values count from its own node.
 */
public final class Frame implements Action {
  public final int step;
  public final int node;
  public final int alpha;
  public final int beta;
  public final int depth;
  public final @Nullable Frame parent;

  /** How many moves the node lies below the call's. */
  public final int ply;

  final List<Action> actions = new ArrayList<>();
  final BitSet touched = new BitSet();
  int reportedVisits;
  boolean answered;
  boolean interrupted;
  boolean ranOut;
  int value;
  int move = -1;
  List<Integer> line = List.of();

  Frame(int step, int node, int alpha, int beta, int depth, @Nullable Frame parent) {
    this.step = step;
    this.node = node;
    this.alpha = alpha;
    this.beta = beta;
    this.depth = depth;
    this.parent = parent;
    this.ply = parent == null ? 0 : parent.plyOf(node);
  }

  /** Returns the ply of a search that this one starts. */
  int plyOf(int inner) {
    return inner == node ? ply : ply + 1;
  }

  public List<Action> actions() {
    return actions;
  }

  /** Returns the nodes that a search with its own table says it read. */
  public BitSet touched() {
    return touched;
  }

  /** Returns how many visits the search says it made, with repeats; 0 if it does not say. */
  public int reportedVisits() {
    return reportedVisits;
  }

  /** Returns the probes, or the reported hits, of this search alone. */
  public List<Action.Lookup> lookups() {
    return hitsBefore(this);
  }

  /** Returns those of them that came before one of its actions. Any other action counts as last. */
  public List<Action.Lookup> hitsBefore(Action later) {
    return actions.stream()
        .takeWhile(action -> action != later)
        .filter(Action.Lookup.class::isInstance)
        .map(Action.Lookup.class::cast)
        .toList();
  }

  public boolean answered() {
    return answered;
  }

  /** Tells whether the clock may have run out before the search returned. */
  public boolean interrupted() {
    return interrupted;
  }

  /** Tells whether it is known to have, which takes a search whose visits are seen. */
  public boolean ranOut() {
    return ranOut;
  }

  public int value() {
    return value;
  }

  public int move() {
    return move;
  }

  public List<Integer> line() {
    return line;
  }

  /** Returns what the result claims by its place in the window. */
  public Flag claim() {
    return Oracle.claim(value, alpha, beta);
  }

  /** Returns the searches that this one started, in order. */
  public List<Frame> children() {
    return actions.stream().filter(Frame.class::isInstance).map(Frame.class::cast).toList();
  }

  /** Returns this frame and all within it, in the order in which they started. */
  public List<Frame> subtree() {
    List<Frame> frames = new ArrayList<>();
    addSubtree(frames);
    return frames;
  }

  /** Returns the write behind the first entry that this search found. */
  public Action.@Nullable Write hit() {
    for (Action action : actions) {
      if (action instanceof Action.Lookup lookup && lookup.found() != null) {
        return lookup.found();
      }
    }
    return null;
  }

  private void addSubtree(List<Frame> frames) {
    frames.add(this);
    children().forEach(child -> child.addSubtree(frames));
  }
}
