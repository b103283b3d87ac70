package io.ttfuzz.internal.trace.rule;

/**
 * Two nodes whose keys and positions do not go together, by their numbers.
 *
 * @param isUnderstood whether their texts are known to hold all that a key may
 */
public record Clash(int first, int second, boolean isUnderstood) {}
