package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.family.RegionCases;
import io.ttfuzz.internal.owngame.planted.PlantedBug;
import io.ttfuzz.internal.owngame.planted.PlantedSearches;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.Answer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts what the cases of one region could have found. */
final class Sharpness {
  private final RegionCases cases;
  private final Abilities abilities;
  private final PlantedSearches planted;

  private final Verdict tolerated;
  private boolean wasSharp;

  Sharpness(RegionCases cases, Abilities abilities, Promise promise) {
    this.cases = cases;
    this.abilities = abilities;

    planted = new PlantedSearches(cases.referee());
    tolerated = promise == Promise.BRACKET ? Verdict.BRACKETED : Verdict.WITNESSED;
  }

  /**
   * A planted search is held to no more than the user's was: to the calls that were judged, and to
   * a move alone where it gave no value.
   */
  void count(int place, List<PlayRuling> rulings, Tally tally) {
    Set<PlantedBug> caught =
        planted
            .run(
                rulings.stream()
                    .map(
                        ruling ->
                            new PlantedSearches.Call(
                                ruling.position(),
                                ruling.call().depth(),
                                ruling.judged().filter(Answer.Found::hasValue).isPresent(),
                                ruling.judged().filter(found -> found.move() != null).isPresent()))
                    .toList(),
                tolerated)
            .stream()
            .map(PlantedSearches.Catch::bug)
            .collect(Collectors.toSet());
    Stream.of(PlantedBug.values())
        .forEach(bug -> tally.count(bug.count, caught.contains(bug) ? 1 : 0));
    if (!caught.isEmpty()) {
      tally.count(Counts.SHARP_CASES, 1);
      tally.count(Counts.SHARP_REGIONS, !wasSharp && isFirstSharp(place, rulings) ? 1 : 0);
      wasSharp = true;
    }
    if (cases.referee().region().top().moves.count() == 0
        && rulings.stream().anyMatch(ruling -> ruling.judged().isPresent())) {
      tally.count(Counts.IN_WHOLE_GAME, 1);
    }
  }

  /** The earlier cases may have gone to other shards, so they are only planned. */
  private boolean isFirstSharp(int place, List<PlayRuling> rulings) {
    boolean hasValues =
        rulings.stream()
            .anyMatch(ruling -> ruling.judged().filter(Answer.Found::hasValue).isPresent());
    return IntStream.range(0, place)
        .filter(earlier -> !(abilities.isAudited() && cases.isForTheKey(earlier)))
        .mapToObj(
            earlier ->
                cases.calls(earlier).stream()
                    .map(
                        call ->
                            new PlantedSearches.Call(
                                call.position(),
                                abilities.fitted(call.call()).depth(),
                                hasValues,
                                !hasValues))
                    .toList())
        .allMatch(calls -> planted.run(calls, tolerated).isEmpty());
  }
}
