package io.ttfuzz.internal.judge;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Ply;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges the move and the line that come with a result. It allocates only when they fail. */
public final class MoveJudge {
  private final Oracle oracle;
  private final Criterion criterion;
  private final Verdict tolerated;
  private final boolean linesJustify;
  private int[] line = new int[0];
  private int length;

  /** The index of the call that is being judged. */
  private int step;

  /** The verdict on the last move, or on the worst of its line. */
  private Verdict verdict = Verdict.AGREES;

  MoveJudge(Oracle oracle, Promise promise) {
    this.oracle = oracle;
    this.criterion = oracle.under(promise);
    this.tolerated = Verdict.tolerated(promise);
    this.linesJustify = promise != Promise.MATES;
  }

  /** Takes the line of the result to come. A negative move is none, and ends it. */
  void setLine(int[] moves, int moveCount) {
    line = moves;
    length = 0;
    while (length < moveCount && moves[length] >= 0) {
      length++;
    }
  }

  void forgetLine() {
    length = 0;
  }

  boolean hasLine() {
    return length > 0;
  }

  Verdict verdict() {
    return verdict;
  }

  /** Tells whether a result must come with a move to be justified. */
  public static boolean needsMove(Game game, Step.Call call, int value) {
    return value > call.alpha() && call.depth() > 0 && game.moveCount(call.node()) > 0;
  }

  boolean needsMove(Step.Call call, int value) {
    return needsMove(game(), call, value);
  }

  /**
   * Returns what is wrong, if anything. Without a move or a line, that is that the move is missing.
   */
  Violation.@Nullable Move judge(int index, Step.Call call, int value, int move) {
    step = index;
    verdict = Verdict.AGREES;
    if (hasLine() && move >= 0 && move != line[0]) {
      return flawed(call, value, List.of(move, line[0]), Violation.Flaw.OTHER_LINE);
    } else if (hasLine()) {
      return judgeLine(call, value);
    } else if (move < 0) {
      return flawed(call, value, List.of(), Violation.Flaw.MISSING);
    }
    verdict = criterion.ofMove(call.node(), call.alpha(), call.beta(), call.depth(), value, move);
    if (!verdict.worseThan(tolerated)) {
      return null;
    }
    Violation.Flaw flaw =
        move < game().moveCount(call.node()) ? Violation.Flaw.UNJUSTIFIED : Violation.Flaw.ILLEGAL;
    return new Violation.Move(step, call, value, List.of(move), flaw, verdict);
  }

  private Violation.@Nullable Move judgeLine(Step.Call call, int value) {
    FlatGame game = game();
    boolean allJustify =
        linesJustify && Oracle.claim(value, call.alpha(), call.beta()) == Flag.EXACT;
    int node = call.node();
    int worth = value;
    int worstPly = 0;
    for (int ply = 0; ply < length && verdict != Verdict.UNSOUND; ply++) {
      if (line[ply] >= game.moveCount(node)) {
        return flawed(call, value, upTo(ply), Violation.Flaw.ILLEGAL);
      }
      Verdict ofMove = Verdict.AGREES;
      if (ply == 0) {
        ofMove = criterion.ofMove(node, call.alpha(), call.beta(), call.depth(), value, line[0]);
      } else if (allJustify) {
        ofMove = criterion.ofMove(node, -INFINITY, INFINITY, call.depth() - ply, worth, line[ply]);
      }
      if (ofMove.worseThan(verdict)) {
        verdict = ofMove;
        worstPly = ply;
      }
      node = game.child(node, line[ply]);
      worth = Ply.down(game, worth);
    }
    return verdict.worseThan(tolerated)
        ? new Violation.Move(step, call, value, upTo(worstPly), Violation.Flaw.UNJUSTIFIED, verdict)
        : null;
  }

  private List<Integer> upTo(int ply) {
    return Arrays.stream(line, 0, ply + 1).boxed().toList();
  }

  private Violation.Move flawed(
      Step.Call call, int value, List<Integer> moves, Violation.Flaw flaw) {
    verdict = Verdict.UNSOUND;
    return new Violation.Move(step, call, value, moves, flaw, verdict);
  }

  private FlatGame game() {
    return oracle.expansions().game();
  }
}
