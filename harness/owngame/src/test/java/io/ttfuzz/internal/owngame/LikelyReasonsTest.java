package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.search.OwnGame;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Searches and rules that fail without a bug of the table. */
class LikelyReasonsTest {
  @Test
  void aRootThatReturnsAtOnceWithOneMoveIsNamed() {
    PlantedGame game =
        new PlantedGame("reversi") {
          @Override
          public Result search(Toy toy, int depth) {
            return toy.moves().size() == 1
                ? new Result(0, toy.moves().get(0))
                : super.search(toy, depth);
          }
        };

    Finding finding = Runs.firstFinding(Runs.adapter(game), FailureKind.VALUE);

    assertThat(finding.cause()).isEqualTo("forced-move-not-searched");
    assertThat(Runs.text(finding)).contains("(None, move)");
  }

  @Test
  void aSearchThatStopsShortIsToldTheDepthThatFits() {
    PlantedGame game =
        new PlantedGame("reversi") {
          @Override
          public Result search(Toy toy, int depth) {
            return super.search(toy, Math.min(depth, 2));
          }
        };

    Finding finding = Runs.firstFinding(Runs.adapter(game), FailureKind.VALUE);

    assertThat(finding.cause()).isEqualTo("wrong-value");
    assertThat(Runs.text(finding)).contains("would be right for depth 2", "by the clock");
  }

  @Test
  void aSideThatNeverChangesIsPointedOut() {
    PlantedGame game =
        new PlantedGame("noughts") {
          @Override
          public boolean whiteToMove(Toy toy) {
            return true;
          }
        };

    assertThat(Runs.text(Runs.check(Runs.adapter(game), "search depth 1 after 0 3 1 4")))
        .contains("White is to move in every position");
  }

  /** Its table lasts as long as it does, which is the life of its process. */
  private static final class WithoutForget implements OwnGame<Toy, Integer> {
    private final PlantedGame game = new PlantedGame("noughts one-ply-too-shallow");

    @Override
    public Toy start() {
      return game.start();
    }

    @Override
    public List<Integer> moves(Toy toy) {
      return game.moves(toy);
    }

    @Override
    public Toy play(Toy toy, Integer move) {
      return game.play(toy, move);
    }

    @Override
    public boolean whiteToMove(Toy toy) {
      return toy.white();
    }

    @Override
    public double evaluate(Toy toy) {
      return game.evaluate(toy);
    }

    @Override
    public String show(Toy toy) {
      return toy.text();
    }

    @Override
    public Result search(Toy toy, int depth) {
      return game.search(toy, depth);
    }
  }

  @Test
  void withoutForgetEachTrialHasANewProcess() {
    Finding finding =
        Runs.check(
            new Adapter(() -> Wire.to(new WithoutForget())),
            "search depth 1 after 0 4 1 2\nsearch depth 2 after 0 4 1 2");

    assertThat(finding.repeat()).isEqualTo(Repeat.STEADY);
    assertThat(Runs.text(finding)).contains("On an empty table the call passes", "has no 'forget'");
  }

  @Test
  void aForgetThatDoesNothingIsNotBelieved() {
    Adapter adapter =
        new Adapter(
            () ->
                Wire.to(
                    new PlantedGame("noughts one-ply-too-shallow") {
                      @Override
                      public void forget() {}
                    }));
    Runs.run(adapter, "search depth 1 after 0 4 1 2");

    assertThat(Runs.text(Runs.check(adapter, "search depth 2 after 0 4 1 2")))
        .doesNotContain("was empty")
        .contains("Check that the adapter has a 'forget'");
  }

  @Test
  void rulesThatGiveAnotherGameLaterAreBlamedAndNotTheSearch() {
    int[] bonus = {1};
    Adapter adapter =
        Runs.adapter(
            new PlantedGame("noughts") {
              @Override
              public double evaluate(Toy toy) {
                return super.evaluate(toy) * (1 + bonus[0]);
              }
            });
    PlayFailure seen = Runs.failures(adapter, 1, new Tally()).findFirst().orElseThrow();
    bonus[0] = 0;

    assertThatThrownBy(() -> Runs.driver(adapter, () -> 0).minimize(seen, Watcher.PATIENT))
        .isInstanceOf(UnreliableRulesException.class)
        .hasMessageContainingAll(
            "was another when it was explored again", "not on the game's history");
  }
}
