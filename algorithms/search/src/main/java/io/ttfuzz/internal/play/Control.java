package io.ttfuzz.internal.play;

/** A sound search to show beside one that fails. */
public record Control(String name, Player player) {}
