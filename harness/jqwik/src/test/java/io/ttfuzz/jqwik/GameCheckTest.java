package io.ttfuzz.jqwik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.ttfuzz.search.OwnGame;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class GameCheckTest {
  /** One or two counters are taken from a heap of 9, and who takes the last one wins. */
  private record Heap(int losing) implements OwnGame<List<Integer>, Integer> {
    @Override
    public List<Integer> start() {
      return List.of(9, 1);
    }

    @Override
    public List<Integer> moves(List<Integer> heap) {
      return List.of(1, 2).subList(0, Math.min(2, heap.get(0)));
    }

    @Override
    public List<Integer> play(List<Integer> heap, Integer taken) {
      return List.of(heap.get(0) - taken, -heap.get(1));
    }

    @Override
    public boolean whiteToMove(List<Integer> heap) {
      return heap.get(1) > 0;
    }

    @Override
    public double evaluate(List<Integer> heap) {
      return heap.get(0) == 0 ? -1 : 0;
    }

    @Override
    public String show(List<Integer> heap) {
      return "|".repeat(heap.get(0));
    }

    @Override
    public Result search(List<Integer> heap, int depth) {
      return Result.of(heap.get(0) % losing == 0 ? -1 : 1);
    }
  }

  @Test
  void aCheckWhoseCasesCouldCatchNothingFails() {
    OwnGame<Integer, Integer> forced =
        new OwnGame<>() {
          @Override
          public Integer start() {
            return 300;
          }

          @Override
          public List<Integer> moves(Integer heap) {
            return heap == 0 ? List.of() : List.of(1);
          }

          @Override
          public Integer play(Integer heap, Integer taken) {
            return heap - taken;
          }

          @Override
          public boolean whiteToMove(Integer heap) {
            return heap % 2 == 0;
          }

          @Override
          public double evaluate(Integer heap) {
            return 0;
          }

          @Override
          public String show(Integer heap) {
            return heap.toString();
          }

          @Override
          public Result search(Integer heap, int depth) {
            return Result.of(0);
          }
        };

    assertThat(
            assertThrows(
                AssertionError.class, GameCheck.of(() -> forced).withCases(5)::assertPasses))
        .hasMessageStartingWith("Not judged: the game had no sharp case");
  }

  @Test
  void aRightSolverPassesAndAWrongOneFailsWithItsCase(@TempDir Path folder) throws Throwable {
    GameCheck right = GameCheck.of(() -> new Heap(3)).withCases(200);
    GameCheck wrong = GameCheck.of(() -> new Heap(4)).withSeed(5);
    right.assertPasses();
    String message = assertThrows(AssertionError.class, wrong::assertPasses).getMessage();
    assertThat(message)
        .startsWith("The promise 'witness' is broken (wrong-value).")
        .contains("returned 1, but only ");

    Files.writeString(folder.resolve("a.play"), message.substring(message.indexOf("search depth")));
    right.savedCases(folder).findFirst().orElseThrow().getExecutable().execute();
    assertThrows(
        AssertionError.class, wrong.savedCases(folder).findFirst().orElseThrow().getExecutable());
    Files.writeString(folder.resolve("a.play"), "search depth 1 after 3");
    assertThrows(
        TestAbortedException.class,
        wrong.savedCases(folder).findFirst().orElseThrow().getExecutable());
  }
}
