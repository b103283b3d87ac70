package io.ttfuzz.internal.uci.client;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an engine said to one {@code go}.
 *
 * @param score the words after the last {@code score} of the best line, such as {@code mate 3}
 * @param line the moves that came with that score
 * @param depth the depth that came with that score, or 0
 * @param allLines the words of each line that it gave, at any depth and in any game
 * @param stopped whether the search was slow, and got a {@code stop} that its call does not have
 */
public record Reply(
    String score,
    List<String> line,
    int depth,
    String bestMove,
    boolean stopped,
    List<List<String>> allLines)
    implements Serializable {
  private static final Pattern SCORE = Pattern.compile("cp [-+]?[0-9]+|mate ([-+]?[0-9]{1,6})");

  public Reply(String score, List<String> line, int depth, String bestMove, boolean stopped) {
    this(score, line, depth, bestMove, stopped, List.of());
  }

  /** Tells whether there is a score, and it is no bound. */
  public boolean isExact() {
    return SCORE.matcher(score).matches();
  }

  /** Returns the number of an exact {@code mate} score. */
  public OptionalInt mate() {
    Matcher form = SCORE.matcher(score);
    return form.matches() && form.group(1) != null
        ? OptionalInt.of(Integer.parseInt(form.group(1)))
        : OptionalInt.empty();
  }

  /** Returns the number of an exact {@code cp} score. */
  public OptionalLong centipawns() {
    return score.matches("cp [-+]?[0-9]{1,18}")
        ? OptionalLong.of(Long.parseLong(score.substring("cp ".length())))
        : OptionalLong.empty();
  }

  /** Returns the moves of the line. */
  public List<ChessMove> moves() {
    return line.stream().flatMap(word -> Stream.ofNullable(ChessMove.parse(word))).toList();
  }

  /**
   * Reads the lines of a search up to its {@code bestmove}. Only the last score speaks for the
   * root.
   */
  static Reply of(List<String> infoLines, List<String> bestMoveLine, boolean stopped) {
    String bestMove = bestMoveLine.size() > 1 ? Text.shorten(bestMoveLine.get(1), 20) : "";
    List<List<String>> allLines =
        infoLines.stream()
            .filter(info -> info.contains(" pv ") && !info.contains(" string "))
            .map(info -> UciClient.words(info.substring(info.indexOf(" pv ") + " pv ".length())))
            .filter(words -> !words.isEmpty())
            .toList();
    for (int index = infoLines.size() - 1; index >= 0; index--) {
      List<String> words = UciClient.words(infoLines.get(index));
      words = words.contains("string") ? words.subList(0, words.indexOf("string")) : words;
      int score = words.indexOf("score");
      int rank = words.indexOf("multipv");
      boolean isBest = rank < 0 || rank + 1 == words.size() || words.get(rank + 1).matches("[01]");
      if (score >= 0 && isBest) {
        return new Reply(
            scoreAt(words, score + 1), line(words), depth(words), bestMove, stopped, allLines);
      }
    }
    return new Reply("", List.of(), 0, bestMove, stopped, allLines);
  }

  private static int depth(List<String> words) {
    return words.stream()
        .dropWhile(word -> !word.equals("depth"))
        .skip(1)
        .limit(1)
        .filter(word -> word.matches("[0-9]{1,6}"))
        .mapToInt(Integer::parseInt)
        .sum();
  }

  private static String scoreAt(List<String> words, int from) {
    Stream<String> bound = Stream.of("lowerbound", "upperbound").filter(words::contains);
    Stream<String> value =
        words.stream().skip(from).filter(word -> !word.endsWith("bound")).limit(2);
    return Text.shorten(Stream.concat(value, bound).collect(Collectors.joining(" ")), 40);
  }

  /** Engines put words of their own after the moves. */
  private static List<String> line(List<String> words) {
    return words.stream()
        .dropWhile(word -> !word.equals("pv"))
        .skip(1)
        .takeWhile(word -> ChessMove.parse(word) != null)
        .toList();
  }
}
