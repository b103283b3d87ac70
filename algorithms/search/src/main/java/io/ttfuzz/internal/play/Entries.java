package io.ttfuzz.internal.play;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;

/** An {@link Entry} packed in a long, so that tables and lookups allocate nothing. */
public final class Entries {
  /** Shallower than any entry, so that one comparison finds a hit. */
  public static final long NONE = 1L << 31;

  private static final Flag[] FLAGS = Flag.values();
  private static final int FLAG_BITS = 2;
  private static final int FLAG_MASK = (1 << FLAG_BITS) - 1;

  /** The deepest that an entry can say, either way. Every game is far shallower. */
  static final int DEEPEST = Integer.MAX_VALUE >> FLAG_BITS;

  private Entries() {}

  public static long pack(int value, int depth, Flag flag) {
    return ((long) value << Integer.SIZE)
        | Integer.toUnsignedLong((depth << FLAG_BITS) | (flag.ordinal() + 1));
  }

  public static long pack(Entry entry) {
    return pack(entry.value(), entry.depth(), entry.flag());
  }

  /** Returns the nearest depth that fits, since a user's search may store any. */
  public static int packable(int depth) {
    return Math.max(-DEEPEST, Math.min(DEEPEST, depth));
  }

  public static int value(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  public static int depth(long entry) {
    return (int) entry >> FLAG_BITS;
  }

  /** The depth must be {@linkplain #packable one that fits}, or an empty slot would pass. */
  public static boolean isDeepEnough(long entry, int depth) {
    return depth(entry) >= depth;
  }

  public static Flag flag(long entry) {
    return FLAGS[flagIndex(entry)];
  }

  public static boolean is(long entry, Flag flag) {
    return flagIndex(entry) == flag.ordinal();
  }

  public static Entry unpack(long entry) {
    return new Entry(value(entry), depth(entry), flag(entry));
  }

  static int flagIndex(long entry) {
    return ((int) entry & FLAG_MASK) - 1;
  }
}
