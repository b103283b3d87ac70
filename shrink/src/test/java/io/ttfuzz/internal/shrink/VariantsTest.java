package io.ttfuzz.internal.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantsTest {
  /** The call meets d at plies 1 and 3, and by two paths at ply 3. */
  private static final Case SOURCE =
      CaseFile.parse(
          """
          a 1 W b d
          b 2 B c c
          c 3 W d
          d 4 B e
          e 5 W
          @capture d e
          @search a depth=3
          """);

  @Test
  void copiesPartTheVisitsAndKeepTheValue() {

    Case unfolded = Variants.unfolded(SOURCE);

    assertThat(unfolded.game().size()).isEqualTo(10);
    assertThat(value(unfolded)).isEqualTo(value(SOURCE));
  }

  @Test
  void otherNumbersKeepTheValue() {
    List<Case> renumbered =
        LongStream.range(0, 10).mapToObj(seed -> Variants.renumbered(SOURCE, seed)).toList();
    assertThat(renumbered.stream().map(each -> call(each).node()).distinct()).hasSizeGreaterThan(5);
    assertThat(renumbered).extracting(VariantsTest::value).containsOnly(value(SOURCE));
  }

  @Test
  void capturesBecomeMoves() {
    Case plain = Variants.withoutCaptures(SOURCE);
    assertThat(plain.toString()).doesNotContain("@capture").contains("d 4 B e");
  }

  @Test
  void withPerfectEvalsDepthNoLongerMatters() {
    Case perfect = new Variants(false).withPerfectEvals(SOURCE);
    assertThat(perfect.game().score(0)).isEqualTo(value(perfect)).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMateBecomesTheWorstLossLessItsDistance(boolean late) {
    Case mating = CaseFile.parse("a 0 W m\nm 0 B\n@mate m\n@search a alpha=-M2 beta=M1 depth=2");
    Case plain = new Variants(false).withoutMates(mating, 100, late);
    assertThat(plain.game().size()).isEqualTo(late ? 3 : 2);
    assertThat(value(plain)).isEqualTo(99);
    assertThat(call(plain)).isEqualTo(new Step.Call(0, -98, 99, 2, 0));
    assertThat(new Variants(false).withoutMates(mating, 1, late)).isNull();
  }

  @Test
  void aLeafThatWouldBeADrawIsHeldPastTheHorizon() {
    Game held = new Variants(true).withLeavesHeld(SOURCE).game();
    assertThat(held.size()).isEqualTo(5 + 3 + 3);
    assertThat(IntStream.range(4, held.size()).map(held::eval)).containsOnly(5);
    assertThat(new Variants(false).withLeavesHeld(SOURCE).game().size()).isEqualTo(5);
  }

  private static Step.Call call(Case source) {
    return (Step.Call) source.steps().get(0);
  }

  private static int value(Case source) {
    return Oracle.of(source.game())
        .expansions()
        .reference(call(source).node(), call(source).depth());
  }

  @Test
  void theBestMoveComesFirst() {
    assertThat(Variants.bestFirst(CaseFile.parse("a 0 W c d\nc 1\nd 2")).game().child(0, 0))
        .isEqualTo(2);
  }
}
