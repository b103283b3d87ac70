package io.ttfuzz.jqwik;

import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.RecordedEngine;
import io.ttfuzz.internal.tracedrun.TraceCoverage;
import io.ttfuzz.internal.tracedrun.TraceVerdict;
import io.ttfuzz.search.Trace;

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
    RecordedEngine engine =
        RecordedEngine.of(
            lines ->
                Trace.during(
                    lines,
                    () -> {
                      searches.run();
                      return true;
                    }));
    TraceVerdict verdict = engine.judge();
    DoubtedCase doubt = verdict.doubt();
    if (!verdict.failures().isEmpty()) {
      Finding finding = engine.explain(verdict.failures().get(0));
      throw new AssertionError(
          Text.format(
              "The trace shows %s.\n%s\nThe nodes that matter:\n%s",
              finding.cause(), finding.wording().text(), finding.failure().text()));
    } else if (doubt != null && doubt.endsTheRun()) {
      throw new BadInputException(doubt.words());
    } else if (!verdict.isTraced()) {
      throw new AssertionError("Not judged: the search never called Trace.node on this thread.");
    } else if (verdict.whyUnjudged().isPresent()) {
      throw new AssertionError(
          "Not judged, since "
              + (doubt == null ? verdict.whyUnjudged().get() + "." : doubt.words()));
    }
    TraceCoverage.coverage(verdict.judgement().counts, verdict.judgement().examples)
        .orElseThrow()
        .warnings()
        .forEach(warning -> System.err.println("ttfuzz: warning: " + warning + "."));
  }
}
