package io.ttfuzz.internal.traces;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.Exhibit;
import io.ttfuzz.internal.traces.report.Places;
import io.ttfuzz.internal.traces.report.TraceReport;
import io.ttfuzz.internal.traces.report.TraceSentences;
import java.util.Map;

/** A failure that a trace shows, whatever case the trace is of. */
public interface TraceFailure extends Failure {
  Exhibit exhibit();

  @Override
  default Signature signature() {
    return new Signature(
        exhibit().cause().isOfTheKey() ? FailureKind.KEY : FailureKind.HIT, Verdict.UNSOUND);
  }

  @Override
  default String variety() {
    return Text.label(exhibit().cause());
  }

  /** It is its own evidence, so nothing more has to be run to explain it. */
  default Finding explained(Repeat repeat, Places places, boolean isBesideItsCase) {
    return new Finding(
        this,
        repeat,
        variety(),
        new TraceSentences(places).of(exhibit()),
        size(),
        Finding.BlamedStore.NONE,
        Map.of(),
        new TraceReport(exhibit(), places, isBesideItsCase));
  }
}
