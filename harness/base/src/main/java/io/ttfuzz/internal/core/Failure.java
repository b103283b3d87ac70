package io.ttfuzz.internal.core;

import java.io.Serializable;

/**
 * What one judge found wrong in a case. It carries that case and what the search did in it, so it
 * can be saved and shown even if it never comes again.
 */
public interface Failure extends Serializable {
  Signature signature();

  /** Returns its case as a file. */
  String text();

  CaseSize size();

  /** Returns the part of the file that a finding's id stands for. */
  default String canonicalText() {
    return text();
  }

  /** Returns how its cause will start unless its bug is named, if that much is known already. */
  default String variety() {
    return "";
  }

  /** Returns how many other bugs of its kind its case shows at earlier places in the source. */
  default int rank() {
    return 0;
  }

  default Culprit culprit() {
    return Culprit.UNKNOWN;
  }

  /** Tells whether it may turn out to have a cause, given without its search's name. */
  default boolean mayHave(String cause) {
    return cause.startsWith(variety());
  }

  /** Tells whether the search needs a new process after it. */
  default boolean endsProcess() {
    return signature().kind().isMisbehaviour();
  }

  /** Tells whether its bug may show so seldom that one pass of its case is no sign of a fix. */
  default boolean mayBeRare() {
    return false;
  }

  /** Tells whether another failure is this one, as far as shrinking must keep it. */
  default boolean isLike(Failure other) {
    // A record's equals is slow until it is optimized, which takes longer than a shrink.
    return signature().compareTo(other.signature()) == 0
        && variety().equals(other.variety())
        && culprit().phase().equals(other.culprit().phase())
        && culprit().place().equals(other.culprit().place());
  }
}
