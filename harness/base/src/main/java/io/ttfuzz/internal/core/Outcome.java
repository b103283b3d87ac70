package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What came of one run of a case. That nothing failed is a pass only if something was judged. */
public interface Outcome<F extends Failure> extends Page.Renderer {
  /**
   * A call as {@code check} prints it: a line, and fields of texts, numbers or lists of those.
   *
   * @param unjudged why it is not judged, or null
   */
  record Call(String line, Map<String, ?> fields, @Nullable String unjudged) {}

  /**
   * An earlier finding, of which a recheck has run the minimal or the original case.
   *
   * @param isTight whether shrinking has left only the steps that the failure needs
   */
  record Earlier(FailureKind kind, String cause, boolean isMinimal, boolean isTight) {}

  /** Returns what each of the case's judges found, the one to explain first. */
  List<F> failures();

  List<Call> calls();

  /** Returns the reason of each call that is not judged. It is quicker than {@link #calls}. */
  List<String> unjudged();

  int callCount();

  /** Returns the case as a file. */
  String text();

  CaseSize size();

  /** Adds this one case to a search's counts. */
  void count(Promise promise, Tally tally);

  /** Returns why this run could not have shown an earlier finding again, if so. */
  Optional<String> gap(Earlier finding);

  /** Returns what the search did not get of the case, each as the rest of a sentence. */
  default List<String> notes() {
    return List.of();
  }

  default Optional<String> whyNotJudged() {
    List<String> reasons = unjudged();
    return failures().isEmpty() && reasons.size() == callCount()
        ? Optional.of(
            Tally.commonest(
                reasons.stream()
                    .collect(
                        Collectors.groupingBy(
                            reason -> reason, TreeMap::new, Collectors.counting()))))
        : Optional.empty();
  }

  /** A failure that the promise allows was judged, and so passes. */
  default Status under(Promise promise) {
    return whyNotJudged().isPresent() ? Status.NOT_JUDGED : Status.of(failures(), promise);
  }

  /** Explains a run in which nothing failed. */
  default Wording withoutFailure() {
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
                            reasons.size(), callCount(), reasons.get(0))));
  }
}
