package io.ttfuzz.internal.tracedrun.chess;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.page.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A board for the template, White at the bottom. The men are paths, so no font is needed. */
public record Diagram(String description, List<Man> men, List<Arrow> arrows, List<Square> marked) {
  private static final int SIZE = 40;
  private static final String BASE = "M10 31h20v4H10z";
  private static final Map<Character, String> SHAPES =
      Map.of(
          'k',
              "M18.5 3h3v3h3v3h-3v5c7-4 13 0 11 6-1 3-4 6-5 9h-15c-1-3-4-6-5-9-2-6 4-10 11-6V9h-3V6h3z",
          'q', "M12 29 5 11l9 9 1-14 5 13 5-13 1 14 9-9-7 18z",
          'r', "M11 7h4v3h3V7h4v3h3V7h4v7l-3 2v10l2 3H12l2-3V16l-3-2z",
          'b',
              "M20 5c2 0 3 2 2 4 7 5 7 12 3 16l2 4H13l2-4c-4-4-4-11 3-16-1-2 0-4 2-4zM20 14v8M16.5 18h7",
          'n', "M13 29c0-5 5-7 6-12-3 2-5 2-7 5l-4-3c2-4 4-8 8-10l1-4 3 3c8 1 11 10 9 21z",
          'p',
              "M20 9a4.5 4.5 0 0 1 3 8l2 2-2 1c0 4 2 7 4 9H13c2-2 4-5 4-9l-2-1 2-2a4.5 4.5 0 0 1 3-8z");

  record Man(int x, int y, boolean white, String path) {}

  record Arrow(int fromX, int fromY, int toX, int toY) {}

  record Square(int x, int y) {}

  /** Draws a position as SVG, with a move on it if there is one. */
  public static String svg(Position position, @Nullable ChessMove move) {
    return svg(position, move, position);
  }

  /** The same, with the squares marked on which another position differs. */
  public static String svg(Position position, @Nullable ChessMove move, Position other) {

    List<Man> men = new ArrayList<>();
    for (int square = 0; square < 64; square++) {
      char man = position.at(square);

      if (man != Men.NONE) {
        men.add(new Man(x(square), y(square), Men.isWhite(man), SHAPES.get(Men.kind(man)) + BASE));
      }
    }

    List<Arrow> arrows =
        Stream.ofNullable(move)
            .map(
                each ->
                    new Arrow(
                        x(each.from()) + SIZE / 2,
                        y(each.from()) + SIZE / 2,
                        x(each.to()) + SIZE / 2,
                        y(each.to()) + SIZE / 2))
            .toList();
    List<Square> marked =
        IntStream.range(0, 64)
            .filter(square -> position.at(square) != other.at(square))
            .mapToObj(square -> new Square(x(square), y(square)))
            .toList();
    return Templates.render(
        Diagram.class, "board.svg", new Diagram(position.toString(), men, arrows, marked));
  }

  private static int x(int square) {
    return SIZE * (square % 8);
  }

  private static int y(int square) {
    return SIZE * (7 - square / 8);
  }
}
