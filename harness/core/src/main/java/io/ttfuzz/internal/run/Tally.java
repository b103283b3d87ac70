package io.ttfuzz.internal.run;

import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.play.TableUse;
import java.io.Serializable;

/** What one search did over many cases: the evidence that a clean run meant something. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  public final long[] callVerdicts = new long[Verdict.values().length];
  public final long[] moveVerdicts = new long[Verdict.values().length];
  public final long[] entryVerdicts = new long[Verdict.values().length];
  public final TableUse table = new TableUse();
  public long failures;
  public long unexpected;

  /** The search's node visits in the sampled cases, and plain alpha-beta's in the same calls. */
  public long sampledVisits;

  public long alphaBetaVisits;

  public void add(Tally other) {
    for (int verdict = 0; verdict < callVerdicts.length; verdict++) {
      callVerdicts[verdict] += other.callVerdicts[verdict];
      moveVerdicts[verdict] += other.moveVerdicts[verdict];
      entryVerdicts[verdict] += other.entryVerdicts[verdict];
    }
    table.add(other.table);
    failures += other.failures;
    unexpected += other.unexpected;
    sampledVisits += other.sampledVisits;
    alphaBetaVisits += other.alphaBetaVisits;
  }
}
