package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.search.OwnGame;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadRulesTest {
  /**
   * Counters are taken from a heap of 12, up to three at a time. A position is the counters and the
   * moves so far.
   */
  private static final class Heap implements OwnGame<List<Integer>, Object> {
    private final String failure;
    private final Random random = new Random(1);

    Heap(String failure) {
      this.failure = failure;
    }

    @Override
    public List<Integer> start() {
      return new ArrayList<>(
          List.of(
              failure.equals("over")
                  ? 0
                  : failure.equals("random-start") ? 9 + random.nextInt(99) : 12,
              0));
    }

    @Override
    public List<Object> moves(List<Integer> heap) {
      List<Object> moves =
          new ArrayList<>(
              List.of(1, 2, 3)
                  .subList(0, failure.equals("endless") ? 1 : Math.min(3, heap.get(0))));
      switch (heap.get(0) == 5 ? failure : "") {
        case "throws" -> throw new IllegalStateException("five");
        case "alike" -> moves.add("2");
        case "two-lines" -> moves.add("a\nb");
        case "fickle" -> moves.remove(random.nextInt(3));
        default -> {}
      }
      return moves;
    }

    @Override
    public List<Integer> play(List<Integer> heap, Object move) {
      List<Integer> next = failure.equals("mutates") ? heap : new ArrayList<>(heap);
      next.set(0, heap.get(0) - (Integer) move);
      next.set(1, heap.get(1) + 1);
      if (failure.equals("cycles") && move.equals(3)) {
        next.set(0, heap.get(0) + 1 - 2 * (heap.get(0) % 2));
      }
      return next;
    }

    @Override
    public boolean whiteToMove(List<Integer> heap) {
      return heap.get(1) % 2 == 0;
    }

    @Override
    public double evaluate(List<Integer> heap) {
      if (failure.equals("nan") && heap.get(0) == 5) {
        return Double.NaN;
      }
      return failure.equals("hidden") || (failure.equals("hidden-later") && heap.get(0) == 0)
          ? heap.get(1)
          : 0;
    }

    @Override
    public String show(List<Integer> heap) {
      return failure.equals("long") ? "x".repeat(10_001) : heap.get(0).toString();
    }

    @Override
    public Result search(List<Integer> heap, int depth) {
      if (failure.equals("search-moves")) {
        heap.set(0, 0);
      }
      return Result.of(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      throws       | after [123 ]+, the adapter failed in 'moves': java.lang.IllegalStateException: five\\n  at .*Heap.moves.*
      alike        | after [123 ]+, the adapter listed two moves that print alike, as '2'
      two-lines    | after [123 ]+, the adapter listed a move that prints as 'a b'; a move needs one line .*
      nan          | after [123 ]+, the adapter got NaN from 'evaluate', which is not a number
      fickle       | .*after [123 ]+.* from one asking to the next.*
      mutates      | the position .* had another text, side or key once '.' had been played from it; 'play' must return a new .*
      hidden       | 'show' leaves something out: the positions after [123 ]+ and after [123 ]+ look alike, but the evals differ .*
      hidden-later | 'show' leaves something out: .*
      endless      | the game never ends: none of 40 random games was over after 1,000 moves, such as 1 1 1 .*
      over         | the adapter lists no moves at the start.*
      random-start | the start position differs from one asking to the next.*
      long         | at the start, the adapter showed a position as 10,001 characters; the limit is 10,000
      search-moves | the search of depth \\d+ .* left another position or key than it was given.*
      """)
  void theErrorNamesTheCauseAndTheMoves(String failure, String pattern) {
    assertThatThrownBy(
            () -> Runs.failures(Runs.adapter(new Heap(failure)), 3, new Tally()).forEach(any -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching("(?s)" + pattern);
  }

  /**
   * Both ways meet in a position that looks and evaluates alike, and only its child tells them
   * apart.
   */
  @Test
  void whatShowsOnlyOnASecondLineMakesNoFinding() {
    OwnGame<String, String> game =
        new OwnGame<>() {
          @Override
          public String start() {
            return "";
          }

          @Override
          public List<String> moves(String line) {
            return List.of("a", "b").subList(0, 2 - line.length());
          }

          @Override
          public String play(String line, String move) {
            return line + move;
          }

          @Override
          public boolean whiteToMove(String line) {
            return line.length() != 1;
          }

          @Override
          public double evaluate(String line) {
            return line.equals("ba") ? 1 : 0;
          }

          @Override
          public String show(String line) {
            return Integer.toString(line.length());
          }

          @Override
          public Result search(String line, int depth) {
            return Result.of(1);
          }
        };
    assertThatThrownBy(() -> Runs.check(Runs.adapter(game), "search depth 2"))
        .isInstanceOf(UnreliableRulesException.class)
        .hasMessageStartingWith(
            "'show' leaves something out: the positions after a a and after b a look alike, but the evals differ (0 and 1)");
  }

  @Test
  void aSmallGameIsOneRegion() {
    Tally tally = new Tally();
    assertThat(Runs.failures(Runs.adapter(new Heap("")), 1, tally).toList()).isEmpty();
    assertThat(tally.counts).containsEntry("positionsInRegions", 24L);
  }

  @Test
  void nothingIsJudgedWhereACycleCanFollow() {
    assertThat(Runs.run(Runs.adapter(new Heap("cycles")), "search depth 1").whyNotJudged())
        .contains("more than 10,000 positions, or a cycle, can follow it");
  }
}
