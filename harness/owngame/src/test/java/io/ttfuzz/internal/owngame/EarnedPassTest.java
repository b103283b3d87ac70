package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.search.OwnGame;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that would be green without evidence, and what the counts make of them. */
class EarnedPassTest {
  private static final PlayToken USUAL = new PlayToken(2, "", 0, 0, 0);

  private static Tally clean(OwnGame<?, ?> game, PlayToken settings, int regions) {
    Tally tally = new Tally();
    assertThat(Runs.failures(Runs.adapter(game), settings, regions, tally).toList()).isEmpty();
    return tally;
  }

  private static boolean failsIn(int regions, OwnGame<?, ?> game) {
    return Runs.failures(Runs.adapter(game), USUAL, regions, new Tally()).findFirst().isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "connect fail-low-exact fail-high-exact",
        "connect one-ply-too-shallow",
        "kalah fail-high-exact only-moves",
        "reversi fail-low-exact even"
      })
  void aBugOfTheTableShowsWellBelowTheFloor(String words) {
    assertThat(failsIn(Floor.SHARP_REGIONS / 2, new PlantedGame(words))).isTrue();
  }

  @Test
  void aSolverThatOnlyKnowsWinsInOneFailsInTheFirstRegion() {
    assertThat(
            failsIn(
                1,
                new PlantedGame("connect") {
                  @Override
                  public Result search(Toy toy, int depth) {
                    return super.search(toy, 1).value() == Toy.WIN
                        ? Result.of(Toy.WIN)
                        : Result.of(12_345);
                  }
                }))
        .isTrue();
  }

  @Test
  void aLongGameHasRegionsAndDeepCalls() {
    int[] deepest = {0};
    Tally tally =
        clean(
            new Nim(800) {
              @Override
              public Result search(List<Integer> heap, int depth) {
                deepest[0] = Math.max(deepest[0], depth);
                return super.search(heap, depth);
              }
            },
            USUAL,
            1);

    assertThat(deepest[0]).isEqualTo(40);
    assertThat(tally.counts)
        .containsEntry("sharpRegions", 1L)
        .doesNotContainKey("casesInTheWholeGame");
    assertThat(
            failsIn(
                1,
                new Nim(800) {
                  @Override
                  public Result search(List<Integer> heap, int depth) {
                    return Result.of(super.search(heap, depth).value() + 7);
                  }
                }))
        .isTrue();
  }

  @Test
  void aSearchInAGameWithCyclesIsNotJudgedWhateverItsKey() {
    Tally tally =
        clean(
            new Nim(20) {
              @Override
              public List<Integer> moves(List<Integer> heap) {
                return heap.get(0) == 0
                    ? List.of()
                    : heap.get(0) > 30 ? List.of(1) : List.of(1, -1);
              }
            },
            USUAL,
            1);

    assertThat(floor(tally.counts).orElseThrow())
        .returns(Coverage.Level.NONE, Coverage::level)
        .extracting(Coverage::lack)
        .asString()
        .contains("no small endgame without a cycle", "drop 'search'");
  }

  @Test
  void aGameInWhichNothingCanGoWrongHasNoSharpCaseUnlessItIsWhole() {
    IntFunction<Coverage> ofHeap =
        counters ->
            floor(
                    clean(
                            new Nim(counters) {
                              @Override
                              public double evaluate(List<Integer> heap) {
                                return 0;
                              }

                              @Override
                              public Result search(List<Integer> heap, int depth) {
                                return Result.of(0);
                              }
                            },
                            new PlayToken(2, "", 60, 0, 0),
                            1)
                        .counts)
                .orElseThrow();

    assertThat(ofHeap.apply(100))
        .returns(Coverage.Level.NONE, Coverage::level)
        .extracting(Coverage::lack)
        .asString()
        .startsWith("had no sharp case");
    assertThat(ofHeap.apply(20))
        .returns(Coverage.Level.ENOUGH, Coverage::level)
        .extracting(Coverage::meaning)
        .isEqualTo(
            "the whole game fits in one region, and these cases would have caught none of the planted bugs");
  }

  @Test
  void theFloorNeedsCasesAndRegionsAndSaysWhatAPassMeans() {
    assertThat(floor(Map.of("sharpCases", 1000L, "sharpRegions", 11L)).orElseThrow().level())
        .isEqualTo(Coverage.Level.THIN);
    assertThat(floor(Map.of("sharpCases", 99L, "sharpRegions", 50L)).orElseThrow().level())
        .isEqualTo(Coverage.Level.THIN);
    assertThat(floor(Map.of("positionsCompared", 5L))).isEmpty();
    assertThat(
            floor(Map.of("sharpCases", 100L, "sharpRegions", 12L, "casesForDepths", 100L))
                .orElseThrow())
        .returns(Coverage.Level.ENOUGH, Coverage::level)
        .extracting(Coverage::meaning)
        .asString()
        .contains("one ply too shallow (100 cases); but not a lower bound taken for exact");
  }

  @Test
  void mostCasesOfP2AreSharpAndSomeAreLeftUnscreened() {
    Tally unscreened = new Tally();
    Fuzzer fuzzer = new Fuzzer(PlantedGame.adapter("connect"), Promise.WITNESS);
    for (int seed = 0; seed < 256; seed++) {
      fuzzer.run(new PlayToken(1, "", 150, 0, seed), unscreened);
    }
    Map<String, Long> p1 = unscreened.counts;
    Map<String, Long> p2 =
        clean(new PlantedGame("connect"), new PlayToken(2, "", 150, 0, 0), 5).counts;

    assertThat(p2.get("sharpCases")).isBetween(40L, 55L);
    assertThat(p2.get("casesForUpperBounds") / 65.0)
        .isGreaterThan(3 * p1.get("casesForUpperBounds") / 256.0);
  }

  @Test
  void aRootThatGivesOnlyMovesGetsCasesInWhichTheMoveShowsABug() {
    Adapter adapter = PlantedGame.adapter("kalah only-moves even");

    assertThat(new Fuzzer(adapter, Promise.WITNESS).token(USUAL, 1, 0).toString())
        .startsWith("p2-em-");
    assertThat(clean(new PlantedGame("kalah only-moves even"), USUAL, 1).counts.get("sharpCases"))
        .isPositive();
  }

  @Test
  void aTokenOfP2AsksWhatItDidWhenItWasReleased() throws IOException {
    String stored = Files.readString(Fixtures.file("format-4/own-game-tokens.txt"));

    assertThat(Runs.askedBy(stored)).isEqualTo(stored).isNotEmpty();
  }

  private static Optional<Coverage> floor(Map<String, Long> counts) {
    return Floor.of(counts, Map.of());
  }
}
