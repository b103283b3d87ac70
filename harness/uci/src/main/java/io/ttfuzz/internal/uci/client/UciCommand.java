package io.ttfuzz.internal.uci.client;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;

/**
 * How to start a chess engine.
 *
 * @param options the user's, each {@code NAME=VALUE}, or {@code NAME} for a button
 * @param callTimeout how long a search may take before it gets {@code stop}
 */
public record UciCommand(String line, List<String> options, Duration callTimeout)
    implements Serializable {}
