package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A node that has been entered. The reader uses it again once it has been left. */
public final class Node {
  public enum Mark {
    WHOLE,
    STOPPED,
    PARTIAL
  }

  /** Its place among the open nodes, from 0. */
  public final int level;

  /** The open node that it was entered from. */
  public final @Nullable Node outer;

  /** How many nodes were entered before it. */
  public int number;

  public long line;

  /** How many searches from the root have ended before its own. */
  public int call;

  public int ply;
  public int enterDepth;
  public double enterAlpha;
  public double enterBeta;

  /** These three are those of its latest {@code now}, or else of its {@code enter}. */
  public int depth;

  public double alpha;
  public double beta;

  /** The greatest depth that it has said. */
  public int ownDepth;

  /** The greatest of that and each child's depth plus one. */
  public int resultDepth;

  public boolean saidNow;

  /**
   * The least and the most that its entry has shown it to be worth, if it narrows its window so.
   */
  public double floor;

  public double ceiling;
  public int children;

  /** How many digits its key has, or 0 without one. */
  public int keyDigits;

  public long key;

  /** NaN unless the table has cut it off. */
  public double hit;

  /** NaN if it has given up without one. */
  public double value;

  public Mark mark = Mark.WHOLE;

  /** Its position in UTF-8, up to {@link #length}. */
  public byte[] text = new byte[96];

  public int length;

  public Node(@Nullable Node outer) {
    this.outer = outer;
    level = outer == null ? 0 : outer.level + 1;
  }

  /** Returns the node whose move led here. One that is entered again at the same ply has none. */
  public @Nullable Node parent() {
    return outer != null && outer.ply < ply ? outer : null;
  }

  public boolean hasHit() {
    return !Double.isNaN(hit);
  }

  public String position() {
    return new String(text, 0, length, UTF_8);
  }

  /** Says which node it is, as part of a sentence. */
  String quoted() {
    return Text.quote(position()) + " at ply " + ply;
  }

  boolean hasPositionOf(Node other) {
    return Arrays.equals(text, 0, length, other.text, 0, other.length);
  }
}
