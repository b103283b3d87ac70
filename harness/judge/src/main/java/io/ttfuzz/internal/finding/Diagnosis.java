package io.ttfuzz.internal.finding;

import java.util.List;
import java.util.Set;

/**
 * What experiments on a failing case have shown.
 *
 * @param earlierCalls the steps of the earlier calls without which the case passes
 * @param storesAlone whether the call with the first bad store also makes one on the unfolded tree,
 *     with an empty table
 */
public record Diagnosis(
    Set<Mistake> mistakes,
    TableRole table,
    List<Integer> earlierCalls,
    Set<Need> needs,
    boolean storesAlone) {
  /** For a case that is too large to experiment on, or on which the search gives no answer. */
  public static final Diagnosis NONE =
      new Diagnosis(Set.of(), TableRole.UNKNOWN, List.of(), Set.of(), false);

  /** What became of the failing call on the unfolded tree, with an empty table. */
  public enum TableRole {
    UNKNOWN,
    /** It passes. */
    NEEDED,
    /** It fails, but not under a null window, which rules out searching a node twice. */
    RE_SEARCH,
    /** It fails, and there is no telling whether it searched a node twice. */
    UNLIKELY,
    /** It fails without a hit. */
    NOT_THE_CAUSE
  }

  /** Something without which the case passes. The most telling come first. */
  public enum Need {
    INTERRUPTION,
    CROWDED_TABLE,
    NUMBERING,
    MATE,
    CAPTURE,
    /** An eval that a deeper search corrects. */
    HORIZON,
    NARROW_WINDOW,
    TWO_PLIES
  }

  /** A newcomer's mistake that predicts the search's answers. */
  public enum Mistake {
    WHITES_VIEW,
    UNFLIPPED_WINDOW,
    DEPTH_IN_SCORE,
    MIN_VALUE_WINDOW
  }
}
