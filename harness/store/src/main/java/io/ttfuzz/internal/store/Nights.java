package io.ttfuzz.internal.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Groups runs into nights, for each search apart. Runs that follow each other are one night if they
 * are different shards of one seed; any other run is a night of its own.
 */
final class Nights {
  private final Map<String, List<List<RunRecord>>> bySearch = new HashMap<>();
  private final Map<List<String>, Integer> numbers = new HashMap<>();

  Nights(Collection<RunRecord> runs) {
    runs.stream()
        .filter(run -> !run.isReplay())
        .sorted(
            Comparator.comparing((RunRecord run) -> Instant.parse(run.started()))
                .thenComparing(RunRecord::id))
        .forEach(run -> run.summary().searches().forEach(search -> add(search.name(), run)));
  }

  /** Returns a number that the runs of one night share, or -1 for a run that is part of none. */
  int of(String search, RunRecord run) {
    return numbers.getOrDefault(List.of(search, run.id()), -1);
  }

  /** Tells whether a moment is in the search's latest night, or later. */
  boolean isRecent(String search, String time) {
    List<RunRecord> night = latest(search);
    return night.isEmpty() || !Instant.parse(time).isBefore(Instant.parse(night.get(0).started()));
  }

  /** Returns the runs of a search's latest night. */
  List<RunRecord> latest(String search) {
    List<List<RunRecord>> nights = bySearch.getOrDefault(search, List.of());
    return nights.isEmpty() ? List.of() : nights.get(nights.size() - 1);
  }

  private void add(String search, RunRecord run) {
    List<List<RunRecord>> nights = bySearch.computeIfAbsent(search, any -> new ArrayList<>());
    if (nights.isEmpty()
        || !nights.get(nights.size() - 1).stream()
            .allMatch(other -> areShardsOfOneRun(run, other))) {
      nights.add(new ArrayList<>());
    }
    nights.get(nights.size() - 1).add(run);
    numbers.put(List.of(search, run.id()), nights.size());
  }

  private static boolean areShardsOfOneRun(RunRecord first, RunRecord second) {
    return first.summary().seed().equals(second.summary().seed())
        && !first.shard().equals(second.shard());
  }
}
