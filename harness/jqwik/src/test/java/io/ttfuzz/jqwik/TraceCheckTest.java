package io.ttfuzz.jqwik;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.search.OwnGame;
import io.ttfuzz.search.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraceCheckTest {
  /** A heap from which 1 to 3 are taken, searched in full. */
  private static final class Heap implements OwnGame<Integer, Integer> {
    private final Map<Integer, int[]> table = new HashMap<>();
    private final int slack;

    Heap(int slack) {
      this.slack = slack;
    }

    int value(int heap, int depth) {
      return Trace.node(
          depth,
          -99,
          99,
          heap + 1L,
          () -> "heap " + heap,
          () -> {
            int[] entry = table.get(heap);
            Trace.now(depth, -99, 99);
            if (entry != null && entry[0] + slack >= depth) {
              return Trace.hit(entry[1]);
            }
            int best =
                moves(depth == 0 ? 0 : heap).stream()
                    .mapToInt(move -> -value(heap - move, depth - 1))
                    .max()
                    .orElse(heap % 7);
            table.put(heap, new int[] {depth, best});
            return best;
          });
    }

    @Override
    public Integer start() {
      return 300;
    }

    @Override
    public List<Integer> moves(Integer heap) {
      return List.of(1, 2, 3).subList(0, Math.min(3, heap));
    }

    @Override
    public Integer play(Integer heap, Integer move) {
      return heap - move;
    }

    @Override
    public boolean whiteToMove(Integer heap) {
      return true;
    }

    @Override
    public double evaluate(Integer heap) {
      return heap % 7;
    }

    @Override
    public String show(Integer heap) {
      return "heap " + heap;
    }

    @Override
    public void forget() {
      table.clear();
    }

    @Override
    public Result search(Integer heap, int depth) {
      return Result.of(value(heap, depth));
    }

    @Override
    public boolean prunes() {
      return true;
    }
  }

  @Test
  void aSoundTablePassesAndABugIsNamedWithItsNodes() {
    TraceCheck.assertPasses(() -> new Heap(0).value(40, 9));
    assertThatThrownBy(() -> TraceCheck.assertPasses(() -> new Heap(1).value(40, 9)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("wrong-depth", "What to change", "ttf hit");
  }

  @Test
  void aBadStoreIsNamedWithItsLine() {
    assertThatThrownBy(
            () ->
                TraceCheck.assertPasses(
                    () -> Trace.node(2, 0, 1, 7, () -> "a", () -> storesTooDeep())))
        .hasMessageContainingAll(
            "stored-too-deep",
            "In the store at TraceCheckTest.java:",
            "| store(3); // Too deep.",
            "ttf store");
  }

  private static int storesTooDeep() {
    Trace.now(2, 0, 1);
    store(2);
    IntStream.range(0, 20).forEach(each -> Trace.stored(7, 0, 2, Trace.Bound.LOWER, 5, 0));
    Trace.node(1, -1, 0, 8, () -> "b", () -> -5);
    store(3); // Too deep.
    return 5;
  }

  private static void store(int depth) {
    Trace.stored(7, 0, depth, Trace.Bound.LOWER, 5, 0);
  }

  @Test
  void aTraceWithoutAHitDoesNotPass() {
    assertThatThrownBy(() -> TraceCheck.assertPasses(() -> {}))
        .hasMessageContaining("never called Trace.node");
    assertThatThrownBy(() -> TraceCheck.assertPasses(() -> new Heap(0).value(40, 1)))
        .hasMessageContainingAll("Not judged", "ttf hit");
  }

  @Test
  void aGameIsJudgedByItsTraceToo() {
    GameCheck.of(() -> new Heap(0)).withCases(20).assertPasses();
    assertThatThrownBy(() -> GameCheck.of(() -> new Heap(1)).withCases(20).assertPasses())
        .hasMessageContainingAll("wrong-depth", "search depth");
  }
}
