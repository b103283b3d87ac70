package io.ttfuzz.internal.tracedrun.chess;

import io.ttfuzz.internal.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the FEN or SFEN of any board, such as those of crazyhouse, xiangqi and shogi. */
public final class FenGrid {
  private static final Pattern FORM =
      Pattern.compile("([\\w+~*]++(?:/[\\w+~*]++){2,29})(?:/?\\[\\S*])? [wbr](?: .*)?");

  /** A run of empty squares, a wall, or a man with its mark of promotion. */
  private static final Pattern SQUARES = Pattern.compile("([0-9]{1,2})|\\*|\\+?[A-Za-z]~?");

  private FenGrid() {}

  /** Returns a line for each rank, if the text is such a position. */
  public static Optional<String> of(String position) {
    Matcher form = FORM.matcher(position);
    if (!form.matches()) {
      return Optional.empty();
    }
    List<List<String>> ranks =
        Stream.of(form.group(1).split("/", -1)).map(FenGrid::squares).toList();
    // Some programs write the men in hand as one more rank.
    List<List<String>> board =
        ranks.size() == 9 && ranks.get(0).size() == 8 ? ranks.subList(0, 8) : ranks;
    int width = board.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(1);
    return Optional.of(
            board.stream()
                .map(
                    rank ->
                        rank.stream()
                            .map(square -> Text.format("%-" + width + "s", square))
                            .collect(Collectors.joining(" "))
                            .stripTrailing())
                .collect(Collectors.joining("\n")))
        .filter(any -> board.stream().map(List::size).distinct().count() == 1);
  }

  private static List<String> squares(String rank) {
    return SQUARES
        .matcher(rank)
        .results()
        .flatMap(
            found ->
                found.group(1) == null
                    ? Stream.of(found.group())
                    : Collections.nCopies(Integer.parseInt(found.group(1)), ".").stream())
        .toList();
  }
}
