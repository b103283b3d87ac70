package io.ttfuzz.internal.uci.judge;

/**
 * The entry of the table that has hidden a repetition.
 *
 * @param isOfRepeatedPosition whether the lookup came before the test for repetition. Otherwise the
 *     search was cut off above the repeated position
 * @param evidence a sentence on how that is known
 */
public record Hider(boolean isOfRepeatedPosition, String evidence) {}
