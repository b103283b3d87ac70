package io.ttfuzz.internal.trace.hits;

import io.ttfuzz.internal.trace.read.BadLineException;
import io.ttfuzz.internal.trace.read.Fields;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Notation;
import io.ttfuzz.internal.trace.table.PerfectTable;
import java.util.BitSet;

/** The positions that the game has been in, which a table may hold as draws. */
public final class GameHistory {
  private final Notation notation;
  private final PerfectTable table;

  /** The rows of the game that is being searched. */
  private final BitSet present = new BitSet();

  /** Those of any game since the table was emptied, since such entries outlive a take-back. */
  private final BitSet any = new BitSet();

  private boolean hasSearched;

  public GameHistory(Notation notation, PerfectTable table) {
    this.notation = notation;
    this.table = table;
  }

  /** Takes a line {@code ttf played}. Those before one search make its game. */
  public void read(Fields fields) throws BadLineException {
    Node node = new Node(null);
    Identity position = new Identity();
    fields.position(node);
    notation.identify(node, position);
    if (hasSearched) {
      present.clear();
    }
    hasSearched = false;
    int row = table.rowOf(position);
    if (row != PerfectTable.NONE) {
      present.set(row);
      any.set(row);
    }
  }

  /** A search that gives up mostly returns 0, and an old game must not excuse that entry. */
  public void left(Node node, int position) {
    hasSearched = true;
    if (node.mark == Node.Mark.STOPPED && position != PerfectTable.NONE) {
      any.clear(position);
    }
  }

  public void clear() {
    present.clear();
    any.clear();
  }

  public boolean backs(Hit hit) {
    return hit.value() == 0 && (present.get(hit.position()) || any.get(hit.position()));
  }
}
