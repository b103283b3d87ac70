package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.text.Place;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/**
 * The words of a {@code go} in a file.
 *
 * @param depth 0 if it has none
 */
public record GoLimits(int depth, String others) {
  static final List<String> NUMBERED =
      List.of(
          "depth",
          "nodes",
          "movetime",
          "mate",
          "wtime",
          "btime",
          "winc",
          "binc",
          "byoyomi",
          "movestogo",
          "perft");
  static final List<String> BARE = List.of("infinite", "ponder", "searchmoves");

  public static boolean isLimit(String word) {
    return NUMBERED.contains(word) || BARE.contains(word);
  }

  /**
   * Reads the words after {@code go}. Those that it does not know it leaves out, as UCI has engines
   * do.
   */
  public static GoLimits read(Place line, List<String> words, BiConsumer<Place, String> notes) {
    int depth = 0;
    StringJoiner others = new StringJoiner(" ");
    List<String> unknown = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      String number = NUMBERED.contains(word) && rest.hasNext() ? rest.next() : "";
      if (word.equals("depth") && number.matches("0*[1-9][0-9]{0,3}")) {
        depth = Integer.parseInt(number);
      } else if (word.equals("depth")
          || (NUMBERED.contains(word) && !number.matches("-?[0-9]{1,18}"))) {
        throw line.error(
            Text.quote(word)
                + " needs a whole number"
                + (word.equals("depth") ? " from 1 to 9999" : ""));
      } else if (isLimit(word) || ChessMove.parse(word) != null) {
        others.add((word + " " + number).strip());
      } else {
        unknown.add(word);
      }
    }
    if (!unknown.isEmpty()) {
      notes.accept(
          line,
          Text.quote(String.join(" ", unknown)) + " is no limit of 'go', which runs without it");
    }
    return new GoLimits(depth, others.toString());
  }
}
