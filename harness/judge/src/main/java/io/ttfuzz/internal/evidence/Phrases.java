package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Ply;
import io.ttfuzz.internal.text.Text;
import java.util.Arrays;
import java.util.List;

/** The recurring parts of sentences, captions and listings about one game. */
public record Phrases(Game game) {
  private static final int MOST_VALUES = 12;

  public static String flag(Flag flag) {
    return flag == Flag.EXACT ? "exact" : Text.label(flag) + " bound";
  }

  public static String step(int index) {
    return "step " + (index + 1);
  }

  public String value(int value) {
    return Mates.text(game, value);
  }

  /** Sets a value with a true minus sign and the sign for infinity. */
  public String typeset(int value) {
    return value(value).replace("-", "−").replace("inf", "∞");
  }

  public String window(int alpha, int beta) {
    return "(" + value(alpha) + ", " + value(beta) + ")";
  }

  public String entry(Entry entry) {
    return (entry.flag() == Flag.EXACT ? "exact value" : flag(entry.flag()))
        + " "
        + value(entry.value());
  }

  /** Words a claim as "at least 3". */
  public String worth(int value, Flag flag) {
    return switch (flag) {
          case EXACT -> "";
          case LOWER -> "at least ";
          case UPPER -> "at most ";
        }
        + value(value);
  }

  /** Words a claim as the other side sees it. */
  public String worthToParent(int value, Flag flag) {
    return worth(
        Ply.up(game, value),
        flag == Flag.EXACT ? flag : flag == Flag.LOWER ? Flag.UPPER : Flag.LOWER);
  }

  public String values(int[] values) {
    return values(Arrays.stream(values).boxed().toList());
  }

  public String values(List<Integer> values) {
    if (values.size() > MOST_VALUES) {
      return Text.count(values.size(), "value")
          + " from "
          + value(values.get(0))
          + " to "
          + value(values.get(values.size() - 1));
    }
    return Text.list(values.stream().map(this::value).toList());
  }

  /** Sets a name off, or "searched a at depth 1" would read as an article. */
  public String node(int node) {
    return Text.quote(game.name(node));
  }

  public String entry(int node, Entry entry) {
    return "the " + entry(entry) + " for " + node(node) + " at depth " + entry.depth();
  }

  public String search(Frame frame) {
    return "the search of "
        + node(frame.node)
        + " at depth "
        + frame.depth
        + " with window "
        + window(frame.alpha, frame.beta)
        + " in "
        + step(frame.step);
  }

  public String result(Frame frame) {
    return value(frame.value()) + " (" + flag(frame.claim()) + ")";
  }

  public String nodes(List<Integer> nodes) {
    return Text.list(nodes.stream().map(this::node).toList());
  }
}
