package io.ttfuzz.internal.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.text.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  private static final Family ENGINE =
      Family.DEFAULT.suiting(
          Features.of(Feature.STOP, Feature.MATE, Feature.CAPTURES), Family.WIDE_EVALS);
  private static final List<Case> SAMPLE = cases(ENGINE, 1, 5000).toList();

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void releasedTokensStillGiveTheirCases(String format) throws Exception {
    List<String> lines =
        Files.readAllLines(Path.of("../../testdata", format, "tokens.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(lines).hasSizeGreaterThan(5);
    for (String line : lines) {
      Token first = Token.parse(line.substring(0, line.indexOf(' ')));
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (int offset = 0; offset < 500; offset++) {
        digest.update(
            new Token(first.family(), first.seed() + offset).toCase().toString().getBytes(UTF_8));
      }
      assertThat(first + " " + HexFormat.of().formatHex(digest.digest())).isEqualTo(line);
    }
  }

  @Test
  void aReusedGeneratorCarriesNothingOver() {
    Generator generator = ENGINE.generator();
    FlatCase buffer = new FlatCase();
    Oracle oracle = new Oracle();
    for (int index = 0; index < SAMPLE.size(); index++) {
      generator.generate(SplitMix64.seedOfCase(1, index), buffer, oracle);
      assertThat(buffer.toCase()).isEqualTo(SAMPLE.get(index));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,100",
    "2,3,100",
    "5,1,300",
    "16,1,500",
    "16,3,500",
    "39,2,500",
    "160,7,200",
    "1024,3,50",
    "100000,1,2"
  })
  void exactSizesHoldAndAllNodesAreReachable(int nodes, int calls, int count) {
    Stream.of(
            Family.of(1, nodes, calls),
            Family.of(2, nodes, calls),
            Family.of(2, nodes, calls)
                .suiting(
                    ENGINE.features().with(Feature.DRAWS, true).with(Feature.FULL_WINDOW, true),
                    100))
        .flatMap(family -> cases(family, 2, count))
        .forEach(
            source -> {
              assertThat(source.game().size()).isEqualTo(nodes);
              assertThat(pliesOfEachNode(source.game())).doesNotContain(0L);
              assertThat(source.steps())
                  .hasSize(calls)
                  .allMatch(step -> step instanceof Step.Call call && call.stop() == 0);
            });
  }

  @Test
  void injectedEntriesHaveWitnessesAndCasesReadBack() {
    for (Case source : SAMPLE) {
      assertThat(Oracle.of(source.game()).firstInvalidInjection(source.steps())).isEqualTo(-1);
      assertThat(CaseFile.parse(source.toString())).isEqualTo(source);
    }
  }

  /**
   * The fuzzing loop neither fits a g2 case nor checks its range, so a slip would be a false
   * finding.
   */
  @Test
  void everyFeatureIsOnInSomeCasesAndOffInOthers() {
    Map<String, Predicate<Case>> features = new LinkedHashMap<>();
    features.put("8 moves", source -> anyNode(source, (game, node) -> game.moveCount(node) == 8));
    features.put("12 plies", source -> FlatGame.frozenCopy(source.game()).height(0) >= 12);
    features.put(
        "the largest eval",
        source -> anyNode(source, (game, node) -> Math.abs(game.eval(node)) == ENGINE.evals()));
    features.put("ties", source -> !anyNode(source, (game, node) -> Math.abs(game.eval(node)) > 1));
    features.put(
        "a move repeated",
        source ->
            anyNode(
                source,
                (game, node) ->
                    game.moveCount(node) > 1 && game.child(node, 0) == game.child(node, 1)));
    features.put(
        "one node at two plies",
        source ->
            Arrays.stream(pliesOfEachNode(source.game()))
                .anyMatch(plies -> Long.bitCount(plies) > 1));
    features.put(
        "a null window",
        source ->
            anyStep(
                source, step -> step instanceof Step.Call call && call.beta() == call.alpha() + 1));
    for (String word :
        List.of(
            "@store",
            "@evict",
            "@clear",
            "@table",
            " at=",
            " stop=",
            "a 0 B",
            "@mate",
            "@capture",
            "alpha=M",
            "beta=-M",
            "value=M")) {
      features.put(word, source -> source.toString().contains(word));
    }
    features.forEach(
        (name, feature) ->
            assertThat(SAMPLE.stream().filter(feature).count()).as(name).isBetween(25L, 4500L));
  }

  @Test
  void noPlaceInMoveOrderIsFavoured() {
    long[] places = new long[3];
    for (Case source : cases(Family.of(2, 0, 2), 4, 20_000).toList()) {
      Game game = source.game();
      if (game.moveCount(0) == 3
          && IntStream.range(0, 3).map(move -> game.child(0, move)).distinct().count() == 3) {
        IntStream.range(0, 3)
            .filter(move -> game.child(0, move) == 1)
            .forEach(move -> places[move]++);
      }
    }
    assertThat(places[0]).isGreaterThan(300);
    assertThat(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1}, places))
        .isGreaterThan(0.001);
  }

  @Property(seed = "1", tries = 3000)
  void aDamagedTokenIsRefusedOrIsAToken(@ForAll Random random) {
    StringBuilder text =
        new StringBuilder(
            new Token(
                    Family.of(1 + random.nextInt(2), 2 * random.nextInt(30), random.nextInt(3))
                        .suiting(
                            new Features(random.nextInt()).with(Feature.MATE, true),
                            List.of(100, 500, Family.WIDE_EVALS).get(random.nextInt(3))),
                    random.nextLong())
                .toString());
    assertThat(Token.parse(text.toString())).hasToString(text.toString());
    int at = random.nextInt(text.length());
    text.replace(
        at,
        at + random.nextInt(2),
        List.of("", "-", "0", "99999", "g", "é", "n").get(random.nextInt(7)));
    try {
      assertThat(Token.parse(text.toString())).hasToString(text.toString());
    } catch (BadInputException e) {
      assertThat(e.getMessage())
          .containsAnyOf(
              "is not a token",
              "is newer",
              "must be from",
              "g1 has evals",
              "must have mates",
              "a game without moves");
    }
  }

  /** Returns for each node a bit for every ply at which it occurs. */
  private static long[] pliesOfEachNode(Game game) {
    long[] plies = new long[game.size()];
    plies[0] = 1;
    for (int node = 0; node < game.size(); node++) {
      for (int move = 0; move < game.moveCount(node); move++) {
        plies[game.child(node, move)] |= plies[node] << 1;
      }
    }
    return plies;
  }

  private static boolean anyNode(Case source, BiFunction<Game, Integer, Boolean> test) {
    return IntStream.range(0, source.game().size())
        .anyMatch(node -> test.apply(source.game(), node));
  }

  private static boolean anyStep(Case source, Predicate<Step> test) {
    return source.steps().stream().anyMatch(test);
  }

  private static Stream<Case> cases(Family family, long seed, int count) {
    return LongStream.range(0, count)
        .mapToObj(index -> new Token(family, SplitMix64.seedOfCase(seed, index)).toCase());
  }
}
