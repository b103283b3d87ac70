package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.trace.judgement.Scenes;
import java.util.List;

/**
 * One line that its evidence does not back, as a report shows it.
 *
 * @param fact what is wrong, to follow the place of its node
 * @param rows what is wrong, and then what it should have rested on
 */
public record Flaw(Scenes.Scene scene, String fact, List<Row> rows) {
  /**
   * What a node has said of a value, as in {@link
   * io.ttfuzz.internal.trace.judgement.Exhibit.Claim}.
   *
   * @param isTold whether it is also a sentence of the evidence
   */
  public record Row(
      String title,
      int node,
      String words,
      double value,
      int bounds,
      boolean counts,
      boolean isTold) {}
}
