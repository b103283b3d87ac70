package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.rule.Cause;
import io.ttfuzz.internal.uci.judge.Ruling;
import io.ttfuzz.internal.uci.judge.UciCase;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A script as an engine has played it.
 *
 * @param judgement of its trace, or null if it printed none
 * @param firstCall how many calls the trace had before this script's
 * @param starts the number of each search's first node, and then the next number
 */
public record Played(
    UciCase source,
    List<Ruling> rulings,
    @Nullable Judgement judgement,
    int firstCall,
    List<Integer> starts,
    boolean knowsMates,
    boolean hasKeys) {
  public List<TracedFailure> traceFailures() {
    return judgement == null
        ? List.of()
        : judgement.exhibits().stream()
            .map(exhibit -> new TracedFailure(source, exhibit, firstCall))
            .toList();
  }

  int nodesOf(int search) {
    return starts.get(search + 1) - starts.get(search);
  }

  /** Returns why this run could not have shown a finding of the trace again, if so. */
  public Optional<String> gap(Outcome.Earlier finding) {
    if (judgement == null) {
      return Optional.of("the engine prints no trace");
    }
    boolean isOfKey = finding.kind() == FailureKind.KEY;
    return Optional.of("the trace has no keys")
        .filter(any -> isOfKey && !hasKeys)
        .or(
            () ->
                Optional.of("the trace does not say its mate score")
                    .filter(
                        any ->
                            finding.cause().endsWith(Text.label(Cause.MATE_DISTANCE))
                                && !knowsMates))
        .or(() -> judgement.doubt().map(doubt -> doubt.words));
  }
}
