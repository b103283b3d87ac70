package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one search did over many cases: the evidence that a clean run meant something. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  /** The count by which a run shows that a rare failure no longer comes. */
  public static final String HITS_JUDGED = "hitsJudged";

  /** The counts of cases that reached something begin so. A sentence of their own says them. */
  public static final String REACHED = "reached";

  public final long[] callVerdicts = new long[Verdict.values().length];
  public final long[] moveVerdicts = new long[Verdict.values().length];

  public long failures;
  public long unexpected;

  /** The cases in which nothing failed and nothing could be judged. */
  public long unjudgedCases;

  /** The calls that could not be judged, by the reason. */
  public final TreeMap<String, Long> unjudgedCalls = new TreeMap<>();

  /**
   * What only one kind of case fills in a summary, by its path in the JSON, such as "table.probes".
   */
  private final TreeMap<String, Long> fields = new TreeMap<>();

  /** Counts that only one kind of case has, by their names in the JSON. */
  public final LinkedHashMap<String, Long> counts = new LinkedHashMap<>();

  /** The first example of what some counts count. */
  public final TreeMap<String, String> examples = new TreeMap<>();

  /** How often each leniency of the judges was needed, by its name. */
  public final TreeMap<String, Long> leniencies = new TreeMap<>();

  /** The first case in doubt, or the first that ends the run. */
  public @Nullable DoubtedCase doubt;

  public void offerDoubt(@Nullable DoubtedCase other) {
    doubt =
        doubt == null || (other != null && other.endsTheRun() && !doubt.endsTheRun())
            ? other
            : doubt;
  }

  /** Says which case has just been counted, in case it is the one in doubt. */
  public void nameCase(Object token) {
    doubt = doubt != null && doubt.token().isEmpty() ? doubt.withToken(token.toString()) : doubt;
  }

  public long hitsJudged() {
    return counts.getOrDefault(HITS_JUDGED, 0L);
  }

  public void count(String name, long more) {
    counts.merge(name, more, Long::sum);
  }

  /**
   * Keeps the first example in the alphabet, so that the order of blocks and shards does not
   * matter.
   */
  public void offerExample(String name, String example) {
    examples.merge(name, example, BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  public void add(String path, long more) {
    fields.merge(path, more, Long::sum);
  }

  /** Adds to the fields below a path, one for each constant. */
  public void add(String path, Enum<?>[] constants, long[] more) {
    Stream.of(constants).forEach(each -> add(path + "." + Text.label(each), more[each.ordinal()]));
  }

  public long get(String path) {
    return fields.getOrDefault(path, 0L);
  }

  public long[] get(String path, Enum<?>[] constants) {
    return Stream.of(constants).mapToLong(each -> get(path + "." + Text.label(each))).toArray();
  }

  public void countUnjudgedCall(String reason) {
    unjudgedCalls.merge(reason, 1L, Long::sum);
  }

  /** Counts a case that failed. */
  public void countFailure(boolean isExpected) {
    failures++;
    unexpected += isExpected ? 0 : 1;
  }

  /** Returns the reason that most calls have for not being judged. */
  public static String commonest(Map<String, Long> reasons) {
    return reasons.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("no call was made");
  }

  public void add(Tally other) {
    other.unjudgedCalls.forEach((reason, calls) -> unjudgedCalls.merge(reason, calls, Long::sum));
    unjudgedCases += other.unjudgedCases;
    add(callVerdicts, other.callVerdicts);
    add(moveVerdicts, other.moveVerdicts);

    other.counts.forEach(this::count);
    other.examples.forEach(this::offerExample);

    other.leniencies.forEach((name, times) -> leniencies.merge(name, times, Long::sum));
    offerDoubt(other.doubt);
    failures += other.failures;
    unexpected += other.unexpected;
    other.fields.forEach(this::add);
  }

  private static void add(long[] totals, long[] counts) {
    for (int index = 0; index < totals.length; index++) {
      totals[index] += counts[index];
    }
  }

  /** Counts what came of a case, whose calls are counted already. */
  public void countCase(List<? extends Failure> found, boolean isJudged, Promise promise) {
    if (!found.isEmpty()) {
      countFailure(Status.of(found, promise) == Status.PASSED);
    } else if (!isJudged) {
      unjudgedCases++;
    }
  }
}
