package io.ttfuzz.internal.trace.table;

import io.ttfuzz.internal.trace.read.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What is kept for each open node. It is used again by the next node at the same level. */
public final class PerLevel<T> {
  private final List<T> kept = new ArrayList<>();
  private final Supplier<T> maker;

  public PerLevel(Supplier<T> maker) {
    this.maker = maker;
  }

  public void forEach(Consumer<T> action) {
    kept.forEach(action);
  }

  public T of(Node node) {
    while (kept.size() <= node.level) {
      kept.add(maker.get());
    }
    return kept.get(node.level);
  }
}
