package io.ttfuzz.internal.trace.read;

import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line {@code store} or {@code entry}.
 *
 * @param number how many such lines came before it
 * @param keyDigits 0 if it has no key
 * @param slot empty if the key is the slot
 * @param bounds {@link #LOWER}, {@link #UPPER}, both or none
 * @param move empty if it has none
 * @param place where a store was called, or empty
 */
public record TableLine(
    int number,
    long key,
    int keyDigits,
    String slot,
    int depth,
    int bounds,
    double value,
    String move,
    String place) {
  public static final int LOWER = 1;
  public static final int UPPER = 2;
  private static final List<String> BOUNDS = List.of("none", "lower", "upper", "exact");

  static TableLine read(Fields fields, int number, boolean isStore) throws BadLineException {
    long key = fields.key();
    int keyDigits = fields.keyDigits();
    String slot = fields.name("SLOT");
    int depth = fields.depth();
    int bounds = bounds(fields);
    fields.require("VALUE");
    double value = bounds == 0 && fields.is("-") ? 0 : fields.value("VALUE");
    String move = fields.name("MOVE");
    return new TableLine(
        number, key, keyDigits, slot, depth, bounds, value, move, isStore ? fields.rest() : "");
  }

  public boolean hasKey() {
    return keyDigits > 0;
  }

  /** Tells whether it holds more than an eval. */
  public boolean saysSomething() {
    return bounds != 0 || !move.isEmpty();
  }

  /** Gives a line that has no key one to stand for its position. */
  public TableLine under(long position) {
    return hasKey()
        ? this
        : new TableLine(number, position, 0, slot, depth, bounds, value, move, place);
  }

  public String keyText() {
    return Fields.keyText(key, keyDigits);
  }

  /** Returns it as a line of a trace. */
  public String text(String verb) {
    return Stream.of(
                "ttf",
                verb,
                keyText(),
                orDash(slot),
                Integer.toString(depth),
                BOUNDS.get(bounds),
                Text.number(value),
                orDash(move),
                place)
            .collect(Collectors.joining(" "))
            .stripTrailing()
        + "\n";
  }

  private static String orDash(String word) {
    return word.isEmpty() ? "-" : word;
  }

  private static int bounds(Fields fields) throws BadLineException {
    fields.require("BOUND");
    for (int bounds = 0; bounds < BOUNDS.size(); bounds++) {
      if (fields.is(BOUNDS.get(bounds))) {
        return bounds;
      }
    }
    throw new BadLineException(
        "BOUND is "
            + Text.quote(fields.word())
            + ", and must be the word lower, upper, exact or none, after KEY, SLOT and DEPTH");
  }
}
