package io.ttfuzz.internal.oracle;

import static io.ttfuzz.game.Game.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class MatesAndCapturesTest {
  private static final List<Integer> VALUES =
      Stream.of(
              IntStream.rangeClosed(-Mates.MATE - 1, -Mates.MATE + 7),
              IntStream.rangeClosed(-4, 4),
              IntStream.rangeClosed(Mates.MATE - 7, Mates.MATE + 1))
          .flatMap(IntStream::boxed)
          .toList();

  @Provide
  Arbitrary<Game> games() {
    return Arbitraries.randomValue(MatesAndCapturesTest::randomGame)
        .filter(
            game ->
                IntStream.range(0, game.size()).allMatch(node -> Trees.count(game, node) < 1500));
  }

  @Property(seed = "1", tries = 1200)
  void setsAndWitnessesAreTheEnumeratedOnes(@ForAll("games") Game game) {
    Expansions expansions = Oracle.of(game).expansions();
    for (int node = 0; node < game.size(); node++) {
      for (int depth = -1; depth <= 5; depth++) {
        List<Trees.Tree> trees = Trees.expansions(game, node, depth);
        List<Integer> values = values(game, trees, 0);
        assertThat(expansions.reference(node, depth)).isEqualTo(reference(game, node, depth, 0));
        assertThat(Arrays.stream(expansions.values(node, depth)).boxed().toList())
            .isEqualTo(values);
        assertThat(expansions.lowest(node, depth)).isEqualTo(values.get(0));
        assertThat(expansions.highest(node, depth)).isEqualTo(values.get(values.size() - 1));
        for (int value : VALUES) {
          assertThat(expansions.contains(node, depth, value)).isEqualTo(values.contains(value));
        }
        for (int value : values) {
          Trees.Tree witness = Trees.of(Witness.build(expansions, node, depth, value));
          assertThat(trees.contains(witness)).isTrue();
          assertThat(Trees.value(game, witness, 0)).isEqualTo(value);
        }
      }
    }
  }

  @Property(seed = "2", tries = 3000)
  void verdictsAreTheEnumeratedOnes(@ForAll("games") Game game, @ForAll Random random) {
    Oracle oracle = Oracle.of(game);
    Criterion mates = oracle.under(Promise.MATES);
    int node = random.nextInt(game.size());
    int depth = random.nextInt(4);
    int first = random.nextInt(VALUES.size() - 1);
    int alpha = random.nextBoolean() ? -INFINITY : VALUES.get(first);
    int beta =
        random.nextBoolean() ? INFINITY : VALUES.get(random.nextInt(first + 1, VALUES.size()));
    List<Integer> values = values(game, Trees.expansions(game, node, depth), 0);
    int truth = reference(game, node, game.size(), 0);
    for (int x : VALUES) {
      assertThat(oracle.ofResult(node, alpha, beta, depth, x))
          .isEqualTo(OracleTest.ladder(x, reference(game, node, depth, 0), values, alpha, beta));
      boolean wins = x > 100 && x > alpha;
      boolean loses = x < -100 && x < beta;
      assertThat(mates.covers(x, Oracle.claim(x, alpha, beta))).isEqualTo(wins || loses);
      assertThat(mates.ofResult(node, alpha, beta, depth, x))
          .isEqualTo(
              (wins && truth < x) || (loses && truth > x) ? Verdict.UNSOUND : Verdict.AGREES);
      for (int move = 0; move < game.moveCount(node) && depth > 0; move++) {
        int child = game.child(node, move);
        List<Integer> viaMove =
            values(game, Trees.expansions(game, child, depth - 1), 1).stream()
                .map(value -> -value)
                .toList();
        assertThat(oracle.ofMove(node, alpha, beta, depth, x, move))
            .isEqualTo(
                x <= alpha
                    ? Verdict.AGREES
                    : OracleTest.ladder(
                        x, -reference(game, child, depth - 1, 1), viaMove, alpha, beta));
        assertThat(mates.ofMove(node, alpha, beta, depth, x, move))
            .isEqualTo(
                wins && -reference(game, child, game.size(), 1) < x
                    ? Verdict.UNSOUND
                    : Verdict.AGREES);
      }
    }
  }

  @Test
  void underMatesAMoveMustBeLegalEvenWhenItJustifiesNothing() {
    Criterion mates = Oracle.of(CaseFile.parse("a 0 c\nc 0\n@mate c").game()).under(Promise.MATES);
    assertThat(mates.ofMove(0, 5, 6, 1, 0, 1)).isEqualTo(Verdict.UNSOUND);
    assertThat(mates.ofMove(0, 5, 6, 1, 0, 0)).isEqualTo(Verdict.AGREES);
    assertThat(mates.ofMove(1, 5, 6, 1, 0, 0)).isEqualTo(Verdict.AGREES);
  }

  @Test
  void withoutMatesAnEvalNextToInfinityIsNoMateValue() {
    Oracle oracle = Oracle.of(CaseFile.parse("a 0 c\nc 999000000").game());
    assertThat(oracle.expansions().values(0, 1)).containsExactly(999_000_000);
    assertThat(oracle.under(Promise.MATES).covers(999_000_000, Flag.EXACT)).isFalse();
    assertThat(oracle.under(Promise.MATES).covers(-999_000_000, Flag.EXACT)).isFalse();
  }

  private static int reference(Game game, int node, int depth, int ply) {
    return Trees.value(game, Trees.reference(game, node, depth), ply);
  }

  private static List<Integer> values(Game game, List<Trees.Tree> trees, int ply) {
    return trees.stream().map(tree -> Trees.value(game, tree, ply)).distinct().sorted().toList();
  }

  private static Game randomGame(Random random) {
    Game plain = OracleTest.randomGame(random, 3 + random.nextInt(8), 3, 3, random.nextBoolean());
    FlatGame game = new FlatGame(0, 0);
    int captureRate = random.nextInt(4);
    for (int node = 0; node < plain.size(); node++) {
      game.addNode(plain.colour(node), plain.eval(node));
      int moves = random.nextInt(8) == 0 ? 0 : plain.moveCount(node);
      for (int move = 0; move < moves; move++) {
        game.addMove(plain.child(node, move), random.nextInt(4) < captureRate);
      }
      if (moves == 0 && random.nextBoolean()) {
        game.markMate(node);
      }
    }
    game.scoreMates();
    return game.freeze();
  }
}
