package io.ttfuzz.internal.uci.judge;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Engines that print mates in their own ways, made from the tables. */
class MateReadingTest {
  private static final Endgames ENDGAMES = RefereeTest.ENDGAMES;
  private static final Position WIN_IN_3 = Fen.parse("8/7k/8/6K1/8/5R2/8/8 w");

  @Test
  void theProbesHaveTheMatesThatTheyAreChosenFor() {
    assertThat(
            Stream.of(MateReading.WINS, MateReading.LOSSES, List.of(MateReading.FAR_FROM_MATE))
                .flatMap(List::stream)
                .map(fen -> ENDGAMES.distance(Fen.parse(fen)).plies()))
        .containsExactly(1, 1, 3, 3, 5, 2, 2, 4, 4, 4, 19);
  }

  @ParameterizedTest
  @CsvSource({
    "MOVES, ''",
    "PLIES, counts mates in plies",
    "ONE_MORE, counts mates one move too long"
  })
  void aHabitIsNamedAndExcusesOnlyWhatItWouldPrint(Habit habit, String warning) {
    MateReading reading = read((truth, depth) -> "mate " + habit.print(truth));
    assertThat(String.join("", reading.warnings()))
        .startsWith(warning)
        .hasSizeLessThan(warning.isEmpty() ? 1 : 200);
    assertThat(flaws(reading, "mate " + habit.print(new Distance(5)), true)).isEmpty();
    assertThat(flaws(reading, "mate 7", true)).containsExactly(UciFlaw.LONG_MATE);
    assertThat(flaws(reading, "mate 5", true).isEmpty()).isEqualTo(habit == Habit.PLIES);
  }

  @ParameterizedTest
  @EnumSource(Habit.class)
  void anAnswerThatIsRightAsItIsPrintedAlwaysPasses(Habit habit) {
    MateReading reading = read((truth, depth) -> "mate " + habit.print(truth));
    assertThat(flaws(reading, "mate 3", true)).isEmpty();
    assertThat(reading.isShortByHabit(reply("mate 3", "f3f7"), new Distance(5)))
        .isEqualTo(habit != Habit.MOVES);
    assertThat(rule(reading, "mate 4", "f3f7", false).flaws()).isEmpty();
    assertThat(flaws(reading, "mate 2", false)).containsExactly(UciFlaw.SHORT_MATE);
  }

  @ParameterizedTest
  @CsvSource({"0, 9, true", "1, 9, true", "1, 3, false", "9, 9, false"})
  void matesArePrintedShortOnlyIfThatShowsAtSeveralLengths(
      int least, int longestShort, boolean isShort) {
    MateReading reading =
        read(
            (truth, depth) ->
                "mate "
                    + (!truth.isWin()
                        ? -truth.moves()
                        : truth.plies() > longestShort
                            ? truth.moves()
                            : Math.min(truth.moves(), Math.max(truth.plies() / 2, least))));
    assertThat(reading.wins().printsShort()).isEqualTo(isShort);
    assertThat(reading.losses().printsShort()).isFalse();
  }

  /** As Lozza does, which sees no longer mate at this depth. */
  @Test
  void aMateInOneThatIsPrintedAsZeroShowsTheMisprintAlone() {
    Probe inOne = probe("k7/8/1K6/8/8/8/8/7R w", "mate 0", "h1h8", true);
    Probe unseen = probe("k7/8/2K5/8/8/8/8/7R w", "cp 881", "h1h4", false);
    assertThat(MateNotation.of(List.of(inOne, unseen), 0).printsShort()).isTrue();
  }

  /** As bbc 1.2 does: its numbers alone, -2 and -4, are also those of plies. */
  @Test
  void aLongerMateOnAProbeIsKnownByItsLine() {
    Probe inOne = probe("k7/8/1K6/8/8/8/8/7R b", "mate -2", "a8b8 h1h8", true);
    Probe longer = probe("k7/8/2K5/8/8/8/8/7R b", "mate -4", "a8a7 h1h7 a7a8 c6b6 a8b8 h7h8", true);
    assertThat(MateNotation.of(List.of(inOne, longer), 0).shown()).isEqualTo(Habit.ONE_MORE);
  }

  @ParameterizedTest
  @CsvSource({"true, PLIES", "false, MOVES"})
  void aHabitIsNotBelievedOfWrongMoves(boolean playedBest, Habit shown) {
    List<Probe> probes =
        List.of(
            probe("k7/8/2K5/8/8/8/8/7R w", "mate 3", "h1h2", playedBest),
            probe("k7/8/8/3K4/8/8/8/7R w", "mate 5", "h1h2", playedBest));
    assertThat(MateNotation.of(probes, 0).shown()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 29995, 3",
    "1, 29996, 3",
    "1, 29997, 2",
    "1, 30001, 1",
    "1, -29996, -2",
    "1, 29935, 33",
    "1, 29934, 0",
    "1, 900, 0",
    "10, 29950, 3",
    "10, 29969, 3"
  })
  void matesInCentipawnsAreLearnedAndRead(int perPly, int score, int moves) {
    MateReading reading =
        read((truth, depth) -> "cp " + sign(truth) * (30_000 - perPly * truth.plies()));
    assertThat(reading.claim(reply("cp " + score, "f3f7")))
        .isEqualTo(moves == 0 ? null : Distance.ofMoves(moves));
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("prints mates as centipawns");
    assertThat(rule(reading, "cp 32000", "f3f7", false).counts()).isFalse();
    assertThat(rule(reading, "cp 2000", "f3f7", false).counts()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "the same for all",
        "by the depth that is left",
        "an evaluation",
        "in uneven steps"
      })
  void scoresThatNeedNotBeMatesAreNotRead(String how) {
    AtomicInteger noise = new AtomicInteger();
    MateReading reading =
        read(
            (truth, depth) ->
                "cp "
                    + sign(truth)
                        * switch (how) {
                          case "the same for all" -> 30_000;
                          case "by the depth that is left" -> 30_000 + depth - truth.plies();
                          case "an evaluation" -> 950 - truth.plies();
                          default -> 30_000 - truth.plies() - noise.getAndIncrement();
                        });
    assertThat(reading.readsAny()).isFalse();
    assertThat(rule(reading, "cp 29999", "f3f7", true).judged()).isEqualTo(UciRuling.Judged.MOVES);
    assertThat(rule(reading, "cp 900", "f3f7", false).judged()).isEqualTo(UciRuling.Judged.MOVES);
    assertThat(rule(reading, "cp 899", "f3f7", false).judged()).isEqualTo(UciRuling.Judged.ALL);
  }

  @Test
  void aLargeScoreOfAnEngineThatSaysMateIsNoMate() {
    MateReading reading =
        read((truth, depth) -> depth < 10 ? "cp 500" : "mate " + Habit.MOVES.print(truth));
    assertThat(rule(reading, "cp 29999", "f3f7", false))
        .matches(ruling -> ruling.counts() && ruling.claim() == null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PLIES | MOVES    | counts its own mates in plies,
      MOVES | ONE_MORE | counts mates against it one move too long,
      PLIES | ONE_MORE | counts its own mates in plies and mates against it one move too long,
      """)
  void eachSideHasItsOwnHabit(Habit wins, Habit losses, String warning) {
    MateReading reading =
        read((truth, depth) -> "mate " + (truth.isWin() ? wins : losses).print(truth));
    assertThat(reading.warnings()).singleElement().asString().startsWith(warning);
    assertThat(reading.excuses(reply("mate -3", "a8b8"), new Distance(4)))
        .isEqualTo(losses == Habit.ONE_MORE);
    assertThat(reading.isShortByHabit(reply("mate -2", "a8b8"), new Distance(4)))
        .isEqualTo(losses == Habit.ONE_MORE);
    assertThat(reading.isShortByHabit(reply("mate 3", "f3f7"), new Distance(5)))
        .isEqualTo(wins == Habit.PLIES);
  }

  @ParameterizedTest
  @CsvSource({"true, as 'cp 29999' for mate in 1", "false, as 'cp -29998' for mated in 1"})
  void eachSideHasItsOwnScale(boolean winsAreCentipawns, String example) {
    MateReading reading =
        read(
            (truth, depth) ->
                truth.isWin() == winsAreCentipawns
                    ? "cp " + sign(truth) * (30_000 - truth.plies())
                    : "mate " + Habit.MOVES.print(truth));
    assertThat(reading.warnings()).singleElement().asString().contains(example);
    assertThat(reading.mayHideMate(reply("cp 32000", "f3f7"))).isEqualTo(winsAreCentipawns);
    assertThat(reading.mayHideMate(reply("cp -32000", "f3f7"))).isNotEqualTo(winsAreCentipawns);
  }

  @ParameterizedTest
  @CsvSource({"mate 1, true", "cp 29999, false"})
  void whatAnEngineSaidBeforeItWasTooSlowCountsOnlyIfItWasMate(String first, boolean isReadable) {
    Position quick = Fen.parse(MateReading.WINS.get(0));
    MateReading reading =
        MateReading.of(
            call -> new Reply(first, List.of(), 0, "h1h8", !call.position().equals(quick)),
            ENDGAMES);
    assertThat(reading.readsAny()).isEqualTo(isReadable);
  }

  @Test
  void aSlowEngineIsNotProbedOnAndOn() {
    List<Go> asked = new ArrayList<>();
    assertThat(
            MateReading.of(
                    call -> {
                      asked.add(call);
                      return new Reply("", List.of(), 0, "a1a1", true);
                    },
                    ENDGAMES)
                .readsAny())
        .isFalse();
    assertThat(asked).hasSizeLessThanOrEqualTo(3);
  }

  private static MateReading read(BiFunction<Distance, Integer, String> score) {
    return MateReading.of(
        call -> {
          Distance truth = ENDGAMES.distance(call.position());
          return reply(
              truth.plies() > call.depth() ? "cp 900" : score.apply(truth, call.depth()),
              ENDGAMES.bestMoves(call.position()).get(0).toString());
        },
        ENDGAMES);
  }

  private static List<UciFlaw> flaws(MateReading reading, String score, boolean fullWidth) {
    return rule(reading, score, ENDGAMES.bestMoves(WIN_IN_3).get(0).toString(), fullWidth).flaws();
  }

  private static UciRuling rule(MateReading reading, String score, String move, boolean fullWidth) {
    return new UciReferee(ENDGAMES, new UciFamily(false, fullWidth, 0, 0))
        .rule(Go.of(WIN_IN_3, 8), reply(score, move), reading, new Circumstances(List.of(), false));
  }

  private static Probe probe(String fen, String score, String line, boolean playedBest) {
    return new Probe(
        Fen.parse(fen), ENDGAMES.distance(Fen.parse(fen)), reply(score, line), playedBest);
  }

  private static Reply reply(String score, String line) {
    List<String> moves = List.of(line.split(" "));
    return new Reply(score, moves, 0, moves.get(0), false);
  }

  private static int sign(Distance truth) {
    return truth.isWin() ? 1 : -1;
  }
}
