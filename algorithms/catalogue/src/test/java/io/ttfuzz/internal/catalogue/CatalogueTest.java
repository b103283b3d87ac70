package io.ttfuzz.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Machine;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.testkit.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
  private static final int CASES = 10_000;

  static List<String> names() {
    return Catalogue.all().stream().map(BuiltIn::name).toList();
  }

  /** Each promise is also the strongest that the search keeps. */
  @ParameterizedTest
  @MethodSource("names")
  void keepsItsPromiseAndNoStrongerOne(String name) {
    BuiltIn search = Catalogue.named(name);
    Family family = Fixtures.familyOf(search.newPlayer());
    Tally tally = Fixtures.tally(search.newPlayer(), search.promise(), family, CASES);
    assertThat(tally.unexpected).isZero();
    assertThat(tally.failures > 0).isEqualTo(search.isCanary());
    if (search.promise() != Promise.REFERENCE) {
      Promise stronger = Promise.values()[search.promise().ordinal() - 1];
      assertThat(Fixtures.tally(search.newPlayer(), stronger, family, CASES).unexpected)
          .isPositive();
    }
  }

  @Test
  void atLeastOneCaseInAThousandBreaksTtm() {
    assertThat(
            Fixtures.tally(
                    Catalogue.named("ttm").newPlayer(), Promise.BRACKET, Family.DEFAULT, 200_000)
                .failures)
        .isGreaterThanOrEqualTo(200);
  }

  @Test
  void oneCallAloneBreaksTtmInOneCaseOfTwentyThousand() {
    Tally tally =
        Fixtures.tally(
            Catalogue.named("ttm").newPlayer(), Promise.BRACKET, Family.of(2, 0, 1), 300_000);
    assertThat(tally.callVerdicts[Verdict.BRACKETED.ordinal()]).isGreaterThanOrEqualTo(15);
  }

  @ParameterizedTest
  @EnumSource(names = {"WITNESS", "MATES"})
  void theModernSearchHasNoFindingInAnyKindOfCase(Promise promise) {
    Player modern = Catalogue.named("modern").newPlayer();
    for (Feature feature :
        List.of(Feature.MATE, Feature.DRAWS, Feature.FULL_WINDOW, Feature.NULL_WINDOW)) {
      Family family = Family.DEFAULT.suiting(modern.traits().features().with(feature, true), 100);
      Tally tally = Fixtures.tally(modern, promise, family, CASES);
      assertThat(tally.failures).isZero();
      assertThat(tally.callVerdicts[Verdict.AGREES.ordinal()]).isGreaterThan(1000);
    }
  }

  static Stream<Arguments> soundLookAlikes() {
    Update inWindowAsUpper =
        (machine, node, value, depth, alpha0, alpha, beta) ->
            machine.store(node, value, depth, value >= beta ? Flag.LOWER : Flag.UPPER);
    Lookup failHardProbe =
        (machine, node, alpha, beta, depth) -> {
          long window = Lookup.CUT_OFF.apply(machine, node, alpha, beta, depth);
          boolean settled = Window.alpha(window) >= Window.beta(window);
          return settled
              ? Window.closedAt(Math.max(alpha, Math.min(beta, Window.alpha(window))))
              : window;
        };
    return Stream.of(
        Arguments.of(
            "in-window results stored as upper bounds",
            PhasedSearch.TTW.withUpdate(inWindowAsUpper)),
        Arguments.of(
            "fail-soft search, fail-hard probe", PhasedSearch.TTW.withLookup(failHardProbe)),
        Arguments.of(
            "fail-hard search, fail-soft probe", PhasedSearch.TTW.withLoop(MoveLoop.FAIL_HARD)),
        Arguments.of("a table that never cuts off", neverCutsOff()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("soundLookAlikes")
  @Tag("slow")
  void soundLookAlikesHaveNoFinding(String change, Algorithm algorithm) {
    assertThat(
            Fixtures.tally(
                    new Machine(algorithm, Traits.PLAIN), Promise.WITNESS, Family.DEFAULT, 100_000)
                .failures)
        .as(change)
        .isZero();
  }

  @Test
  void aTableThatNeverCutsOffShowsInTheCounts() {
    assertThat(tally(neverCutsOff()).get("table.probes")).isPositive();
    assertThat(tally(neverCutsOff()).get("table.cutoffs")).isZero();
    assertThat(tally(PhasedSearch.TTW).get("table.cutoffs")).isPositive();
  }

  private static Tally tally(Algorithm algorithm) {
    return Fixtures.tally(
        new Machine(algorithm, Traits.PLAIN), Promise.WITNESS, Family.DEFAULT, 1000);
  }

  private static Algorithm neverCutsOff() {
    return PhasedSearch.TTW.withLookup(
        (machine, node, alpha, beta, depth) ->
            Lookup.cutOff(machine.probe(node, depth), alpha, beta, Integer.MAX_VALUE));
  }
}
