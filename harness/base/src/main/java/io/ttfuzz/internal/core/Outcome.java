package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of one run of a case. That nothing failed is a pass only if something was judged.
 *
 * @param failures what each of the case's judges found, the one to explain first
 * @param counts what this one case adds to a search's counts
 * @param notes what the search did not get of the case, each as the rest of a sentence
 * @param gaps tells why this run could not have shown an earlier finding again, if so
 */
public record Outcome<F extends Failure>(
    List<F> failures,
    List<Call> calls,
    Tally counts,
    List<String> notes,
    Function<Earlier, Optional<String>> gaps,
    Supplier<Drawing> drawing) {
  /**
   * One call. Only {@code check} asks for its description, which can be dear.
   *
   * @param unjudged why it is not judged, or null
   */
  public record Call(@Nullable String unjudged, Supplier<Description> description) {}

  /** A line, and fields of texts, numbers or lists of those. */
  public record Description(String line, Map<String, ?> fields) {}

  /** The case as a file and on a page, for a run in which nothing failed. */
  public record Drawing(String text, CaseSize size, Page.Renderer renderer) {}

  /**
   * An earlier finding, of which a recheck has run the minimal or the original case.
   *
   * @param isTight whether shrinking has left only the steps that the failure needs
   */
  public record Earlier(FailureKind kind, String cause, boolean isMinimal, boolean isTight) {}

  /** Returns the reason of each call that is not judged. */
  public List<String> unjudged() {
    return calls.stream().flatMap(call -> Stream.ofNullable(call.unjudged)).toList();
  }

  /** Adds the case to a search's counts, and returns its failures. */
  public List<F> countIn(Tally tally) {
    tally.add(counts);
    return failures;
  }

  /** Completes counts that have only the verdicts, and what the kind alone counts. */
  public Outcome<F> counted(Promise promise) {
    unjudged().forEach(counts::countUnjudgedCall);
    counts.countCase(failures, whyNotJudged().isEmpty(), promise);
    return this;
  }

  public Optional<String> whyNotJudged() {
    List<String> reasons = unjudged();
    return failures.isEmpty() && reasons.size() == calls.size()
        ? Optional.of(
            Tally.commonest(
                reasons.stream()
                    .collect(
                        Collectors.groupingBy(
                            reason -> reason, TreeMap::new, Collectors.counting()))))
        : Optional.empty();
  }

  /** A failure that the promise allows was judged, and so passes. */
  public Status under(Promise promise) {
    return whyNotJudged().isPresent() ? Status.NOT_JUDGED : Status.of(failures, promise);
  }

  /** Explains a run in which nothing failed. */
  public Wording withoutFailure() {
    List<String> reasons = unjudged();
    return Wording.of(
        whyNotJudged()
            .map(reason -> "This case is not judged, since " + reason + ".")
            .orElseGet(
                () ->
                    reasons.isEmpty()
                        ? "Nothing fails in this case."
                        : Text.format(
                            "Nothing that could be judged is wrong, but that leaves out %,d of the %,d calls, since %s.",
                            reasons.size(), calls.size(), reasons.get(0))));
  }
}
