package io.ttfuzz.game;

import java.io.Serializable;

/**
 * A transposition-table entry.
 *
 * @param value the value for the side to move
 * @param depth the depth of the search that the entry stands for
 * @param flag whether the value is exact or a bound
 */
public record Entry(int value, int depth, Flag flag) implements Serializable {}
