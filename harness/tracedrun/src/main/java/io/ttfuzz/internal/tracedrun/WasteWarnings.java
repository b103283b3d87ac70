package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.check.WasteCheck;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Warns of the waste that the lines of a table show, from the counts of any number of traces. */
record WasteWarnings(Map<String, Long> counts, Map<String, String> examples) {
  private static final int LEAST_TO_WARN = 100;

  /** As a part of the share that it uses of the entries past that edge. */
  private static final double LEAST_AT_THE_EDGE = 0.15;

  static Stream<String> names() {
    return Stream.concat(
        Stream.of(WasteCheck.EXACT_AS_BOUND),
        Stream.of(WasteCheck.Edge.values())
            .flatMap(edge -> Stream.of(edge.on(), edge.usedOn(), edge.past(), edge.usedPast())));
  }

  Stream<String> all() {
    return Stream.concat(
        ofExactResults().stream(),
        Stream.of(WasteCheck.Edge.values()).flatMap(edge -> of(edge).stream()));
  }

  private Optional<String> ofExactResults() {
    String place = examples.getOrDefault(WasteCheck.EXACT_AS_BOUND, "");
    return Optional.of(
            Text.format(
                "%s stored %,d exact results as mere bounds, and none as exact; look at whether it compares the value with an alpha that the moves have raised",
                place.isEmpty() ? "its table" : "the store at " + place,
                count(WasteCheck.EXACT_AS_BOUND)))
        .filter(any -> count(WasteCheck.EXACT_AS_BOUND) >= LEAST_TO_WARN);
  }

  private Optional<String> of(WasteCheck.Edge edge) {
    double usual = (double) count(edge.usedPast()) / (double) Math.max(1, count(edge.past()));
    return Optional.of(
            Text.format(
                "its lookup used only %,d of %,d entries whose bound was just %s; look for %s",
                count(edge.usedOn()),
                count(edge.on()),
                Text.label(edge),
                edge == WasteCheck.Edge.BETA ? "> in place of >=" : "< in place of <="))
        .filter(
            any ->
                count(edge.on()) >= LEAST_TO_WARN
                    && (double) count(edge.usedOn())
                        < LEAST_AT_THE_EDGE * usual * (double) count(edge.on()));
  }

  private long count(String name) {
    return counts.getOrDefault(name, 0L);
  }
}
