package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Culprit;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Subject;
import java.io.Serializable;

/**
 * A failure, with where in a run it came.
 *
 * @param index the place of its case in the whole run
 * @param token prints as the token of that case
 * @param alone whether it is picked apart from the others, as one call from an empty table
 * @param hitsJudged how many the run had judged by the end of its case
 */
public record FuzzFailure(
    long index,
    Subject subject,
    Serializable token,
    Failure failure,
    boolean alone,
    long hitsJudged)
    implements Serializable {
  public FuzzFailure(
      long index, Subject subject, Serializable token, Failure failure, boolean alone) {
    this(index, subject, token, failure, alone, 0);
  }

  /** Returns it as it stands after the hits of earlier blocks. */
  public FuzzFailure after(long earlierHits) {
    return new FuzzFailure(index, subject, token, failure, alone, earlierHits + hitsJudged);
  }

  /** What failures have in common that mostly shrink alike. */
  record Group(String search, Signature signature, String variety, Culprit culprit, boolean alone) {
    boolean hasFormOf(Group other) {
      return search.equals(other.search) && alone == other.alone;
    }

    boolean isNoGraverThan(Group other) {
      return hasFormOf(other)
          && variety.equals(other.variety)
          && culprit.equals(other.culprit)
          && signature.kind() == other.signature.kind()
          && signature.compareTo(other.signature) >= 0;
    }
  }

  Group group() {
    return new Group(subject.name(), signature(), failure.variety(), failure.culprit(), alone);
  }

  public Signature signature() {
    return failure.signature();
  }

  public boolean isExpected() {
    return signature().isExpectedUnder(subject.promise());
  }

  /** Expected, of a search that has a promise. One with none is run for its failures alone. */
  boolean isKnownFlaw() {
    return isExpected() && subject.promise() != Promise.NONE;
  }
}
