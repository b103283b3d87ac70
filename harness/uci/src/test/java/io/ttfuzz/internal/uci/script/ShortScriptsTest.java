package io.ttfuzz.internal.uci.script;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.game.SplitMix64;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShortScriptsTest {
  private static final UciFamily PLAIN = new UciFamily(false, false, 0, 0);

  private static final Endgames ENDGAMES =
      new Endgames(Path.of("../../target/endgames"), note -> {});

  @Test
  void theFirstDozenAreShortAndHaveEachSpecialMoveForBothColours() {
    for (long seed = 1; seed <= 5; seed++) {
      for (int index = 0; index < 4; index++) {
        List<Go> calls =
            CaseStart.of(ENDGAMES, RunOrder.token(PLAIN, true, seed, index)).script().calls();
        String wanted = List.of("e[18]g[18]", "e[18]c[18]", ".[45].[36]", "....[qrbn]").get(index);
        assertThat(calls.stream().mapToLong(Go::nodes).sum()).isLessThanOrEqualTo(2500);
        assertThat(
                calls.stream()
                    .map(Go::position)
                    .filter(
                        position ->
                            position.moves().stream()
                                .anyMatch(
                                    move ->
                                        RandomGame.isSpecial(position, move)
                                            && move.toString().matches(wanted)
                                            && calls.stream()
                                                .anyMatch(
                                                    call ->
                                                        call.position()
                                                            .repeatsByRule(position.after(move)))))
                    .map(Position::whiteMoves))
            .contains(true, false);
      }
    }
  }

  @Test
  void aTrapRepeatsOnePositionForTheThirdTimeAndNoOther() {
    int traps = 0;
    for (long seed = 0; seed < 60; seed++) {
      Traps maker = new Traps(new SplitMix64(seed), seed % 2 == 0);
      Position position = maker.question().last().position();
      ChessMove move = position.moves().get((int) seed % position.moves().size());
      for (Script script : maker.against(move)) {
        List<Position> game = script.last().game();
        Position next = position.after(move);
        assertThat(ScriptReader.parse("a", script.toString(), note -> {}))
            .hasToString(script.toString());
        assertThat(script.last().position().repeatsByRule(position)).isTrue();
        assertThat(game).allMatch(each -> game.stream().filter(each::repeats).count() <= 2);
        assertThat(Stream.concat(Stream.of(next), next.moves().stream().map(next::after)))
            .anyMatch(each -> game.stream().filter(each::repeatsByRule).count() == 2);
        traps++;
      }
    }
    assertThat(traps).isGreaterThan(150);
  }

  @Test
  void aRunHasTrapsUnlessTheUserAsksForAShape() {
    BiFunction<UciFamily, Boolean, String> families =
        (family, isTraced) ->
            LongStream.range(0, 24)
                .mapToObj(index -> "" + RunOrder.token(family, isTraced, 1, index).version())
                .collect(Collectors.joining());
    assertThat(families.apply(PLAIN, true)).isEqualTo("333333333333222222223322");
    assertThat(families.apply(PLAIN, false)).isEqualTo("1311".repeat(6));
    assertThat(families.apply(new UciFamily(false, false, 0, 2), true)).isEqualTo("2".repeat(24));
    assertThat(families.apply(new UciFamily(false, false, 3, 0), false)).isEqualTo("1".repeat(24));
    assertThat(RunOrder.token(PLAIN, true, 1, 22)).isEqualTo(UciToken.traced(PLAIN, 1, 8));
  }

  /** Stored tokens depend on these. */
  @Test
  void theCasesOfU3NeverChange() {
    StringBuilder all = new StringBuilder();
    for (int seed = 0; seed < 48; seed++) {
      CaseStart start =
          CaseStart.of(ENDGAMES, UciToken.parse("u3-" + HexFormat.of().toHexDigits((long) seed)));
      all.append(start.script().asFile(start.script().setup())).append(start.aimsStops());
      all.append(
          start.traps() == null
              ? ""
              : start.traps().against(start.script().last().position().moves().get(0)).stream()
                  .map(Script::toString)
                  .toList());
    }
    assertThat(all.toString().hashCode()).isEqualTo(-637316925);
  }
}
