package io.ttfuzz.internal.tracedrun.chess;

import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Notation;

/**
 * Knows the FEN of a variant, or an SFEN, without its counters. A key may hold those all the same.
 * Without rules, nothing tells whether an en passant square matters, so that counts as one of them.
 */
final class VariantFen {
  private static final int LEAST_RANKS = 3;

  /** The places of the fields, from 0. In an SFEN the last is the number of the move. */
  private static final int RIGHTS = 2;

  private static final int EN_PASSANT = 3;

  private VariantFen() {}

  /** Tells whether a node has such a text, and then fills its identity in. */
  static boolean identify(Node node, Identity identity) {
    byte[] text = node.text;
    int end = ChessNotation.endOfField(text, -1, node.length);
    if (!isBoard(text, end)
        || end + 3 >= node.length
        || "wbr".indexOf(text[end + 1]) < 0
        || text[end + 2] != ' ') {
      return false;
    }
    int from = end + 2;
    end = ChessNotation.endOfField(text, from, node.length);
    if (isCounter(text, from + 1, end) || end == node.length) {
      return false;
    }
    long position = Notation.hash(0, text, 0, end);
    int counters = 0;
    boolean isLate = false;
    for (int field = RIGHTS + 1; end < node.length; field++) {
      from = end;
      end = ChessNotation.endOfField(text, from, node.length);
      if (isCounter(text, from + 1, end)) {
        isLate |= counters++ == 0 && field > EN_PASSANT && end - from > 2;
      } else if (field != EN_PASSANT) {
        position = Notation.hash(position, text, from, end);
      }
    }
    identity.ofPosition = position;
    identity.ofKey = Notation.hash(0, text, 0, node.length);
    identity.progress = 0;
    identity.isUnderstood = false;
    identity.hasLateClock = isLate;
    return counters > 0;
  }

  /** Only a FEN counts its empty squares. */
  private static boolean isBoard(byte[] text, int end) {
    int ranks = 1;
    boolean hasRun = false;
    for (int at = 0; at < end; at++) {
      ranks += text[at] == '/' ? 1 : 0;
      hasRun |= isCounter(text, at, at + 1);
    }
    return ranks >= LEAST_RANKS && hasRun;
  }

  private static boolean isCounter(byte[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at == to && to > from;
  }
}
