package io.ttfuzz.jqwik;

import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.play.TraceOutput;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.Exhibit;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.name.Naming;
import io.ttfuzz.internal.traces.LiveTrace;
import io.ttfuzz.internal.traces.TraceCounts;
import io.ttfuzz.internal.traces.report.TraceSentences;

/**
 * Asserts that each cutoff by the table of a real search is backed by an earlier search of that
 * position. The search must use {@link io.ttfuzz.search.Trace}.
 *
 * <pre>{@code
 * @Test
 * void theTableIsRight() {
 *   TraceCheck.assertPasses(() -> new MyEngine().playAgainstItself());
 * }
 * }</pre>
 */
public final class TraceCheck {
  private TraceCheck() {}

  /**
   * Runs some searches, which must start on an empty table and stay on the caller's thread. It
   * warns on stderr of a table that saves little work.
   *
   * @throws AssertionError with the explanation and the nodes that matter, if a hit or a key is
   *     wrong; also if no hit could be judged
   * @throws IllegalArgumentException if the search is wrapped wrongly
   */
  public static void assertPasses(Runnable searches) {
    try (LiveTrace trace = new LiveTrace("the trace")) {
      TraceOutput.during(
          trace::say,
          () -> {
            searches.run();
            return true;
          });
      Judgement judgement = trace.judge(trace.take(), trace.sawNow(), Naming.Beyond.NOTHING);
      if (!judgement.exhibits().isEmpty()) {
        Exhibit first = judgement.exhibits().get(0);
        throw new AssertionError(
            Text.format(
                "The trace shows %s.\n%s\nThe nodes that matter:\n%s",
                Text.label(first.cause()),
                new TraceSentences(place -> "search " + (place.call() + 1)).of(first).text(),
                first.trace()));
      }
      Coverage coverage =
          TraceCounts.coverage(judgement.counts(), judgement.examples()).orElseThrow();
      if (coverage.level() != Coverage.Level.ENOUGH) {
        throw new AssertionError(
            "Not judged: the search "
                + (trace.nodes() == 0 ? "never called Trace.node on this thread" : coverage.lack())
                + ".");
      }
      coverage
          .warnings()
          .forEach(warning -> System.err.println("ttfuzz: warning: " + warning + "."));
    }
  }
}
