package io.ttfuzz.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShrinkQualityTest {
  @Test
  void ttmShrinksToFewSmallCases() {
    List<Case> minimal =
        Fixtures.findings(Fixtures.examiner("ttm"), Family.DEFAULT, 1, 100_000)
            .limit(100)
            .map(Finding::source)
            .toList();
    assertThat(minimal).hasSize(100);
    assertThat(minimal.stream().mapToInt(source -> source.game().size()).sorted().toArray()[50])
        .isLessThanOrEqualTo(6);
    assertThat(Set.copyOf(minimal)).hasSizeLessThan(25);
  }

  @Test
  void everyFaultIsFoundForEverySeedAndShrinksSmall() {
    List<Integer> sizes = new ArrayList<>();
    for (BuiltIn fault :
        Catalogue.all().stream()
            .filter(
                search -> search.promise() == Promise.NONE && !search.traits().has(Feature.MATE))
            .toList()) {
      for (int seed = 1; seed <= 20; seed++) {
        Optional<Finding> first =
            Fixtures.findings(Fixtures.examiner(fault.name()), Family.DEFAULT, seed, 20_000)
                .findFirst();
        assertThat(first).as(fault.name()).isPresent();
        sizes.add(first.orElseThrow().game().size());
      }
    }
    assertThat(sizes).hasSize(240);
    assertThat(sizes.stream().sorted().toList().get(120)).isLessThanOrEqualTo(5);
  }

  @Test
  void thePapersCaseShrinksAndStaysOneCall() {
    Finding finding = minimize("paper/figure3a.case");
    assertThat(finding.game().size()).isLessThanOrEqualTo(12);
    assertThat(finding.source().steps()).singleElement().isInstanceOf(Step.Call.class);
    assertThat(finding.failure().signature())
        .isEqualTo(new Signature(Kind.VALUE, Verdict.BRACKETED));
  }

  @Test
  void anInjectedEntryGivesWayToARealSearch() {
    assertThat(Steps.injections(minimize("paper/figure3c.case").source())).isZero();
  }

  private static Finding minimize(String file) {
    Case source = CaseFiles.read(Fixtures.file(file));
    Examiner ttm = Fixtures.examiner("ttm");
    return new Minimizer(ttm, null, () -> false).minimize(source, ttm.failure(source));
  }
}
