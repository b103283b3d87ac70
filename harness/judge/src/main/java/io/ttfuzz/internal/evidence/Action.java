package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Entry;
import org.jspecify.annotations.Nullable;

/** Something that happened while a case ran. */
public sealed interface Action
    permits Frame, Action.Lookup, Action.Write, Action.Removal, Action.Wipe {
  /** A probe, with the write whose entry it found. */
  record Lookup(int node, @Nullable Write found) implements Action {}

  /** An entry going into the table: stored by a search, or injected by a step if there is none. */
  record Write(int node, Entry entry, int step, @Nullable Frame by) implements Action {}

  /** An entry leaving the table. */
  record Removal(int node) implements Action {}

  /** The table being emptied. */
  record Wipe() implements Action {}
}
