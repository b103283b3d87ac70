package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The worst thing that a search did in a case. */
public sealed interface Violation extends Serializable {
  Signature signature();

  /** Returns the index of the failing call among the case's steps. */
  int step();

  /** Returns the failing call as the search got it. */
  Step.Call call();

  /** The call returned a value that is not justified. */
  record Value(int step, Step.Call call, int value, Verdict verdict) implements Violation {
    @Override
    public Signature signature() {
      return new Signature(FailureKind.VALUE, verdict);
    }
  }

  /**
   * The call's move or line does not go with its value.
   *
   * @param moves the line up to the first bad move; for {@link Flaw#OTHER_LINE}, the move and then
   *     the line's first
   */
  record Move(int step, Step.Call call, int value, List<Integer> moves, Flaw flaw, Verdict verdict)
      implements Violation {
    @Override
    public Signature signature() {
      return new Signature(FailureKind.MOVE, verdict);
    }

    public int badMove() {
      return moves.get(moves.size() - 1);
    }

    /** Returns the nodes of the line before its bad move, starting with the call's. */
    public List<Integer> path(Game game) {
      List<Integer> nodes = new ArrayList<>(List.of(call.node()));
      for (int ply = 0; ply < moves.size() - 1; ply++) {
        nodes.add(game.child(nodes.get(ply), moves.get(ply)));
      }
      return nodes;
    }
  }

  /** What is wrong with a move or a line. */
  enum Flaw {
    UNJUSTIFIED,
    ILLEGAL,
    MISSING,
    /** The line starts with another move than the one reported. */
    OTHER_LINE
  }

  /** The call stored an entry that is not justified. */
  record Stored(int step, Step.Call call, int node, Entry entry, Verdict verdict)
      implements Violation {
    @Override
    public Signature signature() {
      return new Signature(FailureKind.ENTRY, verdict);
    }
  }

  /** The call crashed or timed out. */
  record NoAnswer(int step, Step.Call call, MissingAnswer missing) implements Violation {

    public String detail() {
      return Text.printable(missing.detail());
    }

    @Override
    public Signature signature() {
      return new Signature(
          missing.reason().isTimeout() ? FailureKind.TIMEOUT : FailureKind.CRASH, Verdict.UNSOUND);
    }
  }
}
