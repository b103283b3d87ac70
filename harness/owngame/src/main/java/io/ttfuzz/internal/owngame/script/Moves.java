package io.ttfuzz.internal.owngame.script;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The moves that lead from the start of a game to a position, each by its text. Lines share their
 * beginnings, since a game can be long.
 */
public final class Moves implements Serializable {
  public static final Moves NONE = new Moves(null, "");

  /** The most characters in the text of a move. */
  public static final int LONGEST_NAME = 200;

  private static final long serialVersionUID = 2;

  private final @Nullable Moves before;
  private final String last;
  private final int count;
  private final int hash;

  /** A chain is too deep to be serialized link by link. */
  private record Listed(List<String> names) implements Serializable {
    private Object readResolve() {
      return of(names);
    }
  }

  private Moves(@Nullable Moves before, String last) {
    this.before = before;
    this.last = last;
    count = before == null ? 0 : before.count + 1;
    hash = before == null ? 0 : 31 * before.hash + last.hashCode();
  }

  public static Moves of(List<String> names) {
    Moves line = NONE;
    for (String name : names) {
      line = line.then(name);
    }
    return line;
  }

  /** Tells whether a text can stand for a move in a file and in a sentence. */
  public static boolean isName(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST_NAME
        && text.codePoints().allMatch(Text::isPrintable);
  }

  public List<String> names() {
    Deque<String> names = new ArrayDeque<>();
    for (Moves line = this; line.count > 0; line = line.before()) {
      names.push(line.last);
    }
    return List.copyOf(names);
  }

  public int count() {
    return count;
  }

  public Moves then(String move) {
    return new Moves(this, move);
  }

  /** Returns all but the last. */
  public Moves before() {
    return requireNonNull(before);
  }

  public Moves first(int wanted) {
    Moves line = this;
    while (line.count > wanted) {
      line = line.before();
    }
    return line;
  }

  public String last() {
    return last;
  }

  /** Returns how many of their first moves two lines have in common. */
  @SuppressWarnings("ReferenceEquality") // From the same link on, nothing more can differ.
  public int shared(Moves other) {
    int shared = Math.min(count, other.count);
    for (Moves one = first(shared), two = other.first(shared);
        one != two;
        one = one.before(), two = two.before()) {
      shared = one.last.equals(two.last) ? shared : one.count - 1;
    }
    return shared;
  }

  /** Says where the position is, as part of a sentence. */
  public String where() {
    return count == 0 ? "at the start" : "after " + this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Moves line
        && count == line.count
        && hash == line.hash
        && shared(line) == count;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return ShellWords.join(names());
  }

  private Object writeReplace() {
    return new Listed(names());
  }
}
