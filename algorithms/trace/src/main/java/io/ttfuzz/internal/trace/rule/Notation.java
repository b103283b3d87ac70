package io.ttfuzz.internal.trace.rule;

import io.ttfuzz.internal.trace.read.Node;
import java.nio.ByteBuffer;
import java.util.List;

/** What the texts of positions mean. By default they mean themselves. */
public interface Notation {
  Notation PLAIN = new Notation() {};

  /** What a node's position is known by. Each is a hash. */
  final class Identity {
    /** Equal where a table may take one position for the other. */
    public long ofPosition;

    /** Equal where the keys must be. */
    public long ofKey;

    /**
     * Unless it is 0, a key may also count the moves since this last changed, which the text does
     * not say.
     */
    public long progress;

    /** Whether the text is known to hold all that a key may. */
    public boolean isUnderstood;

    /**
     * Whether a table may mix a count of moves into its key here, which the printed key can lack.
     */
    public boolean mayMixKey;
  }

  default void identify(Node node, Identity identity) {
    identity.ofPosition = hash(0, node.text, 0, node.length);
    identity.ofKey = identity.ofPosition;
    identity.progress = 0;
    identity.isUnderstood = false;
    identity.mayMixKey = false;
  }

  /**
   * Returns a position in each form in which its mirror image may be looked for: one word for each
   * square.
   */
  default List<List<String>> squares(String position) {
    return Mirrors.squaresIn(position);
  }

  /** Goes on from one hash over some more bytes. */
  static long hash(long start, byte[] bytes, int from, int to) {
    ByteBuffer words = ByteBuffer.wrap(bytes);
    long hash = mix(start + to - from);
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      hash = mix(hash ^ words.getLong(at));
    }
    long rest = 0;
    for (; at < to; at++) {
      rest = rest << 8 | (bytes[at] & 0xFF);
    }
    return mix(hash ^ rest);
  }

  static long mix(long bits) {
    long mixed = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
    return mixed ^ mixed >>> 31;
  }
}
