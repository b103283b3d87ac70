package io.ttfuzz.internal.endgame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EndgamesTest {
  /** Later modules read what is solved here. */
  private static final Path CACHE = Path.of("../../target/endgames");

  private static Endgames endgames;

  @BeforeAll
  static void open() throws IOException {
    try (Stream<Path> solved = Files.list(Files.createDirectories(CACHE))) {
      solved.forEach(file -> assertThat(file.toFile().delete()).isTrue());
    }
    endgames = new Endgames(CACHE, note -> {});
  }

  @ParameterizedTest
  @CsvSource({"KkQ, 10", "KkR, 16", "KkP, 28", "KkQr, 35", "KkRn, 40", "KkB, 0"})
  @Tag("slow")
  void theLongestMatesAreTheKnownOnes(String ending, int moves) {
    EndingTable table = endgames.table(ending);
    int longest =
        IntStream.range(0, table.entries.length)
            .filter(table::whiteMovesAt)
            .map(index -> table.entries[index])
            .filter(entry -> entry % 2 == 0)
            .max()
            .orElseThrow();
    assertThat(longest / 2).isEqualTo(moves);
  }

  /** The solver has a move generator of its own, so this also holds it to {@link Position}'s. */
  @ParameterizedTest
  @ValueSource(strings = {"KkQ", "Kkr", "KkP", "Kkp", "KkQr", "KkRq", "KkRn", "KkNr"})
  @Tag("slow")
  void eachDistanceIsThatOfTheBestMove(String men) {
    Random random = new Random(1);
    int decided = 0;
    for (int round = 0; round < 20_000; round++) {
      int[] squares = random.ints(0, 64).distinct().limit(men.length()).toArray();
      Position position = Position.of(men, squares, random.nextBoolean());
      if (position.isLegal() && !(Men.kind(men.charAt(2)) == 'p' && Men.isEndRank(squares[2]))) {
        Distance byMoves =
            position.moves().stream()
                .map(move -> endgames.distance(position, move))
                .max(Comparator.comparingInt(Distance::merit))
                .orElse(position.inCheck() ? new Distance(0) : Distance.DRAW);
        assertThat(endgames.distance(position)).as("%s", position).isEqualTo(byMoves);
        decided += byMoves.isDraw() ? 0 : 1;
      }
    }
    assertThat(decided).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "8/8/8/8/8/2K5/7Q/k7 w, true",
    "4k3/8/8/8/8/8/8/4K2R w K, false",
    "4k3/7p/8/8/8/8/P7/4K3 w, false",
    "4k3/8/8/8/8/8/PPP5/4K3 w, false"
  })
  void itSaysWhatItCovers(String fen, boolean covered) {
    assertThat(endgames.covers(Fen.parse(fen))).isEqualTo(covered);
    assertThat(endgames.withoutTables().covers(Fen.parse(fen))).isFalse();
  }

  @Test
  @Tag("slow")
  void aSlowEndingIsSolvedOnceAndThenRead() {
    byte[] solved = endgames.table("KkRn").entries;
    List<String> notes = new ArrayList<>();
    assertThat(Arrays.equals(new Endgames(CACHE, notes::add).table("KkRn").entries, solved))
        .isTrue();
    assertThat(notes).isEmpty();
  }

  @Test
  void aDamagedOrMisnamedFileIsNeverBelieved(@TempDir Path folder) throws IOException {
    List<String> notes = new ArrayList<>();
    TableCache small = new TableCache(folder, notes::add);
    small.write(endgames.table("KkQ"));
    Path file = folder.resolve("KQK.dtm1.gz");
    byte[] whole = Files.readAllBytes(file);
    assertThat(small.read("KkQ")).isNotNull();
    Files.copy(file, folder.resolve("KRK.dtm1.gz"));
    assertThat(small.read("KkR")).isNull();
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length - 3), new byte[0])) {
      Files.write(file, damaged);
      assertThat(small.read("KkQ")).isNull();
    }
    assertThat(notes).hasSize(4).allMatch(note -> note.contains("damaged"));
  }

  @Test
  void writersAndReadersAtOnceSeeOnlyWholeFiles(@TempDir Path folder) {
    List<String> notes = new CopyOnWriteArrayList<>();
    TableCache shared = new TableCache(folder, notes::add);
    IntStream.range(0, 20)
        .parallel()
        .forEach(
            round -> {
              shared.write(endgames.table("KkQ"));
              assertThat(shared.read("KkQ")).isNotNull();
            });
    assertThat(notes).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("KQK.dtm1.gz");
  }

  @Test
  void aFolderThatCannotBeWrittenCostsOnlyANote(@TempDir Path folder) throws IOException {
    List<String> notes = new ArrayList<>();
    new TableCache(Files.createFile(folder.resolve("file")), notes::add)
        .write(endgames.table("KkQ"));
    assertThat(notes).singleElement().asString().contains("TTFUZZ_CACHE");
  }
}
