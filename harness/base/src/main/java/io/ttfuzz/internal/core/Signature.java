package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;

/** A failure's identity, which shrinking keeps. A search that gives no answer counts as unsound. */
public record Signature(FailureKind kind, Verdict verdict)
    implements Comparable<Signature>, Serializable {

  public boolean isExpectedUnder(Promise promise) {
    return !kind.isMisbehaviour() && verdict.keeps(promise);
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
