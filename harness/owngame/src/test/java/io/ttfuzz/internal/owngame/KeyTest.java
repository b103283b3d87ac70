package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.search.OwnGame;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyTest {
  /** Noughts and crosses on one board that is changed, with a key that is kept up move by move. */
  private static final class Incremental implements OwnGame<Incremental, Integer> {
    private final Deque<Toy> path = new ArrayDeque<>();
    private final String failure;
    private long key;

    Incremental(String failure) {
      this.failure = failure;
    }

    @Override
    public Incremental start() {
      path.clear();
      path.push(Toy.Type.NOUGHTS.start());
      key = 0;
      return this;
    }

    @Override
    public List<Integer> moves(Incremental same) {
      return path.peek().moves();
    }

    @Override
    public void make(Incremental same, Integer move) {
      key ^= part(move, path.peek().colour(), "make");
      path.push(path.peek().after(move));
    }

    @Override
    public void undo(Incremental same, Integer move) {
      if (!failure.equals("board") || move != 8) {
        path.pop();
      }
      key ^= part(move, path.peek().colour(), "undo");
    }

    @Override
    public boolean whiteToMove(Incremental same) {
      return path.peek().white();
    }

    @Override
    public double evaluate(Incremental same) {
      return path.peek().eval() * path.peek().colour();
    }

    @Override
    public String show(Incremental same) {
      return path.peek().text();
    }

    @Override
    public Object key(Incremental same) {
      return key;
    }

    @Override
    public Object freshKey(Incremental same) {
      return IntStream.range(0, 9)
          .mapToLong(
              cell ->
                  path.peek().cells().get(cell) == 0
                      ? 0
                      : part(cell, path.peek().cells().get(cell), "fresh"))
          .reduce(0, (one, other) -> one ^ other);
    }

    private long part(int cell, int colour, String by) {
      boolean isOff = cell == 4 && colour < 0 && failure.equals(by);
      return SplitMix64.output(isOff ? 1 : 2, 2L * cell + (colour + 1) / 2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      kalah no-side                  | differ only in the side to move | too long
      kalah no-stores                | a search can tell apart         | too long
      reversi no-side 32-bits        | differ only in the side to move | differ in too little
      connect half-the-board 32-bits | a search can tell apart         | This is not chance
      reversi no-first-cell 16-bits  | a search can tell apart         | differ in too little
      connect half-the-board 16-bits | a search can tell apart         | far too often
      """)
  void aPartThatIsMissingIsToldFromChance(String words, String bug, String proof) {
    Finding finding = Runs.firstFinding(PlantedGame.adapter(words), FailureKind.KEY);
    assertThat(finding.cause()).isEqualTo("one-key-two-positions");
    assertThat(finding.repeat()).isEqualTo(Repeat.STEADY);
    assertThat(Runs.text(finding)).contains(bug, proof);
    assertThat(Runs.status(PlantedGame.adapter(words.split(" ", -1)[0]), finding.failure().text()))
        .isEqualTo(Status.PASSED);
  }

  @Test
  void aShortKeyThatCollidesByChanceIsCountedAndIsNoFinding() {
    Tally tally = new Tally();
    assertThat(
            Runs.failures(PlantedGame.adapter("kalah 16-bits checks-position"), 6, tally).toList())
        .isEmpty();
    assertThat(tally.counts.get("collisionsThatCanBeChance")).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"kalah 16-bits checks-position, true", "connect 32-bits, false"})
  void aShortKeyExcusesNoWrongAnswerUnlessItsCollisionIsThereAndRare(
      String words, boolean collides) {
    PlantedGame game =
        new PlantedGame(words) {
          @Override
          public Result search(Toy toy, int depth) {
            return Result.of(12_345);
          }
        };
    Tally tally = new Tally();
    assertThat(Runs.failures(Runs.adapter(game), 6, tally).toList())
        .hasSizeGreaterThanOrEqualTo(6 * 12);
    assertThat(tally.counts.containsKey("collisionsThatCanBeChance")).isEqualTo(collides);
    assertThat(tally.unjudgedCases).isZero();
  }

  @Test
  void mirrorImagesPassAndPositionsThatDifferOnlyFurtherDownDoNot() {
    String file = "key after 0 4\nkey after 2 4";
    assertThat(Runs.status(PlantedGame.adapter("noughts mirrors"), file)).isEqualTo(Status.PASSED);
    PlantedGame byEval =
        new PlantedGame("noughts") {
          @Override
          public Object key(Toy toy) {
            return List.of(toy.eval(), toy.moves().size());
          }
        };
    assertThat(Runs.text(Runs.check(Runs.adapter(byEval), "key after 0 1\nkey after 0 7")))
        .contains("They are no mirror images: within ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      undo  | undo-changes-position | 2 | and undone, the key is
      board | undo-changes-position | 1 | Once '8' has been made and undone, the text is another
      fresh | two-keys-one-position | 2 | is not the one that is computed afresh
      """)
  void aKeyThatIsKeptUpWronglyIsShrunkToItsMove(
      String failure, String cause, int moves, String sentence) {
    Finding finding = Runs.firstFinding(Runs.adapter(new Incremental(failure)), FailureKind.KEY);
    assertThat(finding.cause()).isEqualTo(cause);
    assertThat(Runs.play(finding).audited())
        .singleElement()
        .extracting(Moves::count)
        .isEqualTo(moves);
    assertThat(Runs.text(finding)).contains(sentence);
    assertThat(Runs.status(Runs.adapter(new Incremental("")), finding.failure().text()))
        .isEqualTo(Status.PASSED);
  }

  @Test
  void anUndoThatWorksIsNoPassForASearchWithoutRegions() {
    OwnGame<int[], Integer> ring =
        new OwnGame<>() {
          @Override
          public int[] start() {
            return new int[] {2};
          }

          @Override
          public List<Integer> moves(int[] place) {
            return place[0] == 0 ? List.of() : place[0] == 4 ? List.of(-1) : List.of(-1, 1);
          }

          @Override
          public void make(int[] place, Integer move) {
            place[0] += move;
          }

          @Override
          public void undo(int[] place, Integer move) {
            place[0] -= move;
          }

          @Override
          public boolean whiteToMove(int[] place) {
            return place[0] % 2 == 0;
          }

          @Override
          public double evaluate(int[] place) {
            return place[0];
          }

          @Override
          public String show(int[] place) {
            return Arrays.toString(place);
          }

          @Override
          public Result search(int[] place, int depth) {
            return Result.of(0);
          }
        };
    Tally tally = new Tally();
    assertThat(Runs.failures(Runs.adapter(ring), 1, tally).toList()).isEmpty();
    assertThat(tally.unjudgedCases).isEqualTo(13);
  }

  @Test
  void aKeyThatDependsOnTheOrderOfMovesIsFound() {
    PlantedGame game =
        new PlantedGame("noughts") {
          private final IdentityHashMap<Toy, Integer> lastMoves = new IdentityHashMap<>();

          @Override
          public Toy play(Toy toy, Integer move) {
            Toy next = toy.after(move);
            lastMoves.put(next, move);
            return next;
          }

          @Override
          public Object key(Toy toy) {
            return toy.text() + lastMoves.get(toy);
          }
        };
    Finding finding = Runs.firstFinding(Runs.adapter(game), FailureKind.KEY);
    assertThat(Runs.text(finding))
        .startsWith("Two lines lead to one position, and give it different keys.");
    assertThat(Runs.play(finding).audited()).hasSize(2);
  }
}
