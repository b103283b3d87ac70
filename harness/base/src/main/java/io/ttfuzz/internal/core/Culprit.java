package io.ttfuzz.internal.core;

import java.io.Serializable;

/**
 * Where in a user's program a trace shows a bug to be. Lines move as the user edits, so a place
 * tells bugs apart only within one run.
 *
 * @param phase search, store, table or lookup; empty if that is unknown
 * @param place where a store was called, such as search.c:629; else empty
 */
public record Culprit(String phase, String place) implements Serializable {
  public static final Culprit UNKNOWN = new Culprit("", "");
}
