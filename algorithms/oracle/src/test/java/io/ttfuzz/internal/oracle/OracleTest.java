package io.ttfuzz.internal.oracle;

import static io.ttfuzz.game.Game.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Verdict;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class OracleTest {
  private static final int REACH = 5;

  /** Small games, half of them with parents after children, which takes the oracle's other path. */
  @Provide
  Arbitrary<Game> games() {
    return Arbitraries.randomValue(
            random -> randomGame(random, 3 + random.nextInt(8), REACH, 3, random.nextBoolean()))
        .filter(
            game ->
                IntStream.range(0, game.size())
                    .allMatch(node -> Paper.countPrunings(Paper.unfold(game, node)) < 600));
  }

  @Property(seed = "1", tries = 600)
  void setsAndWitnessesAreThePapers(@ForAll("games") Game game) {
    Expansions expansions = Oracle.of(game).expansions();
    for (int node = 0; node < game.size(); node++) {
      Paper.Node tree = Paper.unfold(game, node);
      for (int depth = 0; depth <= 5; depth++) {
        List<Integer> values = Paper.expansionValues(tree, depth);
        assertThat(expansions.reference(node, depth))
            .isEqualTo(Paper.negamax(Paper.truncate(tree, depth)));
        assertThat(Arrays.stream(expansions.values(node, depth)).boxed()).isEqualTo(values);
        assertThat(expansions.lowest(node, depth)).isEqualTo(values.get(0));
        assertThat(expansions.highest(node, depth)).isEqualTo(values.get(values.size() - 1));
        for (int value = -REACH; value <= REACH; value++) {
          assertThat(expansions.contains(node, depth, value)).isEqualTo(values.contains(value));
        }
        for (int value : values) {
          Paper.Node witness = Paper.unfold(game, Witness.build(expansions, node, depth, value));
          assertThat(Paper.isExpansion(witness, tree, depth)).isTrue();
          assertThat(Paper.negamax(witness)).isEqualTo(value);
        }
      }
    }
  }

  @Property(seed = "2", tries = 1500)
  void verdictsAreThePapers(@ForAll("games") Game game, @ForAll Random random) {
    Oracle oracle = Oracle.of(game);
    int node =
        IntStream.range(0, game.size())
            .boxed()
            .max(Comparator.comparing(FlatGame.frozenCopy(game)::height))
            .orElseThrow();
    int depth = random.nextInt(4);
    int alpha = random.nextBoolean() ? -INFINITY : random.nextInt(-REACH, REACH);
    int beta =
        random.nextBoolean() ? INFINITY : random.nextInt(Math.max(alpha, -REACH) + 1, REACH + 2);
    Paper.Node tree = Paper.unfold(game, node);
    List<Integer> values = Paper.expansionValues(tree, depth);
    int reference = Paper.negamax(Paper.truncate(tree, depth));
    for (int x = -REACH - 1; x <= REACH + 1; x++) {
      assertThat(oracle.ofResult(node, alpha, beta, depth, x))
          .isEqualTo(ladder(x, reference, values, alpha, beta));
      for (Flag flag : Flag.values()) {
        Entry entry = new Entry(x, depth, flag);
        assertThat(oracle.ofEntry(node, entry).keeps(Promise.WITNESS))
            .isEqualTo(Paper.isValidTableEntry(entry, values));
      }
    }
    if (depth > 0 && game.moveCount(node) > 0) {
      int move = random.nextInt(game.moveCount(node));
      Paper.Node child = tree.children().get(move);
      List<Integer> viaMove =
          Paper.expansionValues(child, depth - 1).stream().map(value -> -value).toList();
      for (int x = -REACH - 1; x <= REACH + 1; x++) {
        Verdict expected =
            x <= alpha
                ? Verdict.AGREES
                : ladder(x, -Paper.negamax(Paper.truncate(child, depth - 1)), viaMove, alpha, beta);
        assertThat(oracle.ofMove(node, alpha, beta, depth, x, move)).isEqualTo(expected);
      }
    }
  }

  @Property(seed = "3", tries = 20)
  void listingAgreesWithMembershipBeyondOneBatch(@ForAll Random random) {
    Game game = randomGame(random, 400, 100_000, 3, false);
    Expansions expansions = Oracle.of(game).expansions();
    int depth = random.nextInt(3);
    int[] members =
        IntStream.range(0, game.size())
            .map(node -> game.colour(0) * game.eval(node))
            .filter(value -> expansions.contains(0, depth, value))
            .distinct()
            .sorted()
            .toArray();
    assertThat(expansions.values(0, depth)).isEqualTo(members);
  }

  @Test
  void aGameTooLargeForASlotPerPairIsJudgedAlike() {
    Game small = randomGame(new Random(4), 300, 50, 3, false);
    FlatGame large = new FlatGame(0, 0);
    for (int node = 0; node < small.size(); node++) {
      large.addNode(small.colour(node), small.eval(node));
      for (int move = 0; move < small.moveCount(node); move++) {
        large.addMove(small.child(node, move));
      }
    }
    for (int ply = 0; ply < 20_000; ply++) {
      large.addNode(ply % 2 == 0 ? 1 : -1, 0);
      if (ply % 500 < 499) {
        large.addMove(large.size());
      }
    }
    Expansions dense = Oracle.of(small).expansions();
    Expansions hashed = Oracle.of(large).expansions();
    for (int depth = 0; depth < 12; depth++) {
      assertThat(hashed.reference(0, depth)).isEqualTo(dense.reference(0, depth));
      assertThat(hashed.values(0, depth)).isEqualTo(dense.values(0, depth));
    }
  }

  @Test
  void valuesFarOutOfRangeAndMovesThatDoNotExistAreUnsound() {
    Oracle oracle = Oracle.of(CaseFile.parse("a 0 b\nb 1").game());
    assertThat(oracle.ofResult(0, -INFINITY, INFINITY, 1, Integer.MIN_VALUE))
        .isEqualTo(Verdict.UNSOUND);
    assertThat(oracle.ofResult(0, -INFINITY, INFINITY, 1, Integer.MAX_VALUE))
        .isEqualTo(Verdict.UNSOUND);
    assertThat(oracle.ofEntry(0, Integer.MIN_VALUE, 1, Flag.LOWER)).isEqualTo(Verdict.AGREES);
    assertThat(oracle.ofMove(0, -INFINITY, INFINITY, 1, 1, 1)).isEqualTo(Verdict.UNSOUND);
  }

  static Verdict ladder(int x, int reference, List<Integer> values, int alpha, int beta) {
    if (Paper.isAbResult(x, reference, alpha, beta)) {
      return Verdict.AGREES;
    } else if (values.stream().anyMatch(e -> Paper.isAbResult(x, e, alpha, beta))) {
      return Verdict.WITNESSED;
    }
    boolean inReach =
        (x <= alpha || x <= Collections.max(values)) && (x >= beta || x >= Collections.min(values));
    return inReach ? Verdict.BRACKETED : Verdict.UNSOUND;
  }

  static Game randomGame(Random random, int size, int reach, int mostMoves, boolean backwards) {
    FlatGame game = new FlatGame(size, size);
    int flip = random.nextInt(2);
    for (int node = 0; node < size; node++) {
      game.addNode((node + flip) % 2 == 0 ? 1 : -1, random.nextInt(-reach, reach + 1));
      for (int moves = 1 + random.nextInt(mostMoves); moves > 0; moves--) {
        int child = node + (backwards ? -1 : 1) * (1 + 2 * random.nextInt(size < 20 ? 3 : 12));
        if (child >= 0 && child < size) {
          game.addMove(child);
        }
      }
    }
    return game.freeze();
  }
}
