package io.ttfuzz.internal.summary;

import static java.util.stream.Collectors.joining;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What one search did.
 *
 * @param failures the cases with a finding
 * @param unexpected those of them that break the promise
 * @param judgedCases the cases that failed, or in which something could be judged
 * @param unjudgedCalls the calls that could not be judged, by the reason
 * @param notLookedAt in a run that accepts findings, the unexpected failures whose cause is unknown
 * @param failureRateBound the one-sided 95% upper confidence bound on failures per judged case. It
 *     follows from those two, and from how many of the cases are independent
 * @param verdicts the calls by verdict, best first
 * @param moveVerdicts the moves and lines by verdict. One that is a finding also lowers its call's
 * @param entryVerdicts the stored entries by verdict
 * @param sampledVisits the node visits in a sample of the cases
 * @param alphaBetaVisits those of plain alpha-beta in the same sample
 * @param counts what only its kind of case counts, such as {@code matesAnnounced}
 * @param examples of what some of those count
 * @param shares how well a traced table is used. They follow from the counts
 * @param leniencies how often the checks of a trace needed each of theirs
 */
public record SearchSummary(
    String name,
    String promise,
    long failures,
    long unexpected,
    long cases,
    long judgedCases,
    Map<String, Long> unjudgedCalls,
    long notLookedAt,
    double failureRateBound,
    Map<String, Long> verdicts,
    Map<String, Long> moveVerdicts,
    Map<String, Long> entryVerdicts,
    TableCounts table,
    long sampledVisits,
    long alphaBetaVisits,
    Map<String, Long> counts,
    Map<String, String> examples,
    Map<String, Double> shares,
    Map<String, Long> leniencies) {
  public SearchSummary {
    shares = Kinds.coverage(counts, examples).map(Coverage::shares).orElse(Map.of());
    unjudgedCalls = new TreeMap<>(unjudgedCalls);
    leniencies = new TreeMap<>(leniencies);
    long draws = Kinds.draws(counts, judgedCases);
    long failedDraws =
        draws == judgedCases
            ? failures
            : (long) Math.ceil((double) failures * (double) draws / (double) judgedCases);
    failureRateBound = FailureRate.upperBound(failedDraws, draws);
  }

  /** The use of a visible table. A hit is a probe that finds an entry of enough depth. */
  public record TableCounts(long probes, Map<String, Long> hits, long deeperHits, long cutoffs) {}

  /** Returns the number of calls that have a verdict. */
  public long calls() {
    return verdicts.values().stream().mapToLong(Long::longValue).sum();
  }

  public boolean hasBadEntries() {
    return Stream.of(Verdict.BRACKETED, Verdict.UNSOUND)
        .anyMatch(verdict -> entryVerdicts.getOrDefault(Text.label(verdict), 0L) > 0);
  }

  public Optional<Coverage> coverage() {
    return Kinds.coverage(counts, examples);
  }

  /** Returns its promise, and says so if it is held to its trace too. */
  public String heldTo() {
    return isTraced() && !promise.equals(Text.label(Promise.NONE))
        ? "trace"
            + (hasVerdicts() || promise.equals(Text.label(Promise.MATES)) ? " and " + promise : "")
        : promise;
  }

  /** Returns the counts that its trace has in the table of a run, by their headings. */
  public Map<String, Long> traceColumns() {
    Map<String, Long> columns = new LinkedHashMap<>();
    coverage()
        .ifPresent(
            known ->
                known
                    .columns()
                    .forEach(
                        name ->
                            columns.put(
                                name.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT),
                                counts.getOrDefault(name, 0L))));
    return columns;
  }

  public boolean isTraced() {
    return !traceColumns().isEmpty();
  }

  /**
   * Tells whether its calls have verdicts worth a row. Those of a traced chess engine have none.
   */
  boolean hasVerdicts() {
    return !isTraced() || (calls() > 0 && !promise.equals(Text.label(Promise.MATES)));
  }

  /** Returns the lines to show below its row, such as "12 calls, 3 mates announced". */
  public List<String> remarks() {
    Map<String, Long> rest = new LinkedHashMap<>(counts);
    coverage().ifPresent(known -> rest.keySet().removeAll(known.columns()));
    List<String> remarks =
        new ArrayList<>(rest.isEmpty() ? List.of() : List.of(inWords(rest, coverage())));
    unjudgedCalls.forEach(
        (reason, calls) -> remarks.add(Text.count(calls, "call") + " not judged: " + reason));
    if (judgedCases < cases) {
      remarks.add(Text.format("%,d of %s judged", judgedCases, Text.count(cases, "case")));
    }
    // What a pass would have caught says nothing beside a failure, but the use of a table does.
    coverage()
        .filter(
            known ->
                known.level().compareTo(Coverage.Level.NONE) > 0
                    && (!shares.isEmpty()
                        || (unexpected == 0 && !promise.equals(Text.label(Promise.NONE)))))
        .ifPresent(known -> remarks.add(known.meaning()));
    return remarks;
  }

  /** Returns the line of some counts. */
  public static String inWords(Map<String, Long> counts, Optional<Coverage> coverage) {
    StringJoiner all = new StringJoiner(", ");
    counts.forEach(
        (key, count) -> {
          String words = key.replaceAll("[A-Z]", " $0");
          if (!key.startsWith(Tally.REACHED)
              && coverage.stream().noneMatch(known -> known.told().contains(key))) {
            all.add(
                Text.format("%,d %s", count, count == 1 ? words.replaceFirst("s\\b", "") : words));
          }
        });
    return all.toString().toLowerCase(Locale.ROOT);
  }

  /** Returns the verdicts that some call has. */
  public List<Map.Entry<String, Long>> verdictsSeen() {
    return verdicts.entrySet().stream().filter(verdict -> verdict.getValue() > 0).toList();
  }

  public String boundText() {
    return judgedCases == 0 ? "-" : Text.format("%.2g", failureRateBound);
  }

  public String visitsText() {
    return alphaBetaVisits == 0
        ? "-"
        : Text.format("%.2f", (double) sampledVisits / alphaBetaVisits);
  }

  public String hitsText() {
    if (isTraced()) {
      return traceColumns().entrySet().stream()
          .map(each -> Text.format("%,d %s", each.getValue(), each.getKey()))
          .collect(joining(", "));
    } else if (table.probes() == 0) {
      return "-";
    }
    if (table.hits().values().stream().allMatch(count -> count == 0) && table.cutoffs() > 0) {
      return Text.count(table.cutoffs(), "reported hit");
    }
    String byFlag =
        table.hits().entrySet().stream()
            .map(hits -> Text.format("%,d %s", hits.getValue(), hits.getKey()))
            .collect(joining(", "));
    return Text.format(
        "%s; %,d from deeper entries; %s",
        byFlag, table.deeperHits(), Text.count(table.cutoffs(), "cutoff"));
  }
}
