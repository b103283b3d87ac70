package io.ttfuzz.internal.diagnose;

import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The argument from what a search did to the contradiction.
 *
 * @param entry the entry to blame, if one is known
 * @param reuser the search that took that entry, if one did
 * @param culprit the search whose result or store was the first without a witness
 */
public record Explanation(
    List<Fact> facts,
    Action.@Nullable Write entry,
    @Nullable Frame reuser,
    @Nullable Frame culprit) {
  public static Explanation of(Finding finding) {
    return new Explainer(finding).explain();
  }

  /**
   * Returns the store that is to blame: one that is wrong, and not because of what came before it.
   */
  public Optional<Action.Write> blamedStore() {
    boolean explainedElse =
        facts.stream()
            .anyMatch(
                fact ->
                    fact instanceof Fact.BoundTakenAsValue
                        || fact instanceof Fact.FailsWithoutTable
                        || fact instanceof Fact.Mistaken);
    return facts.stream()
        .flatMap(
            fact ->
                fact instanceof Fact.FirstBadStore store
                    ? Stream.of(store.write())
                    : Stream.empty())
        .filter(write -> write.equals(entry) && !explainedElse)
        .findFirst();
  }
}
