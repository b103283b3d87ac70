package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.testkit.Fixtures;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds each planted fault, with its table hidden, to how often it shows and how small it shrinks.
 */
class FaultsTest {
  private static final int SEEDS = 20;

  record Bar(String fault, int casesPerFailure, int nodes) {}

  static List<Bar> bars() {
    return List.of(
        new Bar("no-flags", 30, 3),
        new Bar("fail-low-exact", 20, 2),
        new Bar("tie-exact", 150, 4),
        new Bar("swapped-bounds", 45, 3),
        new Bar("current-alpha", 45, 3),
        new Bar("probe-ignores-flag", 50, 3),
        new Bar("no-depth-check", 10, 3),
        new Bar("depth-bonus", 12, 3),
        new Bar("no-key-check", 3, 4),
        new Bar("no-re-search", 6, 3),
        new Bar("stores-when-stopped", 12, 2),
        new Bar("fail-low-move", 50, 5),
        new Bar("mate-unadjusted", 14, 3),
        new Bar("mate-sign", 14, 3),
        new Bar("mate-clamped", 10, 3),
        new Bar("quiescence-depth-wraps", 70, 3),
        new Bar("root-hit-no-move", 4, 2),
        new Bar("stale-line", 35, 5),
        new Bar("stopped-move-stored", 170, 3));
  }

  @Test
  void everyFaultHasItsBar() {
    assertThat(bars().stream().map(bar -> "fault:" + bar.fault()))
        .containsExactlyElementsOf(
            Catalogue.all().stream()
                .filter(search -> search.promise() == Promise.NONE)
                .map(BuiltIn::name)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("bars")
  @Tag("slow")
  void failsOftenByItsAnswersAloneAndShrinksSmall(Bar bar) {
    Explained search = hidden("fault:" + bar.fault());
    Family family = search.family();
    assertThat(
            Fixtures.tally(
                    search.examiner().player(),
                    Promise.WITNESS,
                    family,
                    200 * bar.casesPerFailure())
                .failures)
        .isGreaterThanOrEqualTo(200);
    int[] sizes =
        IntStream.rangeClosed(1, SEEDS)
            .map(
                seed ->
                    search
                        .failures(family, seed, 5000)
                        .map(search::minimized)
                        .findFirst()
                        .orElseThrow()
                        .evidence()
                        .game()
                        .size())
            .sorted()
            .toArray();

    assertThat(sizes[SEEDS / 2]).as("the median size").isLessThanOrEqualTo(bar.nodes());
    // A case of one call stays one, which takes a few nodes more.
    assertThat(sizes[SEEDS - 1]).as("the largest size").isLessThanOrEqualTo(bar.nodes() + 4);
  }

  private static Explained hidden(String name) {
    return Explained.of(
        name, Promise.WITNESS, Catalogue.named(name).with(Feature.OWN_TABLE).newPlayer());
  }
}
