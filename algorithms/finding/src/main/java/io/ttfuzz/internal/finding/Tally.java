package io.ttfuzz.internal.finding;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.oracle.Verdict;
import java.io.Serializable;
import java.util.LinkedHashMap;

/** What one search did over many cases: the evidence that a clean run meant something. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  public final long[] callVerdicts = new long[Verdict.values().length];
  public final long[] moveVerdicts = new long[Verdict.values().length];
  public final long[] entryVerdicts = new long[Verdict.values().length];

  /** The probes that found an entry of enough depth, by its flag. */
  public final long[] hits = new long[Flag.values().length];

  public long probes;
  public long deeperHits;
  public long cutoffs;
  public long failures;
  public long unexpected;

  /** The search's node visits in the sampled cases, and plain alpha-beta's in the same calls. */
  public long sampledVisits;

  public long alphaBetaVisits;

  /** Counts that only one kind of case has, by their names in the JSON. */
  public final LinkedHashMap<String, Long> counts = new LinkedHashMap<>();

  public void count(String name, long more) {
    counts.merge(name, more, Long::sum);
  }

  /** Counts a case that failed. */
  public void count(Symptom symptom, Promise promise) {
    failures++;
    unexpected += symptom.signature().isExpectedUnder(promise) ? 0 : 1;
  }

  public void add(Tally other) {
    add(callVerdicts, other.callVerdicts);
    add(moveVerdicts, other.moveVerdicts);
    add(entryVerdicts, other.entryVerdicts);
    add(hits, other.hits);
    other.counts.forEach(this::count);
    probes += other.probes;
    deeperHits += other.deeperHits;
    cutoffs += other.cutoffs;
    failures += other.failures;
    unexpected += other.unexpected;
    sampledVisits += other.sampledVisits;
    alphaBetaVisits += other.alphaBetaVisits;
  }

  public static void add(long[] totals, long[] counts) {
    for (int index = 0; index < totals.length; index++) {
      totals[index] += counts[index];
    }
  }
}
