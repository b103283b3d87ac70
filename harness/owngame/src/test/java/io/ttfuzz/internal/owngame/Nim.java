package io.ttfuzz.internal.owngame;

import io.ttfuzz.search.OwnGame;
import java.util.List;

/**
 * Up to three counters are taken from a heap, and who takes the last one wins. A position is the
 * heap and the side.
 */
class Nim implements OwnGame<List<Integer>, Integer> {
  private final int counters;

  Nim(int counters) {
    this.counters = counters;
  }

  @Override
  public List<Integer> start() {
    return List.of(counters, 1);
  }

  @Override
  public List<Integer> moves(List<Integer> heap) {
    return List.of(1, 2, 3).subList(0, Math.min(3, heap.get(0)));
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
    return heap.get(0).toString();
  }

  @Override
  public void forget() {}

  @Override
  public Object key(List<Integer> heap) {
    return heap;
  }

  @Override
  public Result search(List<Integer> heap, int depth) {
    return Result.of(heap.get(0) % 4 == 0 ? -1 : 1);
  }
}
