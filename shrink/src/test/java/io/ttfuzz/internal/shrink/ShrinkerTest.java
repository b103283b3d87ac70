package io.ttfuzz.internal.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

/** The predicates here involve no search, since the shrinker must know of none. */
class ShrinkerTest {
  private static final Case LARGE =
      CaseFile.parse(
          """
          top 70 B x y z
          x -20 W p q
          y 35 W q r
          z 90 W r
          p 15 B s
          q -60 B s t
          r 44 B t
          s 5 W
          t -81 W
          @store q value=81 depth=1 flag=exact
          @search top alpha=-50 beta=60 depth=3
          @evict x
          @clear
          @search y depth=2
          """);

  private static boolean depthMatters(Case candidate) {
    Expansions expansions = Oracle.of(candidate.game()).expansions();
    return candidate.steps().stream()
        .anyMatch(
            step ->
                step instanceof Step.Call call
                    && expansions.reference(call.node(), call.depth())
                        > candidate.game().score(call.node()));
  }

  @Test
  void reachesTheCanonicalMinimum() {
    assertThat(
            Shrinker.shrink(LARGE, Goal.of(ShrinkerTest::depthMatters), Effort.of(Effort.FULL))
                .toString())
        .isEqualTo("@ttfuzz 1\na 0 W b\nb 1 B\n@search a alpha=-inf beta=inf depth=1\n");
  }

  @Test
  void neverOffersAnInjectionWithoutAWitnessOrAnEvalThatEnginesCannotTake() {
    AtomicInteger offers = new AtomicInteger();
    Shrinker.shrink(
        LARGE,
        Goal.of(
            candidate -> {
              offers.incrementAndGet();
              assertThat(Oracle.of(candidate.game()).firstInvalidInjection(candidate.steps()))
                  .isEqualTo(-1);
              assertThat(Values.largestMagnitude(candidate)).isLessThanOrEqualTo(100);
              return Steps.injections(candidate.steps()) > 0 && candidate.game().size() > 3;
            }),
        Effort.of(Effort.FULL));
    assertThat(offers.get()).isGreaterThan(1000);
  }

  @Test
  void keepsTheBestSoFarWhenTheBudgetEnds() {
    assertThat(
            Shrinker.shrink(
                LARGE, Goal.of(ShrinkerTest::depthMatters), new Effort(Effort.FULL, () -> true)))
        .isEqualTo(LARGE);
    Case partial = Shrinker.shrink(LARGE, Goal.of(ShrinkerTest::depthMatters), Effort.of(60));
    assertThat(partial).matches(ShrinkerTest::depthMatters);
    assertThat(new Size(partial).compareTo(new Size(LARGE))).isNegative();
    assertThat(partial.game().size()).isGreaterThan(2);
  }

  @Test
  void thePassesFinishThoughWalksHaveNoBudget() {
    AtomicInteger offers = new AtomicInteger();
    Goal goal = Goal.of(candidate -> offers.incrementAndGet() > 0 && depthMatters(candidate));
    assertThat(
            Shrinker.shrink(LARGE, goal, new Effort(Effort.FULL, 0, () -> false, () -> false))
                .game()
                .size())
        .isEqualTo(2);
    int withoutWalks = offers.getAndSet(0);
    Shrinker.shrink(LARGE, goal, Effort.of(Effort.FULL));
    assertThat(offers.get()).isGreaterThan(withoutWalks + 100);
  }

  @Test
  void oneCallStaysOneCall() {
    Case single = new Case(LARGE.game(), List.of(LARGE.steps().get(1)));
    Case result =
        Shrinker.shrink(
            single,
            Goal.of(candidate -> candidate.steps().size() > 1 || candidate.game().size() > 4),
            Effort.of(Effort.FULL));
    assertThat(result.steps()).hasSize(1);
    assertThat(result.game().size()).isEqualTo(5);
  }

  @Test
  void keepsANumberingThatTheFailureNeeds() {
    Case backwards = CaseFile.parse("l 7 B\nm 8 B\nr 9 W l m\n@search r\n@search r");
    Case result =
        Shrinker.shrink(
            backwards,
            Goal.of(
                candidate ->
                    candidate.game().size() > 1
                        && candidate.game().moveCount(0) == 0
                        && candidate.game().moveCount(candidate.game().size() - 1) > 0),
            Effort.of(Effort.FULL));
    assertThat(result.game().size()).isEqualTo(2);
    assertThat(result.steps()).hasSize(1);
  }

  @Test
  void candidatesAreAllSmaller() {
    assertThat(Shrinker.candidates(LARGE))
        .hasSizeGreaterThan(50)
        .allMatch(candidate -> new Size(candidate).compareTo(new Size(LARGE)) < 0);
  }

  private static final Case TACTICAL =
      CaseFile.parse(
          """
          top 7 W x y
          x -2 B p q
          y 3 B q
          p 5 W s t
          q -6 W s
          s 4 B
          t 8 B
          @mate s t
          @capture top x y
          @capture q s
          @search top alpha=-M4 beta=M5 depth=4 stop=9
          """);

  @Test
  void keepsOnlyTheMatesAndCapturesThatMatter() {
    assertThat(
            shrunk(
                TACTICAL,
                (expansions, call) -> expansions.reference(call.node(), 0) == Mates.MATE - 1))
        .isEqualTo(
            "@ttfuzz 2\na 0 W b\nb 0 B\n@mate b\n@capture a b\n@search a alpha=-inf beta=inf depth=0\n");
    assertThat(shrunk(TACTICAL, (expansions, call) -> expansions.game().moveCount(call.node()) > 0))
        .isEqualTo("@ttfuzz 1\na 0 W b\nb 0 B\n@search a alpha=-inf beta=inf depth=0\n");
  }

  @Test
  void bringsAMateInTheWindowAsNearAsItCan() {
    assertThat(
            shrunk(
                TACTICAL,
                (expansions, call) -> call.beta() >= Mates.FLOOR && call.beta() <= Mates.MATE - 2))
        .endsWith("a 0 W\n@search a alpha=-inf beta=M2 depth=0\n");
  }

  /** The clock must run out at the last move, so dropping any other move must hurry it too. */
  @Test
  void hurriesTheClockWhenAnEditSavesVisits() {
    Case wide = CaseFile.parse("a 0 c d e f g\nc 0\nd 0\ne 0\nf 0\ng 0\n@search a stop=5");
    Goal stopsAtTheLastMove =
        Goal.of(
            candidate ->
                candidate.steps().get(0) instanceof Step.Call call
                    && call.stop() > 0
                    && call.stop() == candidate.game().moveCount(call.node()));
    assertThat(Shrinker.shrinkGreedily(wide, stopsAtTheLastMove, Effort.of(Effort.FULL)).toString())
        .endsWith("stop=1\n");
  }

  @Test
  void keepsCandidatesAsTheGoalFitsThem() {
    Goal deepOnly =
        new Goal(
            candidate -> new Case(candidate.game(), List.of(new Step.Call(0, 0, 1, 3, 0))),
            any -> true);
    assertThat(Shrinker.shrink(TACTICAL, deepOnly, Effort.of(Effort.FULL)))
        .hasToString("@ttfuzz 1\na 0 W\n@search a alpha=0 beta=1 depth=3\n");
  }

  private static String shrunk(Case source, BiPredicate<Expansions, Step.Call> holds) {
    Goal goal =
        Goal.of(
            candidate ->
                holds.test(
                    Oracle.of(candidate.game()).expansions(),
                    (Step.Call) candidate.steps().get(0)));
    return Shrinker.shrink(source, goal, Effort.of(Effort.FULL)).toString();
  }

  @Test
  void eachMinimumIsToldAndAWalkInAHurryGivesUpSooner() {
    List<Case> told = new ArrayList<>();
    AtomicInteger tries = new AtomicInteger();
    Goal goal =
        new Goal(
            candidate -> candidate,
            candidate -> tries.incrementAndGet() > 0 && depthMatters(candidate),
            told::add);
    Case small =
        Shrinker.shrink(LARGE, goal, new Effort(Effort.FULL, Effort.FULL, () -> true, () -> false));
    int hurried = tries.getAndSet(0);
    assertThat(told).endsWith(small);
    Shrinker.shrink(LARGE, goal, Effort.of(Effort.FULL));
    assertThat(tries.get()).isGreaterThan(hurried + 100);
  }
}
