package io.ttfuzz.internal.trace.rule;

import java.util.List;

/**
 * What the keys of a trace have shown.
 *
 * @param oneKey the first few pairs of positions with one key
 * @param twoKeys the first few pairs of keys of one position
 * @param collisions how many of all the keys so far are shared
 * @param strayKeys how often a position came again with another key
 * @param repeats how often it came with the same
 * @param keys how many different keys there have been so far
 * @param bits how many bits of them vary
 */
public record KeyFacts(
    List<Clash> oneKey,
    List<Clash> twoKeys,
    long collisions,
    long strayKeys,
    long repeats,
    long keys,
    int bits) {}
