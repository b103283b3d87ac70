package io.ttfuzz.internal.uci.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.testkit.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptGeneratorTest {
  private static final Endgames ENDGAMES =
      new Endgames(Path.of("../../target/endgames"), note -> {});

  @Test
  @Tag("slow")
  void storedTokensGiveTheCasesThatTheyAlwaysGave() throws IOException {
    String stored = Files.readString(Fixtures.file("format-2/chess-tokens.txt"));
    List<String> tokens = stored.lines().filter(line -> line.startsWith("u1-")).toList();
    assertThat(tokens).hasSizeGreaterThan(20);
    assertThat(
            tokens.stream()
                .map(UciToken::parse)
                .map(token -> token + "\n" + ScriptGenerator.generate(ENDGAMES, token))
                .collect(Collectors.joining()))
        .isEqualTo(stored);
  }

  @Test
  void storedTokensOfTracedEnginesDoToo() throws IOException {
    String stored = Files.readString(Fixtures.file("format-4/chess-tokens.txt"));
    assertThat(
            stored
                .lines()
                .filter(line -> line.startsWith("u2-"))
                .map(
                    token ->
                        token
                            + "\n"
                            + TableScripts.generate(ENDGAMES, UciToken.parse(token)).script())
                .collect(Collectors.joining()))
        .isEqualTo(stored)
        .isNotEmpty();
  }

  @Test
  void theCasesOfATracedEngineAimAtItsTable() {
    List<Script> scripts =
        LongStream.range(0, 100)
            .mapToObj(
                index ->
                    TableScripts.generate(
                            ENDGAMES, UciToken.traced(new UciFamily(false, false, 0, 0), 1, index))
                        .script())
            .toList();
    assertThat(scripts)
        .allMatch(
            script ->
                ScriptReader.parse("", script.asFile(script.setup()), note -> {}).equals(script))
        .anyMatch(script -> !script.setup().isEmpty());
    List<Go> calls = scripts.stream().flatMap(script -> script.calls().stream()).toList();
    assertThat(calls)
        .allMatch(call -> call.nodes() > 0 && call.depth() > 0 && call.position().isLegal())
        .anyMatch(call -> call.depth() >= 10);
    assertThat(calls)
        .map(Go::position)
        .anyMatch(
            position -> position.moves().stream().anyMatch(move -> move.promotion() != Men.NONE))
        .anyMatch(position -> position.hasCastlingRights() && RandomGame.hasSpecialMove(position))
        .anyMatch(position -> position.toString().matches(".* [a-h][36] .*"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("slow")
  void everyCallIsOneThatAGuiCouldMake(boolean fifty) {
    List<Script> scripts = scripts(new UciFamily(fifty, false, 0, 0));
    for (Script script : scripts) {
      assertThat(ScriptReader.parse("", script.toString(), note -> {})).isEqualTo(script);
      assertThat(script.last().runsToItsDepth()).isTrue();
      assertThat(script.calls())
          .map(Go::position)
          .allMatch(ENDGAMES::covers)
          .noneMatch(GameOver::isDrawnByRule)
          .noneMatch(position -> position.moves().isEmpty());
    }
    assertThat(scripts.stream().anyMatch(script -> script.last().position().clock() > 20))
        .isEqualTo(fifty);
  }

  @Test
  void sequencesGoForwardBackwardAgainAndToTheOtherSide() {
    List<Script> pairs = scripts(new UciFamily(false, false, 3, 2));
    List<BiPredicate<Go, Go>> patterns =
        List.of(
            (first, second) -> first.moves().size() < second.moves().size(),
            (first, second) -> first.moves().size() > second.moves().size(),
            (first, second) ->
                first.position().equals(second.position()) && first.depth() != second.depth(),
            (first, second) -> first.position().repeats(second.position().withOtherSideToMove()),
            (first, second) -> first.otherLimits().startsWith("nodes"),
            (first, second) -> first.position().squaresOf('p') != 0,
            (first, second) -> first.position().squaresOf('Q') != 0);
    assertThat(patterns)
        .allSatisfy(
            pattern ->
                assertThat(
                        pairs.stream()
                            .filter(pair -> pattern.test(pair.calls().get(0), pair.last()))
                            .count())
                    .isGreaterThan(10));
  }

  @ParameterizedTest
  @CsvSource({
    "u1-00c0ffee, not a token",
    "u1--00c0ffee00c0ffee, not a token",
    "u4-00c0ffee00c0ffee, u1"
  })
  void aWrongTokenIsRefused(String token, String message) {
    assertThatThrownBy(() -> UciToken.parse(token)).hasMessageContaining(message);
  }

  private static List<Script> scripts(UciFamily family) {
    return LongStream.range(0, 600)
        .mapToObj(seed -> ScriptGenerator.generate(ENDGAMES, new UciToken(family, seed)))
        .toList();
  }
}
