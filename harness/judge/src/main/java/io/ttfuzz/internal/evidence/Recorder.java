package io.ttfuzz.internal.evidence;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Ply;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Observer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds a {@link Recording} from events, in bounded memory. */
public final class Recorder {
  private static final int MOST_ACTIONS = 100_000;

  /** Deeper than any game, so only runaway recursion gets here. */
  private static final int MOST_NESTING = Limits.PLIES + 100;

  private final Game game;
  private final List<Action> top = new ArrayList<>();
  private final Deque<Frame> open = new ArrayDeque<>();
  private final Map<Integer, Action.Write> table = new HashMap<>();
  private int actionCount;
  private boolean complete = true;
  private int visits;
  private int stop;

  public Recorder(Game game) {
    this.game = game;
  }

  public Recording recording() {
    return new Recording(top, complete);
  }

  public void called(int step, Step.Call call) {
    Frame frame = new Frame(step, call.node(), call.alpha(), call.beta(), call.depth(), null);
    top.add(frame);
    open.clear();
    open.push(frame);
    visits = 0;
    stop = call.stop();
  }

  public void line(List<Integer> moves) {
    open.getLast().line = moves;
  }

  public void returned(int value, int move, int reportedVisits) {
    Frame call = open.getLast();
    call.reportedVisits = reportedVisits;
    finish(call, value);
    call.move = move < 0 && !call.line.isEmpty() ? call.line.get(0) : move;
    call.interrupted = stop > 0;
    open.clear();
  }

  public void noted(Observer.Detail detail, long... numbers) {
    int first = numbers.length == 0 ? 0 : (int) numbers[0];
    switch (detail) {
      case ENTERED -> entered(first, (int) numbers[1], (int) numbers[2], (int) numbers[3]);
      case LEFT, UNWOUND -> {
        Frame frame = complete ? open.pop() : null;
        if (frame != null && detail == Observer.Detail.LEFT) {
          finish(frame, first);
        }
      }
      case PROBED -> add(new Action.Lookup(first, table.get(first)));
      case INJECTED ->
          write(new Action.Write((int) numbers[1], Entries.unpack(numbers[2]), first, null));
      case EVICTED -> {
        if (table.remove(first) != null) {
          add(new Action.Removal(first));
        }
      }
      case CLEARED -> {
        table.clear();
        add(new Action.Wipe());
      }
      case TOUCHED -> open.getLast().touched.set(first);
    }
  }

  private void entered(int node, int alpha, int beta, int depth) {
    complete &= open.size() < MOST_NESTING;
    Frame caller = open.element();
    boolean isTheCall =
        ++visits == 1
            && caller.node == node
            && caller.alpha == alpha
            && caller.beta == beta
            && caller.depth == depth;
    int ply = caller.plyOf(node);
    Frame frame =
        isTheCall
            ? caller
            : new Frame(
                caller.step,
                node,
                windowEnd(alpha, ply, -1),
                windowEnd(beta, ply, 1),
                depth,
                caller);
    if (isTheCall ? complete : add(frame)) {
      open.push(frame);
    }
  }

  public void stored(int node, Entry entry) {
    write(new Action.Write(node, entry, open.element().step, open.element()));
  }

  /**
   * Counts a window's end from its node. No value gets past a mate, so an end beyond one is open.
   */
  private int windowEnd(int end, int ply, int side) {
    int own = Ply.nearer(game, end, ply);
    return Mates.isMateValue(game, own) && side * own > Mates.MATE ? side * INFINITY : own;
  }

  private void write(Action.Write write) {
    if (add(write)) {
      table.put(write.node(), write);
    }
  }

  private void finish(Frame frame, int value) {
    frame.value = Ply.nearer(game, value, frame.ply);
    frame.answered = true;
    frame.ranOut = stop > 0 && visits > stop;
    frame.interrupted = frame.ranOut;
  }

  private boolean add(Action action) {
    complete &= ++actionCount <= MOST_ACTIONS;
    if (complete) {
      (open.isEmpty() ? top : open.element().actions).add(action);
    }
    return complete;
  }
}
