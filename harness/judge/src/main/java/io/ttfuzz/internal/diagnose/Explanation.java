package io.ttfuzz.internal.diagnose;

import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finding with its bug, if that is known, and the argument from what the search did to the
 * contradiction.
 *
 * @param cause the name that the findings of one bug share, without the search's; empty if nothing
 *     fails
 * @param blamedStore the store that is wrong, and not because of what came before it
 * @param entry the entry that the report is about, if one is known
 * @param reuser the search that took that entry, if one did
 * @param culprit the search whose result or store was the first without a witness
 */
public record Explanation(
    Evidence evidence,
    String cause,
    @Nullable Bug bug,
    List<Fact> facts,
    Optional<Action.Write> blamedStore,
    Action.@Nullable Write entry,
    @Nullable Frame reuser,
    @Nullable Frame culprit) {
  /** Explains a finding by its recording alone. A {@link Diagnosis} also experiments. */
  public static Explanation of(Evidence evidence) {
    return new Explainer(evidence, null).explain();
  }
}
