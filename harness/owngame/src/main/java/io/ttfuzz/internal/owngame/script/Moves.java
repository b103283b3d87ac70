package io.ttfuzz.internal.owngame.script;

import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The moves that lead from the start of a game to a position, each by its text. */
public record Moves(List<String> names) implements Serializable {
  public static final Moves NONE = new Moves(List.of());

  /** The most characters in the text of a move. */
  public static final int LONGEST_NAME = 200;

  public Moves {
    names = List.copyOf(names);
  }

  /** Tells whether a text can stand for a move in a file and in a sentence. */
  public static boolean isName(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST_NAME
        && text.codePoints().allMatch(Text::isPrintable);
  }

  public int count() {
    return names.size();
  }

  public Moves then(String move) {
    List<String> longer = new ArrayList<>(names);
    longer.add(move);
    return new Moves(longer);
  }

  public Moves first(int count) {
    return new Moves(names.subList(0, count));
  }

  public String last() {
    return names.get(count() - 1);
  }

  /** Returns how many of their first moves two lines have in common. */
  public int shared(Moves other) {
    int count = 0;
    while (count < count()
        && count < other.count()
        && names.get(count).equals(other.names.get(count))) {
      count++;
    }
    return count;
  }

  /** Says where the position is, as part of a sentence. */
  public String where() {
    return names.isEmpty() ? "at the start" : "after " + this;
  }

  @Override
  public String toString() {
    return ShellWords.join(names);
  }
}
