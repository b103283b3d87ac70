package io.ttfuzz.internal.core;

import java.io.Serializable;
import java.util.Map;

/**
 * A case in which something looks wrong that may be a mistake in how the search is hooked up. It is
 * no finding and no pass, and is saved so that the user can look.
 *
 * @param example a sentence on where it shows, or nothing
 * @param text its file
 * @param evidence further files, by their names
 * @param token empty until the run has said it
 * @param endsTheRun whether no later case could be judged either
 */
public record DoubtedCase(
    String reason,
    String example,
    String text,
    Map<String, String> evidence,
    String token,
    boolean endsTheRun)
    implements Serializable {
  DoubtedCase withToken(String other) {
    return new DoubtedCase(reason, example, text, evidence, other, endsTheRun);
  }

  /** Returns the reason and the example, to follow "since". */
  public String words() {
    return (reason + ". " + example).strip();
  }
}
