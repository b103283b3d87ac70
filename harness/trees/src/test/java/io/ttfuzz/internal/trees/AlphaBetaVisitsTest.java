package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.testkit.Fixtures;
import org.junit.jupiter.api.Test;

class AlphaBetaVisitsTest {
  @Test
  void countsAsTheCataloguesAlphaBetaDoes() {
    Examiner alphaBeta = Explained.builtIn("negamax-fail-soft").examiner();
    Fixtures.cases(Family.DEFAULT, 1, 300)
        .forEach(
            source -> {
              long visits =
                  alphaBeta.evidence(source).recording().calls().stream()
                      .mapToLong(call -> call.subtree().size())
                      .sum();
              assertThat(AlphaBetaVisits.visits(new FlatCase().load(source))).isEqualTo(visits);
            });
  }
}
