package io.ttfuzz.internal.remote;

import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.Numbers;
import io.ttfuzz.internal.text.Text;

/** A cursor over one line from an engine. It allocates nothing for well-formed whole numbers. */
final class Words {
  private static final int MOST_PLAIN_DIGITS = 9;

  private final String line;
  private int start;
  private int end;

  Words(String line) {
    this.line = line;
    skip();
  }

  boolean isEmpty() {
    return start == end;
  }

  String peek() {
    return line.substring(start, end);
  }

  void skip() {
    start = end;
    while (start < line.length() && line.charAt(start) <= ' ') {
      start++;
    }
    end = start;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
  }

  boolean isAt(String word) {
    return end - start == word.length() && line.regionMatches(true, start, word, 0, word.length());
  }

  /** Moves past a word, if it is the next. */
  boolean take(String word) {
    boolean there = isAt(word);
    if (there) {
      skip();
    }
    return there;
  }

  /** Moves past {@code inf} or {@code -inf} and returns its sign, or else returns 0. */
  int takeInfinity() {
    if (isEmpty()
        || Character.isDigit(line.charAt(end - 1))
        || Double.isFinite(Numbers.parse(peek()).orElse(0))) {
      return 0;
    }
    int sign = line.charAt(start) == '-' ? -1 : 1;
    skip();
    return sign;
  }

  /**
   * Takes a whole number, also as {@code 3.0} or {@code 1e3}. A huge one stays huge, so that it is
   * judged as wrong and not wrapped into a right one.
   */
  int number(String form) throws NoAnswerException {
    int firstDigit = start < end && line.charAt(start) == '-' ? start + 1 : start;
    boolean plain = end > firstDigit && end - firstDigit <= MOST_PLAIN_DIGITS;
    int magnitude = 0;
    for (int at = firstDigit; at < end && plain; at++) {
      int digit = line.charAt(at) - '0';
      plain = digit >= 0 && digit <= 9;
      magnitude = 10 * magnitude + digit;
    }
    int number = !plain ? unusualNumber(form) : firstDigit > start ? -magnitude : magnitude;
    skip();
    return number;
  }

  NoAnswerException malformed(String form, String remedy) {
    return malformed(form, remedy, "");
  }

  private NoAnswerException malformed(String form, String remedy, String fraction) {
    return new NoAnswerException(
        Reason.SENT_BAD_LINE,
        fraction,
        "sent the malformed line " + Text.quote(line) + " where '" + form + "' was due. " + remedy);
  }

  private int unusualNumber(String form) throws NoAnswerException {
    double number = Numbers.parse(peek()).orElse(Double.NaN);
    if (Double.isNaN(number)
        || (Double.isInfinite(number) && !Character.isDigit(line.charAt(end - 1)))) {
      throw malformed(
          form,
          isEmpty()
              ? "A number is missing at its end"
              : "Send a whole number in place of " + Text.quote(peek()));
    }

    if (number != Math.rint(number)) {
      throw malformed(
          form,
          "Scale fractions to whole numbers: the evals that ttfuzz sends are whole, so use them as they are",
          peek());
    }
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, number));
  }
}
