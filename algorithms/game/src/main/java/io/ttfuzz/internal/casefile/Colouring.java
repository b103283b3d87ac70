package io.ttfuzz.internal.casefile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a game's root, and the colours that its file left out. */
final class Colouring {
  private final List<List<Integer>> neighbours = new ArrayList<>();
  private final List<Integer> parentless = new ArrayList<>();

  Colouring(int[][] children) {
    BitSet hasParent = new BitSet();
    for (int node = 0; node < children.length; node++) {
      neighbours.add(new ArrayList<>());
    }
    for (int node = 0; node < children.length; node++) {
      for (int child : children[node]) {
        neighbours.get(node).add(child);
        neighbours.get(child).add(node);
        hasParent.set(child);
      }
    }
    IntStream.range(0, children.length)
        .filter(node -> !hasParent.get(node))
        .forEach(parentless::add);
  }

  int root() {
    return parentless.size() == 1 ? parentless.get(0) : 0;
  }

  /** Replaces each 0. Colours that clash are left for the game's own check to name. */
  void complete(int[] colours) {
    startWhite(root(), colours);
    for (int node = 0; node < colours.length; node++) {
      spread(node, colours);
    }
    for (int node : parentless) {
      startWhite(node, colours);
    }
    for (int node = 0; node < colours.length; node++) {
      startWhite(node, colours);
    }
  }

  private void startWhite(int node, int[] colours) {
    if (colours[node] == 0) {
      colours[node] = 1;
      spread(node, colours);
    }
  }

  private void spread(int start, int[] colours) {
    if (colours[start] == 0) {
      return;
    }
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int node = open.remove();
      for (int neighbour : neighbours.get(node)) {
        if (colours[neighbour] == 0) {
          colours[neighbour] = -colours[node];
          open.add(neighbour);
        }
      }
    }
  }
}
