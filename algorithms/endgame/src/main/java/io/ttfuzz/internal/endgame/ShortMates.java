package io.ttfuzz.internal.endgame;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Proves or refutes a mate in any position, by trying every move. Like the tables, it knows no draw
 * by rule.
 */
public final class ShortMates {
  /**
   * In how many positions one question may list the moves. A middlegame's mate in 3 takes far
   * fewer.
   */
  private static final int BUDGET = 100_000;

  /** Bounds the recursion where every move is forced. */
  private static final int MOST_PLIES = 200;

  /** What a search made of a claim. */
  public enum Proof {
    HOLDS,
    FAILS,
    /** The budget ran out. */
    OPEN
  }

  private static final class OverBudgetException extends Exception {
    private static final long serialVersionUID = 1;
  }

  private record Question(Position position, int plies) {}

  /** The move of the announced line in each of its positions. */
  private final Map<Position, ChessMove> hints = new HashMap<>();

  /** Whether the winner tries only checks and hints, which proves long mates and refutes none. */
  private final boolean forcingOnly;

  private final Map<Question, Boolean> answers = new HashMap<>();

  /** By the plies that are left, the defence that worked last. */
  private final Map<Integer, ChessMove> killers = new HashMap<>();

  private int budget;

  private ShortMates(Position start, List<ChessMove> line, boolean forcingOnly, int budget) {
    Position position = start;
    for (int ply = 0; ply < line.size() && position.allows(line.get(ply)); ply++) {
      hints.put(position.withClock(0), line.get(ply));
      position = position.after(line.get(ply));
    }
    this.forcingOnly = forcingOnly;
    this.budget = budget;
  }

  /**
   * Decides whether the mate comes no later than claimed.
   *
   * @param line moves that may bring it about. They are tried first, and never trusted
   */
  public static Proof prove(Position position, Distance claim, List<ChessMove> line) {
    return new ShortMates(position, line, true, BUDGET / 4).deepen(position, claim) == Proof.HOLDS
        ? Proof.HOLDS
        : new ShortMates(position, line, false, BUDGET - BUDGET / 4).deepen(position, claim);
  }

  private Proof deepen(Position position, Distance claim) {
    try {
      for (int plies = claim.plies() % 2; plies <= claim.plies(); plies += 2) {
        if (plies > MOST_PLIES) {
          return Proof.OPEN;
        } else if (endsInMate(position, plies)) {
          return Proof.HOLDS;
        }
      }
      return Proof.FAILS;
    } catch (OverBudgetException e) {
      return Proof.OPEN;
    }
  }

  /** With an odd number of plies the side to move is to win, and else to lose. */
  private boolean endsInMate(Position position, int plies) throws OverBudgetException {
    if (plies == 0 && !position.inCheck()) {
      return false;
    }
    Question question = new Question(position.withClock(0), plies);
    Boolean known = answers.get(question);
    if (known != null) {
      return known;
    } else if (--budget < 0) {
      throw new OverBudgetException();
    }
    boolean answer = plies % 2 == 1 ? wins(position, plies) : loses(position, plies);
    answers.put(question, answer);
    return answer;
  }

  private boolean wins(Position position, int plies) throws OverBudgetException {
    List<Position> quiet = new ArrayList<>();
    ChessMove hint = hints.get(position.withClock(0));
    for (ChessMove move : inOrder(position, hint)) {
      Position next = position.after(move);
      if (!move.equals(hint) && !next.inCheck()) {
        quiet.add(next);
      } else if (endsInMate(next, plies - 1)) {
        return true;
      }
    }
    for (Position next : forcingOnly ? List.<Position>of() : quiet) {
      if (endsInMate(next, plies - 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean loses(Position position, int plies) throws OverBudgetException {
    List<ChessMove> moves = inOrder(position, killers.get(plies));
    if (moves.isEmpty() || plies == 0) {
      return moves.isEmpty() && position.inCheck();
    }
    for (ChessMove move : moves) {
      if (!endsInMate(position.after(move), plies - 1)) {
        killers.put(plies, move);
        return false;
      }
    }
    return true;
  }

  /** Returns the moves: the favoured first, and then the captures. */
  private static List<ChessMove> inOrder(Position position, @Nullable ChessMove favoured) {
    List<ChessMove> moves = position.moves();
    moves.sort(
        Comparator.comparingInt(
            move -> move.equals(favoured) ? 0 : position.at(move.to()) != Men.NONE ? 1 : 2));
    return moves;
  }
}
