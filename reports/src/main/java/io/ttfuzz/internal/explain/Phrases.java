package io.ttfuzz.internal.explain;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Text;
import java.util.Arrays;
import java.util.List;

/** The recurring parts of sentences, captions and traces. */
public final class Phrases {
  private static final int MOST_VALUES = 12;

  private Phrases() {}

  public static String window(int alpha, int beta) {
    return "(" + Text.window(alpha, beta) + ")";
  }

  public static String flag(Flag flag) {
    return flag == Flag.EXACT ? "exact" : Text.label(flag) + " bound";
  }

  public static String entry(Entry entry) {
    return (entry.flag() == Flag.EXACT ? "exact value" : flag(entry.flag()))
        + " "
        + Text.value(entry.value());
  }

  /** Words a claim as "at least 3". */
  public static String worth(int value, Flag flag) {
    return switch (flag) {
          case EXACT -> "";
          case LOWER -> "at least ";
          case UPPER -> "at most ";
        }
        + Text.value(value);
  }

  /** Words a claim as the other side sees it. */
  public static String worthToParent(int value, Flag flag) {
    return worth(-value, flag == Flag.EXACT ? flag : flag == Flag.LOWER ? Flag.UPPER : Flag.LOWER);
  }

  public static String values(int[] values) {
    return values(Arrays.stream(values).boxed().toList());
  }

  public static String values(List<Integer> values) {
    if (values.size() > MOST_VALUES) {
      return Text.count(values.size(), "value")
          + " from "
          + values.get(0)
          + " to "
          + values.get(values.size() - 1);
    }
    return Text.list(values.stream().map(Text::value).toList());
  }

  public static String names(Game game, List<Integer> nodes) {
    return Text.list(nodes.stream().map(game::name).toList());
  }

  public static String step(int index) {
    return "step " + (index + 1);
  }
}
