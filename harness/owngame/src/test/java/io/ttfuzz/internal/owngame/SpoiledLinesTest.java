package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be judged in a case spoils no more of it than it must. */
class SpoiledLinesTest {
  private static PlantedGame wrongBy7(String words) {
    return new PlantedGame(words) {
      @Override
      public Result search(Toy toy, int depth) {
        return Result.of(super.search(toy, depth).value() + 7);
      }
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      noughts | search depth 2 after 0 1 2 3;search depth 2 after 0 0;key after 0 1 2;key after 2 1 0 | 1
      noughts | search depth 2 after 0 0;search depth 2 after 0 1 2 3                                 | 2
      noughts | search depth 1 after 0 3 1 4 2;search depth 2 after 0 1 2 3                           | 2
      connect | search depth 1;search depth 1 after 0 5 10 15 1 6 11 16 4 9 14 19 2 3                   | 2
      """)
  void aBadLineHidesNoFailureOfAnother(String game, String lines, int failing) {
    Adapter adapter = Runs.adapter(wrongBy7(game));
    String file = lines.replace(';', '\n');

    assertThat(Runs.run(adapter, file).unjudged()).hasSize(1);
    assertThat(Runs.text(Runs.check(adapter, file))).startsWith("In call " + failing + ",");
  }

  @Test
  void anIllegalKeyLineHidesNoCollision() {
    String file = "key after 9\nkey after 0\nkey after 0 0\nkey";

    assertThat(Runs.check(PlantedGame.adapter("noughts no-first-cell no-side"), file).cause())
        .isEqualTo("one-key-two-positions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 4           | true
      0 4 8 2;0 4 1 | false
      0 4 2 1;0 4 3 | false true
      0 4 2 1;0 4 3;0 4 8 2 1 | false true false
      """)
  void anAccidentExcusesTheCallsThatCanMeetItWhetherTheyFailOrNot(String lines, String excused) {
    String file =
        Stream.of(lines.split(";"))
            .map(line -> "search depth 1 after " + line + "\n")
            .collect(Collectors.joining());
    Toy one = after("0 4 2 1 7 3");
    Toy other = after("0 4 3 6 5 8");
    for (int error : List.of(0, 7)) {
      PlantedGame game =
          new PlantedGame("noughts 32-bits checks-position") {
            @Override
            public Object key(Toy toy) {
              return super.key(toy.equals(other) ? one : toy);
            }

            @Override
            public Result search(Toy toy, int depth) {
              return Result.of(super.search(toy, depth).value() + error);
            }
          };
      Outcome<PlayFailure> outcome = Runs.run(Runs.adapter(game), file);

      assertThat(
              outcome.calls().stream()
                  .map(call -> Boolean.toString(call.unjudged() != null))
                  .toList())
          .startsWith(excused.split(" "));
      assertThat(outcome.failures()).hasSize(error != 0 && excused.contains("false") ? 1 : 0);
    }
  }

  private static Toy after(String moves) {
    Toy toy = Toy.Type.NOUGHTS.start();
    for (String move : moves.split(" ", -1)) {
      toy = toy.after(Integer.parseInt(move));
    }
    return toy;
  }
}
