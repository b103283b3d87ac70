package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.core.Signature;

/** All that is known of a failure before its case is run again. */
record FailureGroup(int subject, Signature signature, String variety, boolean alone) {
  static FailureGroup of(FuzzFailure lead) {
    return new FailureGroup(
        lead.subject(), lead.symptom().signature(), lead.symptom().variety(), lead.alone());
  }

  boolean hasFormOf(FailureGroup other) {
    return subject == other.subject && alone == other.alone;
  }

  boolean isNoGraverThan(FailureGroup other) {
    return hasFormOf(other)
        && variety.equals(other.variety)
        && signature.kind() == other.signature.kind()
        && signature.compareTo(other.signature) >= 0;
  }
}
