package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Ply;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a frame's searches show of its reasoning. A search never tells why it did something, so this
 * reads it from the windows that it passed on, and works alike for users' searches and ours.
 */
public final class Reading {
  private final Game game;
  private final Frame frame;
  private final List<Frame> children;

  public Reading(Game game, Frame frame) {
    this.game = game;
    this.frame = frame;
    this.children = frame.children();
  }

  /** Returns alpha after the lookup. */
  public int alpha() {
    Action.Write hit = narrowingCandidate(Flag.LOWER);
    int passedOn = hit == null ? frame.alpha : Ply.up(game, children.get(0).beta);
    return hit != null && passedOn == hit.entry().value()
        ? Math.max(frame.alpha, passedOn)
        : frame.alpha;
  }

  /** Returns beta after the lookup. */
  public int beta() {
    Action.Write hit = narrowingCandidate(Flag.UPPER);
    int passedOn = hit == null ? frame.beta : Ply.up(game, children.get(0).alpha);
    return hit != null && passedOn == hit.entry().value()
        ? Math.min(frame.beta, passedOn)
        : frame.beta;
  }

  public boolean narrowed() {
    return alpha() != frame.alpha || beta() != frame.beta;
  }

  /** Tells whether the search went no further than the entry that it found. */
  public boolean settledByTable() {
    Action.Write hit = frame.hit();
    if (hit == null || !children.isEmpty() || !frame.answered() || frame.interrupted()) {
      return false;
    }
    boolean usable =
        hit.entry().depth() >= frame.depth && settles(hit.entry(), frame.alpha, frame.beta);
    boolean isOwnWorth =
        frame.value() == game.score(frame.node)
            || (game.isMated(frame.node) && frame.value() == -Mates.MATE);
    return !atHorizon() || !isOwnWorth || (usable && frame.value() == hit.entry().value());
  }

  public boolean atHorizon() {
    return frame.depth <= 0 || game.moveCount(frame.node) == 0;
  }

  /** Tells whether a child's result ended the search at or above beta. */
  public boolean cutOff() {
    if (children.isEmpty() || frame.interrupted()) {
      return false;
    }
    Frame last = children.get(children.size() - 1);
    return last.node != frame.node && last.answered() && Ply.up(game, last.value()) >= beta();
  }

  /** Returns the moves that were searched. */
  public BitSet searchedMoves() {
    BitSet searched = new BitSet();
    Frame previous = null;
    for (Frame child : children) {
      boolean again =
          previous != null && previous.node == child.node && previous.alpha > child.alpha;
      for (int move = 0; move < game.moveCount(frame.node) && !again; move++) {
        if (game.child(frame.node, move) == child.node && !searched.get(move)) {
          searched.set(move);
          break;
        }
      }
      previous = child;
    }
    return searched;
  }

  /**
   * Returns the nodes behind the moves that were not searched. At the horizon only captures count.
   */
  public List<Integer> skipped() {
    BitSet searched = searchedMoves();
    return IntStream.range(0, game.moveCount(frame.node))
        .filter(
            move ->
                !searched.get(move) && (frame.depth > 0 || game.isCaptureMove(frame.node, move)))
        .mapToObj(move -> game.child(frame.node, move))
        .toList();
  }

  public static boolean settles(Entry entry, int alpha, int beta) {
    return entry.flag() == Flag.EXACT || entry.flag() == Oracle.claim(entry.value(), alpha, beta);
  }

  private Action.@Nullable Write narrowingCandidate(Flag flag) {
    Action.Write hit = frame.hit();
    boolean searchedAMove = !children.isEmpty() && children.get(0).node != frame.node;
    return hit != null && searchedAMove && hit.entry().flag() == flag ? hit : null;
  }
}
