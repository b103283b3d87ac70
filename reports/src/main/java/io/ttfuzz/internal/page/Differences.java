package io.ttfuzz.internal.page;

import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;

/** Finds where the texts of two positions differ. */
public final class Differences {
  private static final int GAP = 4;

  /** A stretch of a text. */
  public record Piece(String text, boolean differs) {}

  private Differences() {}

  /** Cuts a text into the stretches that another has too, and those that it has not. */
  public static List<Piece> of(String text, String other) {
    BitSet marked = marks(text, other);
    List<Piece> pieces = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      int to = from;
      boolean differs = isMarked(text, from, marked);
      while (to < text.length() && isMarked(text, to, marked) == differs) {
        to = text.offsetByCodePoints(to, 1);
      }
      pieces.add(new Piece(text.substring(from, to), differs));
      from = to;
    }
    return pieces;
  }

  /** Lays texts side by side if they have several lines, and else one below the other. */
  public static String sideBySide(List<String> texts) {
    List<List<String>> columns = texts.stream().map(text -> text.lines().toList()).toList();
    int rows = columns.stream().mapToInt(List::size).max().orElse(0);
    if (rows <= 1 || texts.size() == 1) {
      return String.join("\n", texts);
    }
    int width = GAP + columns.get(0).stream().mapToInt(String::length).max().orElse(0);
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                columns.stream()
                    .map(
                        lines ->
                            Text.format(
                                "%-" + width + "s", row < lines.size() ? lines.get(row) : ""))
                    .collect(Collectors.joining())
                    .stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private static boolean isMarked(String text, int at, BitSet marked) {
    return !marked.get(at, text.offsetByCodePoints(at, 1)).isEmpty();
  }

  /** On boards that line up, a shortest edit would mark squares that have not changed. */
  private static BitSet marks(String text, String other) {
    BitSet marked = new BitSet();
    if (text.length() == other.length()) {
      IntStream.range(0, text.length())
          .filter(at -> text.charAt(at) != other.charAt(at))
          .forEach(marked::set);
      return marked;
    }
    new StringsComparator(text, other)
        .getScript()
        .visit(
            new CommandVisitor<>() {
              private int at;

              @Override
              public void visitKeepCommand(Character kept) {
                at++;
              }

              @Override
              public void visitDeleteCommand(Character deleted) {
                marked.set(at++);
              }

              @Override
              public void visitInsertCommand(Character inserted) {}
            });
    return marked;
  }
}
