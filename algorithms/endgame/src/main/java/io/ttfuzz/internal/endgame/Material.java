package io.ttfuzz.internal.endgame;

import io.ttfuzz.internal.chess.Men;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Some men in some order, and how to look them up in their ending's table.
 *
 * @param ending the table's men: the kings, and then the stronger side's as White's
 * @param swapped whether the colours are the other way round there
 * @param places for each of the table's men, its place among these
 */
record Material(String ending, boolean swapped, List<Integer> places) {
  private static final String ORDER = "KkQRBNPqrbnp";

  /** Takes men in any order. {@link Men#NONE} stands for one that is gone. */
  static Material of(String men) {
    Material plain = sorted(men, false);
    Material swapped = sorted(men, true);
    return Arrays.compare(ranks(plain.ending), ranks(swapped.ending)) <= 0 ? plain : swapped;
  }

  /** Returns a name such as KQKR. */
  static String name(String ending) {
    return ending.replaceAll("[a-z]", "") + ending.replaceAll("[A-Z]", "").toUpperCase(Locale.ROOT);
  }

  int plies(EndingTable table, int placement, boolean whiteMoves) {
    int inTable = 0;
    for (int man = 0; man < places.size(); man++) {
      inTable |= (EndingTable.square(placement, places.get(man)) ^ (swapped ? 56 : 0)) << (6 * man);
    }
    return table.plies(inTable, whiteMoves != swapped);
  }

  private static Material sorted(String men, boolean swapped) {
    StringBuilder ending = new StringBuilder();
    List<Integer> places = new ArrayList<>();
    for (int rank = 0; rank < ORDER.length(); rank++) {
      char wanted = swapped ? Men.opposite(ORDER.charAt(rank)) : ORDER.charAt(rank);
      for (int place = men.indexOf(wanted); place >= 0; place = men.indexOf(wanted, place + 1)) {
        ending.append(ORDER.charAt(rank));
        places.add(place);
      }
    }
    return new Material(ending.toString(), swapped, places);
  }

  private static int[] ranks(String ending) {
    return ending.chars().map(ORDER::indexOf).toArray();
  }
}
