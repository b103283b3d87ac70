package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.summary.FindingSummary;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A minimized failure, in the terms that every kind of case has.
 *
 * @param minimal the text of the minimal case
 * @param cause its name without the search's
 * @param command the shell line that reproduces it
 * @param files renders the finding's folder, with its minimal and its original case
 */
public record Dossier(
    Signature signature,
    boolean flaky,
    String minimal,
    Extent extent,
    String cause,
    FindingSummary.BlamedStore blame,
    String headline,
    String explanation,
    String command,
    Supplier<Map<String, String>> files) {
  /** The size of the minimal case, and that in its own words, such as "3 men, 2 calls". */
  public record Extent(int nodes, int steps, int injections, String words) {}
}
