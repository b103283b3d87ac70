package io.ttfuzz.internal.trace.judgement;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A sentence of evidence. Each kind of case has its own words for where a node is.
 *
 * @param parts texts and {@link NodePlace}s
 */
public record Sentence(List<Serializable> parts) implements Serializable {
  public static Sentence of(Serializable... parts) {
    return new Sentence(List.of(parts));
  }

  public String in(Function<NodePlace, String> where) {
    return parts.stream()
        .map(part -> part instanceof NodePlace place ? where.apply(place) : part.toString())
        .collect(Collectors.joining());
  }
}
