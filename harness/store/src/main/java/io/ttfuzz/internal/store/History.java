package io.ttfuzz.internal.store;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.Shell;
import io.ttfuzz.internal.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that some folders know of their findings. A status follows from the times in the runs'
 * records alone, so the order of the folders does not matter.
 */
public final class History {
  /** On so many nights a flaky finding must pass to count as fixed. */
  private static final int FLAKY_PASSES = 3;

  /** A sighting or, without one, a recheck that passed. */
  private record Evidence(String time, int night, @Nullable FindingRecord sighting) {}

  private static final Comparator<Evidence> IN_ORDER =
      Comparator.comparing((Evidence evidence) -> Instant.parse(evidence.time()))
          .thenComparing(evidence -> evidence.sighting() != null);

  private final List<FindingRecord> described;
  private final Collection<RunRecord> runs;
  private final Nights nights;
  private final Map<String, FindingRecord> byId = new HashMap<>();

  /** On how many nights each finding has passed since it was last seen. */
  private final Map<String, Integer> nightsPassed = new HashMap<>();

  History(List<FindingRecord> described, Collection<RunRecord> runs) {
    this.described = described;
    this.runs = runs;
    nights = new Nights(runs);
    Map<String, List<Evidence>> evidence = new HashMap<>();
    for (FindingRecord finding : described) {
      byId.merge(finding.id(), finding, FindingRecord::seenAlsoAs);
      evidence
          .computeIfAbsent(finding.id(), id -> new ArrayList<>())
          .add(new Evidence(finding.lastSeen(), -1, finding));
    }
    for (RunRecord run : runs) {
      for (FindingRecord sighting : run.summary().open()) {
        byId.computeIfPresent(sighting.id(), (id, known) -> known.seenAlsoAs(sighting));
        note(evidence, sighting.id(), run, sighting.lastSeen(), sighting);
      }
      run.passed().forEach((id, time) -> note(evidence, id, run, time, null));
    }
    byId.replaceAll((id, finding) -> settle(finding, requireNonNull(evidence.get(id))));
  }

  public static History of(Inventory... folders) {
    // Only two folders can hold one run twice, and the first comparison of runs is slow.
    return new History(
        Stream.of(folders)
            .flatMap(folder -> folder.findings().stream())
            .map(FindingFolder::summary)
            .toList(),
        folders.length == 1
            ? folders[0].runs()
            : Stream.of(folders).flatMap(folder -> folder.runs().stream()).distinct().toList());
  }

  /** Returns the history with one more run in it. */
  public History with(RunRecord run) {
    return new History(described, Stream.concat(runs.stream(), Stream.of(run)).toList());
  }

  /** Returns the findings, best first. */
  public List<FindingRecord> findings() {
    return byId.values().stream().sorted(FindingRecord.BEST_FIRST).toList();
  }

  public FindingRecord finding(String id) {
    return requireNonNull(byId.get(id), id);
  }

  /** Gives a finding that has just been seen its status. */
  public FindingRecord afterSighting(FindingRecord seen) {
    FindingRecord before = byId.get(seen.id());
    return seen.with(
        before == null || before.isFixed()
            ? new FindingRecord.Progress(FindingRecord.OPEN, before != null, seen.lastSeen(), true)
            : new FindingRecord.Progress(
                FindingRecord.OPEN, before.regression(), before.since(), false));
  }

  /** Returns each search's counts from the runs that no later night has outdated. */
  List<SearchSummary> recentSearches() {
    return runs.stream()
        .flatMap(
            run ->
                run.summary().searches().stream()
                    .filter(search -> nights.isRecent(search.name(), run.updated())))
        .toList();
  }

  /**
   * Returns why nothing was judged of a search in its latest night, if no run of that judged
   * anything.
   */
  Optional<String> whyNotJudged(String search) {
    List<Map<String, String>> reasons =
        nights.latest(search).stream().map(run -> run.summary().notJudged()).toList();
    return reasons.stream().allMatch(ofRun -> ofRun.containsKey(search))
        ? reasons.stream()
            .findFirst()
            .map(ofRun -> ofRun.getOrDefault(Summary.THE_RUN, ofRun.get(search)))
        : Optional.empty();
  }

  /**
   * Returns a sentence for each flaky finding that has passed, but not yet often enough, by its id.
   */
  public Map<String, String> stillFlaky() {
    Map<String, String> sentences = new TreeMap<>();
    nightsPassed.forEach(
        (id, nightCount) -> {
          if (nightCount > 0 && !finding(id).isFixed()) {
            sentences.put(
                id,
                Text.format(
                    "%s is flaky, and has passed on %d of the %d nights that it needs to count as fixed; until then it stays open, and 'collect' counts it",
                    id, nightCount, FLAKY_PASSES));
          }
        });
    return sentences;
  }

  /** Says how to be rid of the open findings of each search that is not among some. */
  public List<String> ofSearchesOtherThan(Set<String> searches, KnownFindings known) {
    Map<String, Set<String>> causes = new TreeMap<>();
    findings().stream()
        .map(known::mark)
        .filter(finding -> finding.failsTheRun() && !searches.contains(finding.search()))
        .forEach(
            finding ->
                causes
                    .computeIfAbsent(finding.search(), any -> new TreeSet<>())
                    .add(finding.cause()));
    return causes.entrySet().stream()
        .map(
            search ->
                Text.format(
                    "%s did not run, so its findings stay open and fail 'collect'. If it has a new name, recheck them once with %s; if it is gone, give 'collect' %s",
                    search.getKey(),
                    Shell.HERE.line("--name", search.getKey()),
                    search.getValue().stream()
                        .map(cause -> Shell.HERE.line("--accept", cause))
                        .collect(Collectors.joining(" "))))
        .toList();
  }

  private void note(
      Map<String, List<Evidence>> evidence,
      String id,
      RunRecord run,
      String time,
      @Nullable FindingRecord sighting) {
    if (byId.containsKey(id)) {
      requireNonNull(evidence.get(id))
          .add(new Evidence(time, nights.of(finding(id).search(), run), sighting));
    }
  }

  private FindingRecord settle(FindingRecord finding, List<Evidence> evidence) {
    evidence.sort(IN_ORDER);
    Set<Integer> failedOn =
        evidence.stream()
            .filter(each -> each.sighting() != null)
            .map(Evidence::night)
            .collect(Collectors.toSet());
    Set<Integer> passedOn = new HashSet<>();
    boolean fixed = false;
    boolean regression = false;
    String since = finding.firstSeen();
    for (Evidence each : evidence) {
      FindingRecord sighting = each.sighting();
      if (sighting != null) {
        // A run may have known of a fix whose record is in none of these folders.
        since =
            fixed ? each.time() : sighting.regression() && !regression ? sighting.since() : since;
        regression |= fixed || sighting.regression();
        fixed = false;
        passedOn.clear();
      } else if (!fixed && !failedOn.contains(each.night())) {
        passedOn.add(each.night());
        fixed = passedOn.size() >= (finding.flaky() ? FLAKY_PASSES : 1);
        since = fixed ? each.time() : since;
        regression &= !fixed;
      }
    }
    nightsPassed.put(finding.id(), passedOn.size());
    // A run that did not know of the regression may have accepted it by an old folder.
    boolean accepted = finding.accepted() && !fixed && (!regression || finding.regression());
    return finding
        .withAccepted(accepted)
        .with(
            new FindingRecord.Progress(
                fixed ? FindingRecord.FIXED : FindingRecord.OPEN,
                regression,
                since,
                nights.isRecent(finding.search(), since)));
  }
}
