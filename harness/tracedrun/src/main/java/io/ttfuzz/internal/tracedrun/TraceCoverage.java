package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.core.Heap;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run makes of the counts of its traces. */
public final class TraceCoverage {
  private static final String NO_HIT =
      "its trace has no hit that could be judged. Print 'ttf hit VALUE' where the table lets the search return";

  public static final String HOW_TO_TRACE =
      "Add about ten lines to the search, and it checks every cutoff by the table: 'ttfuzz init LANGUAGE --trace' shows how.";

  public static final String LONGER = "Run it for longer, as with --time 10m.";

  /** What a run's pass needs. docs/performance.md has the measurement that chose it. */
  public static final int BACKED_HITS = 3000;

  /** The causes that name a bug. */
  public static final Set<String> BUGS =
      Stream.of(TraceCause.values())
          .map(cause -> cause.label)
          .filter(label -> !label.equals(TraceCause.UNBACKED_HIT.label))
          .collect(Collectors.toSet());

  /**
   * A case that shows a bad store may be too small to have a hit. One with so many stores is not.
   */
  private static final int STORES_WITH_A_HIT = 1000;

  private TraceCoverage() {}

  /** Returns why one trace without a finding is no pass, if so. */
  static Optional<String> whyUnjudged(Map<String, Long> counts) {
    ToLongFunction<String> count = name -> counts.getOrDefault(name, 0L);
    long stores =
        count.applyAsLong(Judgement.STORES_BACKED) + count.applyAsLong(Judgement.STORES_UNBACKED);
    boolean isJudged =
        count.applyAsLong(Judgement.BACKED) + count.applyAsLong(Judgement.UNBACKED) > 0
            || (stores > 0 && stores < STORES_WITH_A_HIT);
    return Doubt.firstIn(counts)
        .map(TraceCoverage::words)
        .or(() -> Optional.of(NO_HIT).filter(any -> !isJudged));
  }

  /** Says what is wrong and what to do, as the rest of a sentence. */
  static String words(Doubt doubt) {
    return doubt.words + (doubt == Doubt.MEMORY ? "; " + Heap.advice() : "");
  }

  /** Weighs the trace of a whole run, which needs more than one case does. */
  public static Coverage heldToFloor(Coverage trace, Map<String, Long> counts) {
    long hits = counts.getOrDefault(Judgement.BACKED, 0L);
    boolean isThin = trace.level() == Coverage.Level.ENOUGH && hits < BACKED_HITS;
    return new Coverage(
        isThin ? Coverage.Level.THIN : trace.level(),
        isThin
            ? Text.format(
                "had %s, and a sure pass needs %,d. Give it more time or more cases",
                Text.count(hits, "backed hit"), BACKED_HITS)
            : trace.lack(),
        Text.format("%,d of %,d backed hits", hits, BACKED_HITS),
        trace.meaning(),
        trace.told(),
        trace.warnings(),
        trace.shares(),
        trace.columns());
  }

  /** Weighs a search's counts, if it was traced. */
  public static Optional<Coverage> coverage(
      Map<String, Long> counts, Map<String, String> examples) {
    if (!counts.containsKey(Judgement.NODES)) {
      return Optional.empty();
    }
    UseWarnings use = new UseWarnings(counts, examples);
    Optional<String> why = whyUnjudged(counts);
    // A bug distorts the shares.
    List<String> warnings =
        new ArrayList<>(
            why.isPresent()
                    || Stream.of(
                            Judgement.UNBACKED,
                            Judgement.STORES_UNBACKED,
                            Judgement.ENTRIES_UNBACKED)
                        .anyMatch(counts::containsKey)
                ? List.of()
                : Stream.concat(use.warnings().stream(), new WasteWarnings(counts, examples).all())
                    .toList());
    if (counts.containsKey(Judgement.WITHOUT_ENTRY)) {
      warnings.add(
          Text.format(
              "%s had no 'ttf entry', so the lookup was not checked there. Print it after every probe that finds something, inside the node",
              Text.count(counts.get(Judgement.WITHOUT_ENTRY), "hit")));
    }
    if (counts.containsKey(Judgement.LIKE_MATES)) {
      warnings.add(
          "some of its hits look like mates. If those count their plies from the root, print 'ttf mate N' to have their distances checked");
    }

    Set<String> told =
        Stream.of(
                UseWarnings.names(),
                WasteWarnings.names(),
                Stream.of(Doubt.values()).map(doubt -> doubt.count),
                Stream.of(Judgement.LIKE_MATES, Judgement.WITHOUT_ENTRY, Tally.HITS_JUDGED))
            .flatMap(names -> names)
            .collect(Collectors.toSet());
    return Optional.of(
        new Coverage(
            why.isPresent() ? Coverage.Level.IN_DOUBT : Coverage.Level.ENOUGH,
            why.map(reason -> "cannot be judged yet, since " + reason).orElse(""),
            "",
            use.sentence(),
            told,
            warnings,
            use.shares(),
            List.of(
                Judgement.BACKED, Judgement.BY_CHANCE, Judgement.UNBACKED, Judgement.NOT_JUDGED)));
  }
}
