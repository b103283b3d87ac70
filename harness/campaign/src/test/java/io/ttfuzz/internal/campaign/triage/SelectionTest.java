package io.ttfuzz.internal.campaign.triage;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.game.Verdict;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private static final Subject TTM = new Subject("ttm", Promise.WITNESS, true, ".case", List.of());

  private record Seen(String variety, String text, CaseSize size) implements Failure {
    Seen(String variety) {
      this(variety, "", new CaseSize(1, 1, 0, ""));
    }

    @Override
    public Signature signature() {
      return new Signature(FailureKind.VALUE, Verdict.BRACKETED);
    }
  }

  @Property(seed = "1", tries = 200)
  void whatIsPickedFromTheWholeIsPickedFromAnyPart(@ForAll Random random, @ForAll boolean samples) {
    Selection whole = new Selection(samples);
    List<Selection> parts = Stream.generate(() -> new Selection(samples)).limit(3).toList();
    int shrunk = 0;
    for (long index = 0; index < 10_000_000_000L; index += 1 + random.nextLong(1 + index / 10)) {
      FuzzFailure failed = new FuzzFailure(index, TTM, "", new Seen(""), false);
      Selection.Pick pick = whole.pick(failed);
      assertThat(parts.get(random.nextInt(3)).pick(failed)).isGreaterThanOrEqualTo(pick);
      shrunk += pick == Selection.Pick.SHRINK ? 1 : 0;
    }
    assertThat(shrunk).isBetween(10, 20);
  }

  @Test
  void aFrequentVarietyHidesNoOther() {
    Selection selection = new Selection(false);
    List<Selection.Pick> picks =
        LongStream.range(0, 100)
            .mapToObj(
                index ->
                    selection.pick(
                        new FuzzFailure(
                            index, TTM, "", new Seen(index < 99 ? "common" : "rare"), false)))
            .toList();
    assertThat(picks).endsWith(Selection.Pick.NONE, Selection.Pick.SHRINK);
  }
}
