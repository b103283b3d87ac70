package io.ttfuzz.internal.owngame.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.remote.QuotedWord;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbilitiesTest {
  private static Abilities besideUndo(String method) {
    return Abilities.of(List.of("undo", "method", QuotedWord.of(method)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"serach", "seach", "Search", "searh", "seatch", "kye", "Key"})
  void aMisspeltMethodIsNamed(String method) {
    assertThatThrownBy(() -> besideUndo(method))
        .hasMessageStartingWith("the adapter has a method '" + method + "' and none called");
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "search2", "research", "reach", "keys", "hey", "chaser"})
  void anotherMethodIsNone(String method) {
    assertThat(besideUndo(method).searches()).isFalse();
  }
}
