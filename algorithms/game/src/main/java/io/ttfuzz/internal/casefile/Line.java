package io.ttfuzz.internal.casefile;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.NodeNames;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Place;
import io.ttfuzz.internal.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of one line of a case file, without its comment. */
public record Line(String source, int number, List<String> words) {
  private static final String MINUS_SIGNS = "-−–—‐";
  private static final Pattern MATE_VALUE =
      Pattern.compile("(?i)([" + MINUS_SIGNS + "+]?)m(?:0[-+](?=\\d)()|)(.*)");

  /** Splits a line. A comment starts at a word that starts with {@code #}. */
  public static Line of(String source, int number, String text) {
    Line line = new Line(source, number, new ArrayList<>());
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end < text.length() && !NodeNames.isSpace(text.charAt(end))) {
        continue;
      }
      if (end > start) {
        if (text.charAt(start) == '#') {
          break;
        }
        line.addWord(text.substring(start, end));
      }
      start = end + 1;
    }
    return line;
  }

  public BadInputException error(String cause) {
    return new Place(source, number).error(cause);
  }

  /** Reads what {@link Mates#text} writes. */
  int value(String what, String word) {
    Matcher mate = MATE_VALUE.matcher(Normalizer.normalize(word, Normalizer.Form.NFKC));
    if (!mate.matches()) {
      return integer(what, word);
    }
    String digits = mate.group(3);
    boolean beyond = mate.group(2) != null;
    if (!digits.matches("\\p{Nd}{1,6}") || (!beyond && integer(what, digits) > Mates.LONGEST)) {
      throw error(
          Text.format(
              "%s must be a mate value such as M3 or -M2, of at most %,d plies, not %s",
              what, Mates.LONGEST, Text.quote(word)));
    }
    int magnitude = Mates.MATE + (beyond ? 1 : -1) * integer(what, digits);
    return mate.group(1).isEmpty() || mate.group(1).equals("+") ? magnitude : -magnitude;
  }

  /** Reads a whole number or an infinity, however its sign and digits were typed. */
  int integer(String what, String word) {
    String plain = Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    boolean negative = MINUS_SIGNS.indexOf(plain.charAt(0)) >= 0;
    String digits = negative || plain.charAt(0) == '+' ? plain.substring(1) : plain;
    long magnitude = 0;
    if (digits.equals("inf") || digits.equals("infinity") || digits.equals("∞")) {
      magnitude = INFINITY;
    } else {
      // Compatibility forms would turn 10² into 102.
      boolean raised = word.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
      if (digits.isEmpty() || raised || !digits.chars().allMatch(Character::isDigit)) {
        throw error(what + " must be a whole number such as -12, not " + Text.quote(word));
      }
      for (int index = 0; index < digits.length(); index++) {
        magnitude = 10 * magnitude + Character.digit(digits.charAt(index), 10);
        if (magnitude > INFINITY) {
          throw error(what + " " + Text.quote(word) + " lies beyond infinity, which is 10^9");
        }
      }
    }
    return (int) (negative ? -magnitude : magnitude);
  }

  private void addWord(String word) {
    for (int index = 0; index < word.length(); ) {
      int c = word.codePointAt(index);
      if (!Text.isPrintable(c)) {
        new Place(source, number).requireReadable(word);
        throw error(Text.format("control character U+%04X; is this a text file?", c));
      }
      index += Character.charCount(c);
    }
    // A large game names each node thousands of times.
    words.add(Normalizer.normalize(word, Normalizer.Form.NFC).intern());
  }
}
