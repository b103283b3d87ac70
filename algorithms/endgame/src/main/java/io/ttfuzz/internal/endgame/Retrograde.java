package io.ttfuzz.internal.endgame;

import io.ttfuzz.internal.chess.Attacks;
import io.ttfuzz.internal.chess.Men;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Solves an ending backward from its mates, one ply at a time. A move into a lost position wins,
 * and a position is lost once all of its moves are known to lose. Captures and promotions are
 * exits: they lead to other endings, which are solved first.
 */
final class Retrograde {
  private static final int NO_EXIT = Integer.MIN_VALUE;

  private record Exit(Material material, EndingTable table) {}

  private final EndingTable table;
  private final Function<String, EndingTable> others;
  private final char[] men;
  private final byte[] entries;

  /** The quiet moves of a position that are not yet known to lose; 0 until it is first needed. */
  private final byte[] hopes;

  private final Map<Integer, Exit> exits = new HashMap<>();
  private int longest;

  private Retrograde(EndingTable table, Function<String, EndingTable> others) {
    this.table = table;
    this.others = others;
    men = table.men().toCharArray();
    entries = table.entries;
    hopes = new byte[entries.length];
  }

  static EndingTable solve(String ending, Function<String, EndingTable> others) {
    Retrograde solver = new Retrograde(new EndingTable(ending), others);
    for (int index = 0; index < solver.entries.length; index++) {
      solver.begin(index);
    }
    for (int plies = 0; plies <= solver.longest; plies++) {
      solver.stepBack(plies);
    }
    return solver.table;
  }

  /** Enters what a position is worth by its exits alone. A win may still get shorter. */
  private void begin(int index) {
    int placement = table.placementAt(index);
    boolean white = table.whiteMovesAt(index);
    long occupied = occupied(placement);
    if (Long.bitCount(occupied) < men.length
        || hasPawnOnEndRank(placement)
        || inCheck(placement, occupied, !white, -1)) {
      entries[index] = EndingTable.ILLEGAL;
      return;
    }
    int exit = bestExit(placement, white);
    if (exit > 0 && exit % 2 == 1) {
      enter(index, exit);
    } else if (exit > 0 && quietMoves(placement, white, 1) == 0) {
      enter(index, exit);
    } else if (exit == NO_EXIT
        && inCheck(placement, occupied, white, -1)
        && quietMoves(placement, white, 1) == 0) {
      enter(index, 0);
    }
  }

  private void stepBack(int plies) {
    for (int index = 0; index < entries.length; index++) {
      if (entries[index] == plies + 1) {
        undoMoves(table.placementAt(index), !table.whiteMovesAt(index), plies + 1);
      }
    }
  }

  private void undoMoves(int placement, boolean white, int plies) {
    long occupied = occupied(placement);
    for (int man = 0; man < men.length; man++) {
      long origins =
          Men.isWhite(men[man]) == white
              ? Attacks.origins(men[man], EndingTable.square(placement, man), occupied)
              : 0;
      for (; origins != 0; origins &= origins - 1) {
        int earlier = moved(placement, man, Long.numberOfTrailingZeros(origins));
        int index = table.index(earlier, white);
        if (plies % 2 == 1
            && (entries[index] == EndingTable.UNDECIDED || entries[index] > plies + 1)) {
          enter(index, plies);
        } else if (plies % 2 == 0 && entries[index] == EndingTable.UNDECIDED) {
          loseHope(index, earlier, white, plies);
        }
      }
    }
  }

  private void loseHope(int index, int placement, boolean white, int plies) {
    int left =
        (hopes[index] == 0 ? quietMoves(placement, white, Integer.MAX_VALUE) : hopes[index]) - 1;
    hopes[index] = (byte) left;
    if (left == 0) {
      int exit = bestExit(placement, white);
      if (exit != Distance.DRAW.plies()) {
        enter(index, Math.max(plies, exit));
      }
    }
  }

  private void enter(int index, int plies) {
    entries[index] = (byte) (plies + 1);
    longest = Math.max(longest, plies);
  }

  /** Counts the legal moves that stay in this ending, up to a number that is enough. */
  private int quietMoves(int placement, boolean white, int enough) {
    long occupied = occupied(placement);
    int count = 0;
    for (int man = 0; man < men.length; man++) {
      int from = EndingTable.square(placement, man);
      long targets = Men.isWhite(men[man]) == white ? Attacks.quiet(men[man], from, occupied) : 0;
      if (targets != 0 && man > 1 && !inCheck(placement, occupied ^ 1L << from, white, -1)) {
        // The king is safe even without this man, so all of its moves are legal.
        count += Long.bitCount(promotes(man, Long.numberOfTrailingZeros(targets)) ? 0 : targets);
        continue;
      }
      for (; targets != 0 && count < enough; targets &= targets - 1) {
        int to = Long.numberOfTrailingZeros(targets);
        count +=
            promotes(man, to)
                    || inCheck(
                        moved(placement, man, to), occupied ^ 1L << from ^ 1L << to, white, -1)
                ? 0
                : 1;
      }
    }
    return count;
  }

  /** Returns the plies to mate by the best capture or promotion, or {@link #NO_EXIT}. */
  private int bestExit(int placement, boolean white) {
    long occupied = occupied(placement);
    int best = NO_EXIT;
    for (int man = 0; man < men.length; man++) {
      if (Men.isWhite(men[man]) != white) {
        continue;
      }
      int from = EndingTable.square(placement, man);
      for (int victim = 2; victim < men.length; victim++) {
        int to = EndingTable.square(placement, victim);
        if (Men.isWhite(men[victim]) != white
            && (Attacks.of(men[man], from, occupied) >>> to & 1) != 0) {
          best = better(best, exit(placement, man, to, victim));
        }
      }
      long push = Men.kind(men[man]) == 'p' ? Attacks.quiet(men[man], from, occupied) : 0;
      if (push != 0 && promotes(man, Long.numberOfTrailingZeros(push))) {
        best = better(best, exit(placement, man, Long.numberOfTrailingZeros(push), -1));
      }
    }
    return best;
  }

  private int exit(int placement, int man, int to, int victim) {
    boolean white = Men.isWhite(men[man]);
    int next = moved(placement, man, to);
    if (inCheck(next, occupied(next), white, victim)) {
      return NO_EXIT;
    }
    int best = NO_EXIT;
    boolean promotes = promotes(man, to);
    for (int choice = 0; choice < (promotes ? Men.PROMOTIONS.length() : 1); choice++) {
      Exit exit =
          exitTo(man, promotes ? Men.of(Men.PROMOTIONS.charAt(choice), white) : men[man], victim);
      int plies = exit.material().plies(exit.table(), next, !white);
      best = better(best, plies < 0 ? Distance.DRAW.plies() : plies + 1);
    }
    return best;
  }

  private Exit exitTo(int man, char becomes, int victim) {
    return exits.computeIfAbsent(
        becomes << 8 | man << 4 | victim + 1,
        key -> {
          char[] left = men.clone();
          left[man] = becomes;
          if (victim >= 0) {
            left[victim] = Men.NONE;
          }
          Material material = Material.of(new String(left));
          return new Exit(material, others.apply(material.ending()));
        });
  }

  private static int better(int first, int second) {
    return first == NO_EXIT
            || (second != NO_EXIT && new Distance(second).merit() > new Distance(first).merit())
        ? second
        : first;
  }

  private boolean inCheck(int placement, long occupied, boolean white, int captured) {
    int king = EndingTable.square(placement, white ? 0 : 1);
    for (int man = 0; man < men.length; man++) {
      if (man != captured
          && Men.isWhite(men[man]) != white
          && (Attacks.of(men[man], EndingTable.square(placement, man), occupied) >>> king & 1)
              != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean promotes(int man, int to) {
    return Men.kind(men[man]) == 'p' && Men.isEndRank(to);
  }

  private boolean hasPawnOnEndRank(int placement) {
    for (int man = 2; man < men.length; man++) {
      if (promotes(man, EndingTable.square(placement, man))) {
        return true;
      }
    }
    return false;
  }

  private long occupied(int placement) {
    long occupied = 0;
    for (int man = 0; man < men.length; man++) {
      occupied |= 1L << EndingTable.square(placement, man);
    }
    return occupied;
  }

  private static int moved(int placement, int man, int to) {
    return (placement & ~(63 << (6 * man))) | to << (6 * man);
  }
}
