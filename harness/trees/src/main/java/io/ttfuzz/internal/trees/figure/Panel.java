package io.ttfuzz.internal.trees.figure;

import java.util.List;
import java.util.stream.Stream;

/** One drawing, with the lines below its title. */
public record Panel(String title, List<String> lines, Layout layout) {
  public List<String> caption() {
    return Stream.concat(Stream.of(title), lines.stream()).toList();
  }
}
