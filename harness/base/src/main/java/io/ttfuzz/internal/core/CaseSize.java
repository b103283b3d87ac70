package io.ttfuzz.internal.core;

/** The size of a case, and that in its own words, such as "3 men, 2 calls". */
public record CaseSize(int nodes, int steps, int injections, String words) {}
