package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.owngame.script.Moves;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What was seen at the end of some moves. It has choices if those were asked for. */
public record Visit(Moves moves, PositionView view, @Nullable Choices choices)
    implements Serializable {}
