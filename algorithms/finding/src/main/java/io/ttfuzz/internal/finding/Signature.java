package io.ttfuzz.internal.finding;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Verdict;
import java.io.Serializable;

/** A failure's identity, which shrinking keeps. A search that gives no answer counts as unsound. */
public record Signature(Kind kind, Verdict verdict) implements Comparable<Signature>, Serializable {
  /** The number of distinct values of {@link #index}. */
  public static final int COUNT = Kind.values().length * Verdict.values().length;

  private static final int VERDICTS = Verdict.values().length;

  public boolean isExpectedUnder(Promise promise) {
    return !kind.isMisbehaviour() && verdict.keeps(promise);
  }

  public int index() {
    return kind.ordinal() * VERDICTS + verdict.ordinal();
  }

  /** Orders the worst first. */
  @Override
  public int compareTo(Signature other) {
    return verdict != other.verdict ? other.verdict.compareTo(verdict) : kind.compareTo(other.kind);
  }

  @Override
  public String toString() {
    return kind.isMisbehaviour() ? Text.label(kind) : Text.label(verdict) + " " + Text.label(kind);
  }
}
