package io.ttfuzz.internal.store;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds summaries, and decides in one place what fails a run and what earns a warning. */
public final class Summaries {
  /** With fewer calls than this, a table may have had no chance. */
  private static final long CALLS_TO_WARN = 1_000;

  /** In so many cases a search that can announce a mate has met dozens. */
  private static final long CASES_TO_MEET_A_MATE = 200;

  private Summaries() {}

  public static SearchSummary of(
      String name, Promise promise, long cases, Tally tally, long notLookedAt) {

    return new SearchSummary(
        name,
        Text.label(promise),
        tally.failures,
        tally.unexpected,
        cases,
        Math.max(0, cases - tally.unjudgedCases),
        tally.unjudgedCalls,
        notLookedAt,
        0,
        byLabel(Verdict.values(), tally.callVerdicts),
        byLabel(Verdict.values(), tally.moveVerdicts),
        byLabel(Verdict.values(), tally.get("entryVerdicts", Verdict.values())),
        new SearchSummary.TableCounts(
            tally.get("table.probes"),
            byLabel(Flag.values(), tally.get("table.hits", Flag.values())),
            tally.get("table.deeperHits"),
            tally.get("table.cutoffs")),
        tally.get("sampledVisits"),
        tally.get("alphaBetaVisits"),
        new LinkedHashMap<>(tally.counts),
        new TreeMap<>(tally.examples),
        Map.of(),
        new TreeMap<>(tally.leniencies));
  }

  /**
   * Returns why a run's cases say nothing of a search, for each search of which that is so.
   *
   * @param needed the coverage that a search needs, by its name
   */
  public static Map<String, String> notJudged(
      List<SearchSummary> searches, Function<String, Coverage.Level> needed) {
    Map<String, String> reasons = new TreeMap<>();
    for (SearchSummary search : searches) {
      Optional<Coverage> lacking =
          search
              .coverage()
              .filter(coverage -> coverage.level().compareTo(needed.apply(search.name())) < 0);
      if (search.cases() == 0) {
        reasons.put(search.name(), "ran no case");
      } else if (lacking.isPresent()) {
        reasons.put(search.name(), lacking.get().lack());
      } else if (search.judgedCases() == 0) {
        reasons.put(
            search.name(),
            "had no case that could be judged, since " + Tally.commonest(search.unjudgedCalls()));
      } else if (announcedNoMate(search) && search.cases() >= CASES_TO_MEET_A_MATE) {
        reasons.put(search.name(), "promises only mates, and announced none");
      }
    }
    return reasons;
  }

  private static boolean announcedNoMate(SearchSummary search) {
    return search.promise().equals(Text.label(Promise.MATES))
        && search.calls() == 0
        && search.failures() == 0
        && search.coverage().isEmpty();
  }

  /**
   * What a summary is made of.
   *
   * @param searches the counts to show
   * @param recent those by which a search can fail without a finding
   * @param notJudged why nothing can be said of some searches. A failure of one of them stays
   * @param notRechecked the same for findings
   */
  public record Parts(
      List<SearchSummary> searches,
      List<SearchSummary> recent,
      Collection<FindingRecord> findings,
      Map<String, String> notJudged,
      Map<String, String> notRechecked,
      List<String> notes) {}

  public static Summary of(
      String seed, long cases, double seconds, Set<String> canaries, Parts parts) {
    List<FindingRecord> ranked =
        parts.findings().stream().sorted(FindingRecord.BEST_FIRST).toList();
    Map<String, String> problems = problems(parts.recent(), ranked, canaries);
    Map<String, String> notJudged = new TreeMap<>(parts.notJudged());
    notJudged.keySet().removeAll(problems.keySet());
    notJudged.forEach(
        (name, reason) ->
            problems.put(name, reason.lines().findFirst().orElse("").replaceFirst("\\.$", "")));
    List<String> warnings = new ArrayList<>(parts.notes());
    for (SearchSummary search : parts.searches()) {
      Stream.of(
              littleSeen(search).map(LittleSeen::warning).stream(),
              kindsWarnings(search, ranked),
              search.coverage().stream().flatMap(coverage -> coverage.warnings().stream()),
              thinness(search).filter(any -> !problems.containsKey(search.name())).stream())
          .flatMap(some -> some)
          .forEach(warning -> warnings.add(search.name() + ": " + warning));
    }
    for (SearchSummary search : parts.recent()) {
      if (search.notLookedAt() > 0 && !problems.containsKey(search.name())) {
        warnings.add(
            Text.format(
                "%s: its findings are all accepted, but %,d of its %s were not looked at, and a rarer bug could be among them",
                search.name(), search.notLookedAt(), Text.count(search.unexpected(), "failure")));
      }
    }
    return new Summary(
        Summary.FORMAT,
        "",
        seed,
        cases,
        Math.round(seconds * 1e6) / 1e6,
        parts.searches(),
        ranked,
        problems,
        notJudged,
        new TreeMap<>(parts.notRechecked()),
        warnings);
  }

  private static Optional<String> thinness(SearchSummary search) {
    return search
        .coverage()
        .filter(Coverage::wantsMore)
        .map(coverage -> "this run is thin: it " + coverage.lack());
  }

  /** Adds runs up. The parts have each run's counts apart. */
  static Summary merge(List<Summary> runs, Set<String> canaries, Parts parts) {
    List<String> seeds = runs.stream().map(Summary::seed).distinct().toList();
    return of(
        seeds.size() == 1 ? seeds.get(0) : "mixed",
        runs.stream().mapToLong(Summary::cases).sum(),
        runs.stream().mapToDouble(Summary::seconds).sum(),
        canaries,
        new Parts(
            sums(parts.searches()),
            sums(parts.recent()),
            parts.findings(),
            parts.notJudged(),
            parts.notRechecked(),
            parts.notes()));
  }

  private static List<SearchSummary> sums(List<SearchSummary> parts) {
    Map<String, SearchSummary> sums = new TreeMap<>();
    parts.forEach(
        search ->
            sums.merge(
                search.name() + " " + search.promise(),
                search,
                (one, other) -> Json.sum(one, other, SearchSummary.class)));
    return List.copyOf(sums.values());
  }

  private static Map<String, String> problems(
      List<SearchSummary> searches, List<FindingRecord> findings, Set<String> canaries) {
    Map<String, String> problems = new TreeMap<>();
    findings.stream()
        .filter(FindingRecord::failsTheRun)
        .forEach(finding -> problems.putIfAbsent(finding.search(), finding.problem()));
    for (SearchSummary search : searches) {
      // The run may have ended before the failure was saved.
      boolean saved =
          findings.stream()
              .anyMatch(
                  finding ->
                      finding.search().equals(search.name())
                          && !finding.isFixed()
                          && (!finding.expected() || !finding.promise().equals(search.promise())));
      if (search.unexpected() > 0 && !saved) {
        problems.putIfAbsent(search.name(), FindingRecord.broke(search.promise()));
      } else if (canaries.contains(search.name()) && search.failures() == 0 && search.cases() > 0) {
        problems.putIfAbsent(
            search.name(), "is a canary and had no finding, so this run proves little");
      }
    }
    if (!canaries.isEmpty()
        && searches.stream().noneMatch(search -> canaries.contains(search.name()))) {
      problems.put(
          "--canary",
          "has no search that should have findings; 'list' shows those that promise 'bracket' or 'none'");
    }
    return problems;
  }

  private static Stream<String> kindsWarnings(SearchSummary search, List<FindingRecord> findings) {
    List<FindingRecord> open =
        findings.stream()
            .filter(finding -> finding.search().equals(search.name()) && !finding.isFixed())
            .toList();
    Set<String> causes =
        open.stream()
            .map(finding -> Kinds.withoutSearch(finding.cause()))
            .collect(Collectors.toSet());
    boolean anyIsUnsound =
        open.stream().anyMatch(finding -> finding.signature().verdict() == Verdict.UNSOUND);
    return Kinds.ALL.stream().flatMap(kind -> kind.warning(causes, anyIsUnsound).stream());
  }

  /** Why a run says little of a search, and what would see more. */
  record LittleSeen(String warning, String nextStep) {}

  static Optional<LittleSeen> littleSeen(SearchSummary search) {
    long calls = search.calls();
    if (search.promise().equals(Text.label(Promise.MATES))) {
      return Optional.of(
              new LittleSeen(
                  "it announced no mate, so this run tested little",
                  "Trace the search, which needs no mates: 'ttfuzz init LANGUAGE --trace' shows how."))
          .filter(any -> announcedNoMate(search) && search.judgedCases() > 0);
    } else if (search.coverage().filter(known -> !known.shares().isEmpty()).isPresent()) {
      // A trace shows the use of the table itself.
      return Optional.empty();
    } else if (calls == 0
        && search.judgedCases() > search.failures()
        && !search.unjudgedCalls().isEmpty()
        && search.coverage().filter(known -> known.level() == Coverage.Level.ENOUGH).isEmpty()) {
      return Optional.of(
          new LittleSeen(
              "no result of its search was judged, since "
                  + Tally.commonest(search.unjudgedCalls()),
              NextStep.LONGER));
    } else if (calls < CALLS_TO_WARN) {
      return Optional.empty();
    } else if (search.table().probes() > 0 && search.table().cutoffs() == 0) {
      return Optional.of(
          new LittleSeen(
              "the table never cut off, so this run says little about it",
              "Have the lookup return where an entry settles the node, and report that as a hit."));
    }
    boolean tableUnseen =
        search.table().probes() == 0 && !search.promise().equals(Text.label(Promise.REFERENCE));
    return Optional.of(
            new LittleSeen(
                "every result was plain negamax's, so the table may never cut off with a deeper entry",
                "Check that the table is kept from call to call, and is emptied only by 'forget'."))
        .filter(
            any ->
                tableUnseen
                    && search.verdicts().getOrDefault(Text.label(Verdict.AGREES), 0L) == calls);
  }

  private static Map<String, Long> byLabel(Enum<?>[] constants, long[] counts) {
    Map<String, Long> map = new LinkedHashMap<>();
    for (Enum<?> constant : constants) {
      map.put(Text.label(constant), counts[constant.ordinal()]);
    }
    return map;
  }
}
