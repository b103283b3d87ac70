package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the trace of one case comes to, in the terms of a run. */
public record TraceVerdict(
    Judgement judgement, List<Failure> failures, @Nullable DoubtedCase doubt) {
  public static final String NO_TRACE = "the search prints no trace";

  public boolean isTraced() {
    return judgement.count(Judgement.NODES) > 0 || doubt != null;
  }

  public void countIn(Tally tally) {
    if (isTraced()) {
      judgement.counts.forEach(tally::count);
      tally.count(
          Tally.HITS_JUDGED,
          judgement.count(Judgement.BACKED)
              + judgement.count(Judgement.BY_CHANCE)
              + judgement.count(Judgement.UNBACKED));
      judgement.examples.forEach(tally::offerExample);
      judgement.leniencies.forEach(
          (leniency, times) -> tally.leniencies.merge(Text.label(leniency), times, Long::sum));
      tally.offerDoubt(doubt);
    }
  }

  /** Returns why it is no pass, though nothing failed. */
  public Optional<String> whyUnjudged() {
    if (!failures.isEmpty()) {
      return Optional.empty();
    }
    return isTraced() ? TraceCoverage.whyUnjudged(judgement.counts) : Optional.of(NO_TRACE);
  }

  /** Returns why this trace could not have shown an earlier finding again, if so. */
  public Optional<String> gap(Outcome.Earlier finding) {
    if (doubt != null) {
      return Optional.of(doubt.reason());
    } else if (!isTraced()) {
      return Optional.of(NO_TRACE);
    } else if (finding.kind() == FailureKind.KEY && !judgement.hasKeys) {
      return Optional.of("the trace has no keys");
    }
    Optional<String> lacking = lineLackingFor(finding);
    if (lacking.isPresent()) {
      return Optional.of("the trace has no 'ttf " + lacking.get() + "'");
    }
    return Optional.of("the trace does not say its mate score")
        .filter(
            any ->
                (finding.kind() == FailureKind.SEARCH
                        || finding.cause().endsWith(TraceCause.MATE_DISTANCE.label))
                    && !judgement.knowsMates);
  }

  private Optional<String> lineLackingFor(Outcome.Earlier finding) {
    if ((finding.kind() == FailureKind.STORE || finding.kind() == FailureKind.TABLE)
        && !judgement.hasStores) {
      return Optional.of("store");
    }
    boolean needsEntries =
        finding.kind() == FailureKind.TABLE
            || finding.kind() == FailureKind.SEARCH
            || finding.cause().endsWith(TraceCause.LOOKUP_WRONG_NARROWING.label);
    if (needsEntries && !judgement.hasEntries) {
      return Optional.of("entry");
    }
    return Optional.of("move")
        .filter(
            any ->
                finding.cause().endsWith(TraceCause.STORE_WRONG_MOVE.label) && !judgement.hasMoves);
  }
}
