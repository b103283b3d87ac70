package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.judge.CaseFiles;
import io.ttfuzz.internal.testkit.Fixtures;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ShrinkQualityTest {
  private final Explained ttm = Explained.builtIn("ttm");

  @Test
  @Tag("slow")
  void ttmShrinksToFewSmallCases() {
    List<Case> minimal =
        ttm.failures(Family.DEFAULT, 1, 100_000)
            .map(ttm::minimized)
            .limit(100)
            .map(found -> found.evidence().source())
            .toList();
    assertThat(minimal).hasSize(100);
    assertThat(minimal.stream().mapToInt(source -> source.game().size()).sorted().toArray()[50])
        .isLessThanOrEqualTo(6);
    assertThat(Set.copyOf(minimal)).hasSizeLessThan(25);
  }

  @Test
  void thePapersCaseShrinksAndStaysOneCall() {
    Evidence evidence = minimize("paper/figure3a.case");
    assertThat(evidence.game().size()).isLessThanOrEqualTo(12);
    assertThat(evidence.source().steps()).singleElement().isInstanceOf(Step.Call.class);
    assertThat(evidence.violation().signature())
        .isEqualTo(new Signature(FailureKind.VALUE, Verdict.BRACKETED));
  }

  @Test
  void anInjectedEntryGivesWayToARealSearch() {
    assertThat(Steps.injections(minimize("paper/figure3c.case").source().steps())).isZero();
  }

  private Evidence minimize(String file) {
    Case source = CaseFiles.read(Fixtures.file(file));
    return ttm.minimized(ttm.failure(source)).evidence();
  }
}
