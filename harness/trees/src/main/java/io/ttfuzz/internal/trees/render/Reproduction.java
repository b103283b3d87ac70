package io.ttfuzz.internal.trees.render;

import java.time.Duration;

/**
 * How a reader gets back to a finding.
 *
 * @param command a shell line, already quoted
 * @param caseFile the name of the case file beside the report
 * @param subject the search's name, class or engine command, as {@code origin} says
 */
public record Reproduction(
    String command, String caseFile, Origin origin, String subject, Duration callTimeout) {
  /** Where a search comes from. */
  public enum Origin {
    BUILT_IN,
    CLASS,
    ENGINE
  }
}
