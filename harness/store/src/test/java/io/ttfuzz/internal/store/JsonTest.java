package io.ttfuzz.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  record Part(long count, Map<String, String> examples) {}

  @Test
  void aSumDoesNotDependOnTheOrderOfItsParts() {
    Part one = new Part(1, Map.of("both", "b", "first", "z"));
    Part other = new Part(2, Map.of("both", "a"));
    assertThat(Json.sum(one, other, Part.class))
        .isEqualTo(Json.sum(other, one, Part.class))
        .isEqualTo(new Part(3, Map.of("both", "a", "first", "z")));
  }
}
