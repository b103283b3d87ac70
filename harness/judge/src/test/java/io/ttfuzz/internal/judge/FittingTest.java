package io.ttfuzz.internal.judge;

import static io.ttfuzz.game.Game.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittingTest {
  private static final String GAME = "a 1 W b c\nb 2 B\nc 3 B d\nd 4 W\n";
  private static final String MARKS = "@mate b\n@capture c d\n";

  @Test
  void aPlainSearchGetsAPlainGameAndNoMateValues() {
    Fitting fitting =
        fitting(
            Features.NONE,
            GAME
                + MARKS
                + "@store a value=M1 depth=1 flag=exact\n@store d value=4 depth=0 flag=exact\n@search a alpha=M3 beta=M1");
    assertThat(fitting.compact())
        .hasToString(
            "@ttfuzz 1\n"
                + GAME
                + "@store d value=4 depth=0 flag=exact\n@search a alpha=-inf beta=inf depth=2\n");
    assertThat(fitting.numbered().steps()).hasSize(3);
    assertThat(fitting.notes()).hasSize(4);
  }

  @Test
  void anEngineWithMatesGetsDrawsButABuiltInSearchKeepsTheEvals() {
    Features builtIn = Features.of(Feature.MATE, Feature.CAPTURES);
    Case source = CaseFile.parse(GAME + MARKS);
    assertThat(new Fitting(source, new Traits(builtIn, Scale.OF_CASES)).compact()).isSameAs(source);
    assertThat(fitting(builtIn.with(Feature.DRAWS, true), GAME + MARKS).compact())
        .isEqualTo(CaseFile.parse(GAME.replace("d 4", "d 0") + MARKS));
  }

  @Test
  void anEntryThatLosesItsWitnessIsNotInjected() {
    String steps = "@store c value=-4 depth=0 flag=exact\n@search a";
    assertThat(
            Steps.injections(
                fitting(Features.of(Feature.MATE, Feature.DRAWS), GAME + steps).compact().steps()))
        .isZero();
    assertThat(Steps.injections(fitting(Features.of(Feature.MATE), GAME + steps).compact().steps()))
        .isOne();
  }

  @Test
  void aRootSearchGetsNoLeafAndNoDepth0() {
    Features root = Features.of(Feature.ROOT);
    assertThat(fitting(root, GAME + "@search b\n@search c depth=0").compact().steps())
        .containsExactly(new Step.Call(2, -INFINITY, INFINITY, 1, 0));
    assertThat(fitting(root, GAME + "@clear\n@search b").compact()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "a alpha=3 beta=9, alpha=3 beta=4",
    "a beta=9, alpha=8 beta=9",
    "c, alpha=-5 beta=-4",
    "b, alpha=-M0 beta=-M1",
    "a beta=-M0, alpha=-M0 beta=-M1",
    "a alpha=M0, alpha=M1 beta=M0"
  })
  void aNullWindowSearchGetsANullWindowThatItCanHold(String call, String window) {
    Features features = Features.of(Feature.NULL_WINDOW, Feature.MATE, Feature.CAPTURES);
    Case fitted = fitting(features, GAME + MARKS + "@search " + call).compact();
    assertThat(fitted.toString()).contains(window);
    assertThat(fitting(features, fitted.toString()).compact()).isEqualTo(fitted);
  }

  @Test
  void aCaseThatFitsIsKeptWithoutANote() {
    Features all = Features.of(Feature.MATE, Feature.DRAWS, Feature.NULL_WINDOW);
    assertThat(fitting(Features.NONE, GAME).notes()).isEmpty();
    assertThat(fitting(all, "a 1 W b\nb 0 B\n@search a alpha=3 beta=4").notes()).isEmpty();
    assertThat(fitting(all, "a 0 W b\nb 1 B\n@search a alpha=3 beta=4").notes())
        .singleElement()
        .asString()
        .contains("as a draw");
  }

  @Test
  void matesAreScoredOnlyWhereASavedCopyWouldScoreThem() {
    Features builtIn = Features.of(Feature.MATE);
    assertThat(Mates.scoredIn(fitting(builtIn, GAME).compact().game())).isFalse();
    assertThat(
            Mates.scoredIn(
                fitting(builtIn, GAME + "@capture c d\n@search a beta=M3").compact().game()))
        .isTrue();
  }

  @Test
  void nodesKeepTheirNames() {
    assertThat(fitting(Features.NONE, "top 0 W end\nend 0 B\n@mate end").compact().game().name(1))
        .isEqualTo("end");
  }

  @Test
  void aNullWindowIsJustBelowTheValue() {
    assertThat(fitting(Features.of(Feature.NULL_WINDOW), "a 5").compact().steps())
        .containsExactly(new Step.Call(0, 4, 5, 0, 0));
  }

  private static Fitting fitting(Features features, String text) {
    return new Fitting(CaseFile.parse(text), new Traits(features, Scale.OF_CASES));
  }

  @Property(seed = "2", tries = 150)
  void generatedCasesAreMadeToFitTheirSearch(@ForAll Random random) {
    // The family is older than wide windows, so the loop does fit its cases to those.
    Features features =
        new Features(random.nextInt(1 << Feature.values().length)).with(Feature.WIDE_WINDOW, false);
    int evals = List.of(1, 7, 100, 20_000).get(random.nextInt(4));
    int mate = features.has(Feature.MATE) ? evals + 66 : 0;
    Traits traits =
        Traits.ofUser(
            features.with(
                Feature.NULL_WINDOW,
                features.has(Feature.NULL_WINDOW) && !features.has(Feature.FULL_WINDOW)),
            new Scale(Math.max(128, Math.max(mate, evals + 1)), mate, evals));
    Family family =
        Family.of(2, 0, random.nextInt(2) * random.nextInt(40))
            .suiting(traits.features(), traits.generatedEvals());
    for (Case source :
        random.longs(100).mapToObj(seed -> new Token(family, seed).toCase()).toList()) {
      assertThat(new Fitting(source, traits).compact()).isSameAs(source);
      traits.requireInRange(new FlatCase().load(source));
      assertThat(Oracle.of(source.game()).firstInvalidInjection(source.steps())).isEqualTo(-1);
      for (Step step : source.steps()) {
        if (step instanceof Step.Call call) {
          assertThat(traits.scale().toOwn(call.alpha()))
              .isLessThan(traits.scale().toOwn(call.beta()));
          assertThat(call.stop() == 0 || traits.has(Feature.STOP)).isTrue();
          assertThat(!traits.has(Feature.FULL_WINDOW) || call.beta() - call.alpha() == 2 * INFINITY)
              .isTrue();
        } else if (traits.ownsTable()) {
          assertThat(
                  step instanceof Step.Clear
                      || (step instanceof Step.Resize && traits.has(Feature.CAPACITY)))
              .isTrue();
        }
      }
    }
  }
}
