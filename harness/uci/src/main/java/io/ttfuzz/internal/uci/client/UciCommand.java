package io.ttfuzz.internal.uci.client;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;

/**
 * How to start an engine.
 *
 * @param options the user's, each {@code NAME=VALUE}, or {@code NAME} for a button
 * @param callTimeout how long a search may take before it gets {@code stop}
 */
public record UciCommand(Protocol protocol, String line, List<String> options, Duration callTimeout)
    implements Serializable {
  public UciCommand(String line, List<String> options, Duration callTimeout) {
    this(Protocol.UCI, line, options, callTimeout);
  }

  /** Tells whether the user has set a variant other than chess. */
  public boolean setsVariant() {
    return options.stream()
        .anyMatch(
            option -> option.matches("(?i)\\s*UCI_Variant\\s*=(?!\\s*(chess|standard)\\s*$).*"));
  }
}
