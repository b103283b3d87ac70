package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.table.ValueScale;

/** Says what a store or an entry holds. */
public final class LineWords {
  private LineWords() {}

  public static String of(TableLine line, ValueScale scale) {
    return (line.bounds() == 0
            ? "no value"
            : scale.words(line.value(), line.bounds(), 0) + " for depth " + line.depth())
        + (line.move().isEmpty() ? "" : ", with the move " + line.move());
  }

  public static String withKey(TableLine line, ValueScale scale) {
    return of(line, scale) + (line.hasKey() ? ", under the key " + line.keyText() : "");
  }

  /** Returns it on a scale whose mates count from the node, as a table's do. */
  public static Flaw.Row row(String title, Node node, TableLine line, ValueScale scale) {
    return new Flaw.Row(
        title,
        node.number,
        "has " + of(line, scale),
        line.bounds() == 0 ? Double.NaN : line.value(),
        line.bounds(),
        true,
        false);
  }

  public static String window(Node node) {
    return Text.format(
        "at ply %d with depth %d left and the window %s to %s",
        node.ply, node.depth, Text.number(node.alpha), Text.number(node.beta));
  }
}
