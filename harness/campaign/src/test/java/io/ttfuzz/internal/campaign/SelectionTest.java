package io.ttfuzz.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SelectionTest {
  private static final Signature SIGNATURE = new Signature(Kind.VALUE, Verdict.BRACKETED);

  @Property(seed = "1", tries = 200)
  void whatIsPickedFromTheWholeIsPickedFromAnyPart(@ForAll Random random) {
    Selection whole = new Selection(List.of(new Subject("ttm", Promise.BRACKET, false)));
    List<Selection> parts =
        Stream.generate(() -> new Selection(List.of(new Subject("ttm", Promise.BRACKET, false))))
            .limit(3)
            .toList();
    int picks = 0;
    for (long index = 0; index < 10_000_000_000L; index += 1 + random.nextLong(1 + index / 10)) {
      boolean inPart = parts.get(random.nextInt(3)).picks(index, 0, SIGNATURE, false);
      if (whole.picks(index, 0, SIGNATURE, false)) {
        assertThat(inPart).isTrue();
        picks++;
      }
    }
    assertThat(picks).isBetween(10, 20);
  }
}
