package io.ttfuzz.internal.uci.script;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@code position} and its {@code go}, as far as they can be sent without knowing the game. */
public interface UciCall extends Serializable {
  Pattern NODES = Pattern.compile("nodes ([0-9]+)");

  /** Returns the commands for options and new games that come first. */
  List<String> before();

  String positionCommand();

  /** Returns the depth asked for, or 0. */
  int depth();

  /** Returns the other words of {@code go}, such as {@code nodes 50}. */
  String otherLimits();

  /** Tells whether the case itself ends the search with {@code stop}. */
  boolean thenStop();

  /** Returns after how many nodes of a trace it does so, or 0 to go by the clock. */
  int stopAfter();

  /** Returns how long its own limits let the engine think. It is zero without a clock. */
  default Duration clock() {
    return Duration.ZERO;
  }

  /** Returns the positions of the game so far, if they are known. The last is the one to search. */
  default List<?> game() {
    return List.of();
  }

  /** Returns the number of its limit {@code nodes}, or 0. */
  default long nodes() {
    Matcher limit = NODES.matcher(otherLimits());
    return limit.find() ? Long.parseLong(limit.group(1)) : 0;
  }

  default String goCommand() {
    return "go"
        + (depth() > 0 ? " depth " + depth() : "")
        + (otherLimits().isEmpty() ? "" : " " + otherLimits());
  }

  /** Returns its lines in a file. Finding ids hash these. */
  default String lines() {
    return Stream.of(
            before().stream(),
            Stream.of(positionCommand(), goCommand()),
            Stream.of(stopAfter() > 0 ? "stop after " + stopAfter() + " nodes" : "stop")
                .filter(any -> thenStop()))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
