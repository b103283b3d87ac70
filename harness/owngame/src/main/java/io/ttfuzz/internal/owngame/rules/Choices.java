package io.ttfuzz.internal.owngame.rules;

import java.io.Serializable;
import java.util.List;

/**
 * A position's eval as the adapter gives it, and its moves, sorted since they may come shuffled.
 */
public record Choices(double eval, List<String> moves) implements Serializable {}
