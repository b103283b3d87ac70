package io.ttfuzz.internal.casefile;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.GameShapeException;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The node lines of a case file. They refer to each other, so they are read once all are known. */
final class NodeLines {
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private int root;

  void add(Line line) {
    String name = line.words().get(0);
    Integer earlier = numbers.putIfAbsent(name, lines.size());
    if (earlier != null) {
      throw line.error(
          "duplicate node " + Text.quote(name) + ", first on line " + lines.get(earlier).number());
    }
    if (lines.size() == Limits.NODES) {
      throw line.error(Text.format("more nodes than the limit of %,d", Limits.NODES));
    }
    lines.add(line);
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  boolean has(String name) {
    return numbers.containsKey(name);
  }

  int number(Line user, String name) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw user.error("unknown node " + Text.quote(name));
    }
    return number;
  }

  /** Returns the root, once {@link #toGame} has found it. */
  int root() {
    return root;
  }

  FlatGame toGame(List<Line> markLines, boolean scoresMates) {
    int size = lines.size();
    int[] evals = new int[size];
    int[] colours = new int[size];
    int[][] children = new int[size][];
    for (int node = 0; node < size; node++) {
      Line line = lines.get(node);
      evals[node] = eval(line);
      colours[node] = line.words().size() > 2 ? colour(line.words().get(2)) : 0;
      children[node] =
          line.words().stream()
              .skip(colours[node] == 0 ? 2 : 3)
              .mapToInt(name -> number(line, name))
              .toArray();
    }
    Colouring colouring = new Colouring(children);
    root = colouring.root();
    colouring.complete(colours);

    FlatGame game =
        new FlatGame(size, Arrays.stream(children).mapToInt(moves -> moves.length).sum());
    for (int node = 0; node < size; node++) {
      game.addNode(colours[node], evals[node]);
      for (int child : children[node]) {
        game.addMove(child);
      }
    }
    game.setNames(lines.stream().map(line -> line.words().get(0)).toList());
    markLines.forEach(new Marks(this, game)::apply);
    if (scoresMates) {
      game.scoreMates();
    }
    try {
      return game.freeze();
    } catch (GameShapeException e) {
      throw lines.get(e.node()).error(String.valueOf(e.getMessage()));
    }
  }

  private static int eval(Line line) {
    String name = Text.quote(line.words().get(0));
    if (line.words().size() < 2) {
      throw line.error("node " + name + " has no eval; a node is NAME EVAL [W|B] CHILD...");
    }
    int eval = line.integer("the eval of " + name, line.words().get(1));
    if (Math.abs(eval) == INFINITY) {
      throw line.error("the eval of " + name + " must lie strictly inside infinity, which is 10^9");
    }
    return eval;
  }

  /** Returns the colour that a word in third place gives, or 0 if it is a child. */
  private int colour(String word) {
    if (has(word) && !word.equals("W") && !word.equals("B")) {
      return 0;
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "w", "white" -> 1;
      case "b", "black" -> -1;
      default -> 0;
    };
  }
}
