package io.ttfuzz.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.diagnose.Diagnosis;
import io.ttfuzz.internal.diagnose.Minimizer;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.judge.CaseFiles;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.testkit.Fixtures;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ShrinkQualityTest {
  @Test
  @Tag("slow")
  void ttmShrinksToFewSmallCases() {
    List<Case> minimal =
        Fixtures.findings(ttm(), Family.DEFAULT, 1, 100_000)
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

  private static Evidence minimize(String file) {
    Case source = CaseFiles.read(Fixtures.file(file), note -> {});
    Examiner ttm = ttm();
    return new Minimizer(new Diagnosis(ttm), null, () -> false)
        .minimize(source, ttm.violation(source))
        .evidence();
  }

  private static Examiner ttm() {
    return new Examiner(
        "ttm", Promise.BRACKET, Catalogue.named("ttm").newPlayer(), Catalogue::control);
  }
}
