package io.ttfuzz.internal.endgame;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.game.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Proves or refutes a mate in any position, by trying every move. Like the tables, it knows no draw
 * by rule.
 */
public final class ShortMates {
  /**
   * In how many positions one question may list the moves. A middlegame's mate in 3 takes far
   * fewer.
   */
  public static final int BUDGET = 100_000;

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

  private final Set<ChessMove> hints;

  /** Whether the winner tries only checks and hints, which proves long mates and refutes none. */
  private final boolean forcingOnly;

  private final Map<Question, Boolean> answers = new HashMap<>();

  /** By the plies that are left, the defence that worked last. */
  private final Map<Integer, ChessMove> killers = new HashMap<>();

  private int budget;

  private ShortMates(Collection<ChessMove> hints, boolean forcingOnly, int budget) {
    this.hints = Set.copyOf(hints);
    this.forcingOnly = forcingOnly;
    this.budget = budget;
  }

  /**
   * Decides whether the mate comes no later than claimed.
   *
   * @param hints moves that may bring it about. They can only make the answer quicker
   */
  public static Proof prove(Position position, Distance claim, Collection<ChessMove> hints) {
    return new ShortMates(hints, true, BUDGET / 4).deepen(position, claim) == Proof.HOLDS
        ? Proof.HOLDS
        : new ShortMates(hints, false, BUDGET - BUDGET / 4).deepen(position, claim);
  }

  private Proof deepen(Position position, Distance claim) {
    try {
      for (int plies = claim.plies() % 2; plies <= claim.plies(); plies += 2) {
        if (plies > Limits.PLIES) {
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
    for (ChessMove move : inOrder(position, hints::contains)) {
      Position next = position.after(move);
      if (!hints.contains(move) && !next.inCheck()) {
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
    List<ChessMove> moves = inOrder(position, move -> move.equals(killers.get(plies)));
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
  private static List<ChessMove> inOrder(Position position, Predicate<ChessMove> isFavoured) {
    List<ChessMove> moves = position.moves();
    moves.sort(
        Comparator.comparingInt(
            move -> isFavoured.test(move) ? 0 : position.at(move.to()) != Men.NONE ? 1 : 2));
    return moves;
  }
}
