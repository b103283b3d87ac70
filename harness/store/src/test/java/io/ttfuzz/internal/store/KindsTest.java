package io.ttfuzz.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.kind.Kinds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindsTest {
  @ParameterizedTest
  @CsvSource({
    "a:b, a:c, true",
    "a:b-store, a:b-lookup, true",
    "a:b, a:b, false",
    "a:b, a:b-store, false",
    "a:b, a:group, false",
    "a:group, a:other-group, false"
  })
  void twoCausesAreOfDifferentBugsOnlyIfEachNamesOneAndNeitherHoldsTheOther(
      String one, String other, boolean differ) {
    assertThat(Kinds.nameDifferentBugs(one, other)).isEqualTo(differ);
    assertThat(Kinds.nameDifferentBugs(other, one)).isEqualTo(differ);
  }
}
