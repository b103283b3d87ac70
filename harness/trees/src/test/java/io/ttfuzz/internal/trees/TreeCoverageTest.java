package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.TableListener;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search that drops a word of {@code ready} passes the cases that needed it, which is no fix. */
class TreeCoverageTest {
  private static final String ALL = "table stores stop capacity mate captures window move line";

  /** Declares and reports what its words say. Its answers do not matter here. */
  private record Saying(List<String> words) implements OwnTableSearch {
    @Override
    public Searcher newGame(Game game) {
      return new Searcher() {
        private TableListener listener;

        @Override
        public Result search(Step.Call call) {
          if (listener != null && words.contains("stores")) {
            listener.stored(call.node(), 0, 0, Flag.EXACT);
          }
          return new Result(5, words.contains("move") ? 0 : -1);
        }

        @Override
        public List<Integer> lastLine() {
          return words.contains("line") ? List.of(0, 0) : List.of();
        }

        @Override
        public void reportTableTo(TableListener given) {
          listener = given;
        }

        @Override
        public void limitTable(int slots) {}
      };
    }

    @Override
    public boolean reportsTable() {
      return words.contains("table");
    }

    @Override
    public boolean interruptible() {
      return words.contains("stop");
    }

    @Override
    public boolean takesCapacity() {
      return words.contains("capacity");
    }

    @Override
    public int scoreOfMate() {
      return words.contains("mate") ? 20_000 : 0;
    }

    @Override
    public boolean searchesCaptures() {
      return words.contains("captures");
    }

    @Override
    public boolean fullWindowOnly() {
      return !words.contains("window");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "table, entry, stored-value, reports what it stores",
    "stores, entry, stored-value, reports what it stores",
    "stop, value, needs-hit, be interrupted",
    "capacity, value, needs-hit, changes to the table",
    "mate, value, needs-hit, knows no mates",
    "captures, value, needs-hit, no quiescence",
    "window, value, needs-hit, takes a window",
    "line, move, wrong-line, gives a line",
    "move line, move, illegal-move, gives a move"
  })
  void aDroppedWordIsAGap(String dropped, String kind, String cause, String gap) {
    assertThat(gap(ALL, kind, cause)).isEmpty();
    assertThat(gap(ALL.replace(dropped, ""), kind, cause)).get().asString().contains(gap);
  }

  @Test
  void aWordThatTheFindingDoesNotNeedMayGo() {
    assertThat(gap(ALL.replace("table", "").replace("move line", ""), "value", "needs-hit"))
        .isEmpty();
    assertThat(gap(ALL.replace("line", ""), "move", "illegal-move")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "stop, WITNESS, 3, NOT_JUDGED",
    "stop table, WITNESS, 3, PASSED",
    "stop, MATES, 0, NOT_JUDGED",
    "mate, MATES, 0, PASSED"
  })
  void aCaseIsNotJudgedIfNoCallSaysAnythingOfThePromise(
      String words, Promise promise, int stop, Status status) {
    Outcome<?> outcome =
        run(words, promise, "a 0 b\nb 0\n@search a" + (stop > 0 ? " stop=" + stop : ""));
    assertThat(outcome.under(promise)).isEqualTo(status);
    if (outcome.failures().isEmpty()) {
      Page page =
          new Page(
              Explained.subject("mine", promise), "a.case", outcome.drawing().get().text(), "");
      assertThat(page.of(outcome).get(ReportFiles.EXPLANATION).contains("is not judged"))
          .isEqualTo(status == Status.NOT_JUDGED);
    }
  }

  private static Optional<String> gap(String words, String kind, String cause) {
    Outcome.Earlier finding =
        new Outcome.Earlier(
            FailureKind.valueOf(kind.toUpperCase(Locale.ROOT)), "baseline:" + cause, true, true);
    String text =
        "a 0 W b\nb 0 B c\nc 0 W\n@mate c\n@capture b c\n@table capacity=2\n@search a stop=1\n@search a alpha=-2 beta=9 depth=2";
    return run(words, Promise.WITNESS, text).gaps().apply(finding);
  }

  private static Outcome<?> run(String words, Promise promise, String text) {
    return Explained.of(
            "mine", promise, new UserPlayer(() -> new Saying(List.of(words.split(" ")))))
        .driver()
        .tester()
        .run(CaseFile.parse(text));
  }
}
