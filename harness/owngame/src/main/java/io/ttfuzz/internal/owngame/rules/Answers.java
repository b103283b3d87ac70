package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.remote.QuotedWord;
import io.ttfuzz.internal.text.Numbers;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an adapter's answers. What is wrong with one is said as the rest of a sentence. */
final class Answers {
  static final int LONGEST_TEXT = 10_000;
  static final int MOST_MOVES = 10_000;

  private static final int LONGEST_ERROR = 4000;

  private static final Pattern THROWN = Pattern.compile("(?:\\w+[.$])*(\\w*)");

  private Answers() {}

  static PositionView view(String answer, Abilities abilities) throws NoAnswerException {
    int keys = abilities.hasFreshKey() ? 2 : abilities.hasKey() ? 1 : 0;
    List<String> words = words(answer, "position", 2 + keys);
    String text = text(words.get(1));
    if (text.length() > LONGEST_TEXT) {
      throw bad(
          Text.format(
              "showed a position as %,d characters; the limit is %,d",
              text.length(), LONGEST_TEXT));
    } else if (!words.get(0).equals("w") && !words.get(0).equals("b")) {
      throw bad("gave the side " + Text.quote(words.get(0)) + ", which is neither w nor b");
    }
    return new PositionView(
        words.get(0).equals("w"),
        text,
        keys == 0 ? "" : text(words.get(2)),
        keys == 0 ? "" : text(words.get(1 + keys)));
  }

  static Choices choices(String answer) throws NoAnswerException {
    List<String> words = words(answer, "moves", 1);
    if (words.size() - 1 > MOST_MOVES) {
      throw bad(Text.format("listed %,d moves; the limit is %,d", words.size() - 1, MOST_MOVES));
    }
    Set<String> moves = new TreeSet<>();
    for (String word : words.subList(1, words.size())) {
      String move = text(word);
      if (!Moves.isName(move)) {
        throw bad(
            "listed a move that prints as "
                + Text.quote(move)
                + "; a move needs one line of 1 to "
                + Moves.LONGEST_NAME
                + " printable characters");
      } else if (!moves.add(move)) {
        throw bad("listed two moves that print alike, as " + Text.quote(move));
      }
    }
    return new Choices(value(words.get(0), "evaluate"), List.copyOf(moves));
  }

  static Answer.Found found(String answer) throws NoAnswerException {
    if (answer.startsWith("move ")) {
      return new Answer.Found(Double.NaN, text(words(answer, "move", 1).get(0)));
    }
    List<String> words = words(answer, "value", 1);
    return new Answer.Found(
        value(words.get(0), "search"), words.size() > 1 ? text(words.get(1)) : null);
  }

  /** Returns the words after the first, which must be the expected one. */
  static List<String> words(String answer, String first, int least) throws NoAnswerException {
    List<String> words = Stream.of(answer.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
    if (words.size() == 3 && words.get(0).equals("error")) {
      String error = Text.printable(Text.shorten(text(words.get(2)), LONGEST_ERROR)).strip();
      Matcher name = THROWN.matcher(error);
      throw new NoAnswerException(
          MissingAnswer.Reason.THREW,
          name.lookingAt() ? name.group(1) : "",
          "failed in " + Text.quote(words.get(1)) + ": " + error);
    } else if (words.size() <= least || !words.get(0).equals(first)) {
      throw bad("sent " + Text.quote(answer) + " where a whole '" + first + "' line was due");
    }
    return words.subList(1, words.size());
  }

  private static double value(String word, String method) throws NoAnswerException {
    return Numbers.parse(word)
        .orElseThrow(
            () ->
                bad(
                    "got "
                        + (word.matches("(?i)-?nan") ? "NaN" : Text.quote(word))
                        + " from '"
                        + method
                        + "', which is not a number"));
  }

  private static String text(String word) throws NoAnswerException {
    try {
      return QuotedWord.text(word);
    } catch (IllegalArgumentException e) {
      throw bad(
          "sent " + Text.quote(word) + " where a text in double quotes, with % as %25, was due");
    }
  }

  private static NoAnswerException bad(String what) {
    return new NoAnswerException(MissingAnswer.Reason.SENT_BAD_LINE, "", what);
  }
}
