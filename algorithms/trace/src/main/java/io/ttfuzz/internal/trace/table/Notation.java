package io.ttfuzz.internal.trace.table;

import io.ttfuzz.internal.trace.read.Node;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** What the texts of positions mean. By default they mean themselves. */
public interface Notation {
  Notation PLAIN = new Notation() {};

  default void identify(Node node, Identity identity) {
    identity.ofPosition = hash(0, node.text, 0, node.length);
    identity.ofKey = identity.ofPosition;
    identity.progress = 0;
    identity.isUnderstood = false;
    identity.hasLateClock = false;
  }

  /** Returns a position with one word for each square, if its game is known. */
  default Optional<List<String>> squares(String position) {
    return Optional.empty();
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
