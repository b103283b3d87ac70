package io.ttfuzz.internal.casefile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a game's root, and the colours that its file left out. */
final class Colouring {
  private final int[][] children;
  private final int[][] parents;
  private final List<Integer> parentless = new ArrayList<>();

  Colouring(int[][] children) {
    this.children = children;
    int[] counts = new int[children.length];
    Arrays.stream(children).flatMapToInt(Arrays::stream).forEach(child -> counts[child]++);
    IntStream.range(0, counts.length).filter(node -> counts[node] == 0).forEach(parentless::add);
    parents = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int node = 0; node < children.length; node++) {
      for (int child : children[node]) {
        parents[child][--counts[child]] = node;
      }
    }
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
      for (int[] neighbours : List.of(parents[node], children[node])) {
        for (int neighbour : neighbours) {
          if (colours[neighbour] == 0) {
            colours[neighbour] = -colours[node];
            open.add(neighbour);
          }
        }
      }
    }
  }
}
