package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.core.Culprit;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.driver.CallsFailure;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.tracedrun.report.Places;
import io.ttfuzz.internal.tracedrun.report.TraceReport;
import io.ttfuzz.internal.tracedrun.report.TraceSentences;
import java.util.Map;

/**
 * A failure that a trace shows. It is its own evidence.
 *
 * @param calls the place among the case's calls of each node that it speaks of
 * @param rank how many earlier places in the source have a bad store in this case
 * @param oldProcess after how many searches of its process it came, if a new one did not repeat it;
 *     else 0
 */
public record TraceFailure<C extends CallList<C>>(
    C source, Exhibit exhibit, Map<NodePlace, Integer> calls, int rank, int oldProcess)
    implements CallsFailure {
  @Override
  public Signature signature() {
    return new Signature(
        switch (exhibit.cause().phase) {
          case SEARCH -> FailureKind.SEARCH;
          case STORE -> FailureKind.STORE;
          case TABLE -> FailureKind.TABLE;
          case LOOKUP, UNKNOWN -> exhibit.cause().isOfTheKey() ? FailureKind.KEY : FailureKind.HIT;
        },
        Verdict.UNSOUND);
  }

  @Override
  public String variety() {
    return exhibit.cause().label;
  }

  @Override
  public Culprit culprit() {
    return new Culprit(exhibit.cause().phase.label(), exhibit.place());
  }

  /** Other random keys, or any change of the search, can take one hit away and leave its bug. */
  @Override
  public boolean mayBeRare() {
    return true;
  }

  public int call(NodePlace place) {
    return calls.getOrDefault(place, 0);
  }

  TraceFailure<C> and(String fact) {
    return new TraceFailure<>(source, exhibit.and(Sentence.of(fact)), calls, rank, oldProcess);
  }

  /** Words and draws it. The case may be its trace itself, or else gets that as a further file. */
  Finding explained(Repeat repeat, Places places) {
    Wording wording = new TraceSentences(places).of(exhibit);
    return new Finding(
        this,
        repeat,
        variety(),
        oldProcess == 0
            ? wording
            : wording.and(
                Text.format(
                    "The process had to be old: it had made %,d searches before this case, and a new one passes the case. Look at what counts the searches, such as the age of an entry. minimal.trace is the evidence. 'replay' starts a new process, so run 'fuzz' to see it again.",
                    oldProcess)),
        size(),
        Finding.BlamedStore.NONE,
        Map.of(),
        new TraceReport(exhibit, places, !text().equals(exhibit.trace())));
  }
}
