package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciRuling;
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
    List<UciRuling> rulings,
    @Nullable Judgement judgement,
    int firstCall,
    List<Integer> starts) {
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
    return judgement == null
        ? Optional.of("the engine prints no trace")
        : judgement.gap(finding.kind() == FailureKind.KEY, finding.cause());
  }
}
