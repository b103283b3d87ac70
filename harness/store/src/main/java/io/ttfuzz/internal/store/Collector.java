package io.ttfuzz.internal.store;

import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.summary.FindingSummary;
import io.ttfuzz.internal.summary.Summary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private Collector() {}

  public static Summary collect(
      List<Path> sources, Path target, KnownFindings known, Set<String> canaries) {
    // All sources are read first, so that a wrong one stops the command before it writes.
    List<Inventory> inventories = sources.stream().map(Collector::readSource).toList();
    if (sources.stream().noneMatch(OutputFolder::isOne)) {
      throw new BadInputException(
          "nothing to collect: no folder that was given has runs/ or findings/");
    }
    OutputFolder folder = OutputFolder.open(target);
    Map<String, RunRecord> runs = new HashMap<>();
    Inventory.ofInput(target).runs().forEach(run -> runs.put(run.id(), run));
    for (Inventory source : inventories) {
      source.skipped().forEach(line -> LOG.warn("warning: {}", line));
      source.findings().forEach(folder::adopt);
      for (RunRecord run : source.runs()) {
        RunRecord present = runs.get(run.id());
        if (present == null || BY_PROGRESS.compare(run, present) > 0) {
          runs.put(run.id(), run);
          folder.save(run);
        }
      }
    }
    Inventory merged = Inventory.ofInput(target);
    merged.runs().stream()
        .filter(run -> run.state().equals(RunRecord.RUNNING))
        .forEach(
            run ->
                LOG.warn(
                    "warning: run {} has not finished; it counts as of {}",
                    run.id(),
                    run.updated()));
    List<FindingSummary> findings = merged.collection().stream().map(known::mark).toList();
    Summary summary =
        Summaries.merge(
            merged.runs().stream().map(RunRecord::summary).toList(),
            findings,
            canaries,
            known.warnings(findings));
    folder.publish(summary);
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
