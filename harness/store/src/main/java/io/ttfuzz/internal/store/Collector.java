package io.ttfuzz.internal.store;

import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Merges output folders. Findings and runs are sets by id, so order and repetition do not matter.
 */
public final class Collector {
  private static final Logger LOG = LoggerFactory.getLogger(Collector.class);
  private static final Comparator<RunRecord> BY_PROGRESS =
      Comparator.comparing((RunRecord run) -> !run.state().equals(RunRecord.RUNNING))
          .thenComparing(run -> Instant.parse(run.updated()));

  private final OutputFolder folder;
  private final Map<String, FindingFolder> findings = new HashMap<>();
  private final Map<String, RunRecord> runs = new TreeMap<>();

  /** The searches that ran in the sources. One that no longer runs cannot be missed. */
  private final Set<String> searches = new TreeSet<>();

  /** Reads the target, this once. What is merged into it is then known without another look. */
  private Collector(Path target) {
    folder = OutputFolder.open(target);
    folder.whenOpened().findings().forEach(stored -> findings.put(stored.summary().id(), stored));
    folder.whenOpened().runs().forEach(run -> runs.put(run.id(), run));
  }

  public static Summary collect(
      List<Path> sources, Path target, KnownFindings known, Set<String> canaries) {
    // All sources are read first, so that a wrong one stops the command before it writes.
    List<Inventory> inventories = sources.stream().map(Collector::readSource).toList();
    if (sources.stream().noneMatch(OutputFolder::isOne)) {
      throw new BadInputException(
          "nothing to collect: no folder that was given has runs/ or findings/");
    }
    Collector collector = new Collector(target);
    inventories.forEach(collector::takeIn);
    return collector.publish(known, canaries);
  }

  private void takeIn(Inventory source) {
    source.skipped().stream()
        .filter(line -> !folder.whenOpened().skipped().contains(line))
        .forEach(line -> LOG.warn("warning: {}", line));
    for (FindingFolder copy : source.findings()) {
      FindingFolder present = findings.get(copy.summary().id());
      if (present == null || FindingFolder.OLDEST_FIRST.compare(copy, present) < 0) {
        findings.put(copy.summary().id(), copy);
        folder.adopt(copy);
      }
    }
    for (RunRecord run : source.runs()) {
      run.summary().searches().forEach(search -> searches.add(search.name()));
      RunRecord present = runs.get(run.id());
      if (present == null || BY_PROGRESS.compare(run, present) > 0) {
        runs.put(run.id(), run);
        folder.save(run);
      }
    }
  }

  private Summary publish(KnownFindings known, Set<String> canaries) {
    for (RunRecord run : runs.values()) {
      if (run.state().equals(RunRecord.RUNNING)) {
        LOG.warn("warning: run {} has not finished; it counts as of {}", run.id(), run.updated());
      } else if (run.summary().problems().containsKey(Summary.THE_RUN)) {
        LOG.warn(
            "warning: run {} {}",
            run.id(),
            Text.printable(String.valueOf(run.summary().problems().get(Summary.THE_RUN))));
      }
    }
    History history =
        new History(findings.values().stream().map(FindingFolder::summary).toList(), runs.values());
    List<FindingRecord> marked = history.findings().stream().map(known::mark).toList();
    List<String> warnings = new ArrayList<>(known.warnings(marked));
    warnings.addAll(history.stillFlaky().values());
    warnings.addAll(history.ofSearchesOtherThan(searches, known));
    Map<String, String> notJudged = new TreeMap<>();
    searches.forEach(
        search -> history.whyNotJudged(search).ifPresent(reason -> notJudged.put(search, reason)));
    List<Summary> all = runs.values().stream().map(RunRecord::summary).toList();
    Summary summary =
        Summaries.merge(
            all,
            canaries,
            new Summaries.Parts(
                all.stream().flatMap(run -> run.searches().stream()).toList(),
                history.recentSearches(),
                marked,
                notJudged,
                Map.of(),
                warnings));
    folder.publishAsWhole(summary);
    return summary;
  }

  private static Inventory readSource(Path source) {
    if (!Files.isDirectory(source)) {
      throw new BadInputException(source + ": no such folder");
    }
    Inventory inventory = Inventory.ofInput(source);
    if (!OutputFolder.isOne(source)) {
      inventory.skipped().add("skipped " + source + ": it has neither runs/ nor findings/");
    }
    return inventory;
  }
}
