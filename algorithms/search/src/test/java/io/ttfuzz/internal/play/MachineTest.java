package io.ttfuzz.internal.play;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.search.SearchContext;
import io.ttfuzz.search.TableSearch;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MachineTest {
  private static final String GAME = "a 0 W b c\nb 1 B d\nc 2 B d\nd 3 W e\ne 4 B\n";

  @Test
  void aFullTableGivesUpItsOldestEntry() {
    assertThat(
            events(
                "@table capacity=2\n@store a value=4 depth=3 flag=exact\n@store e value=-4 depth=0 flag=exact\n@store d value=4 depth=1 flag=exact\n@search e"))
        .containsSubsequence("inject 0", "inject 4", "evict 0", "inject 3");
  }

  @Test
  void aFullTableCanGiveUpItsShallowestEntry() {
    assertThat(
            events(
                "@table capacity=2 replace=shallowest\n@store a value=4 depth=3 flag=exact\n@store e value=-4 depth=0 flag=exact\n@store d value=4 depth=1 flag=exact\n@search e"))
        .containsSubsequence("inject 0", "inject 4", "evict 4", "inject 3");
  }

  @Test
  void changesStrikeBeforeTheirVisitAndOnlyInTheNextCall() {
    assertThat(
            events(
                "@evict d at=3\n@store b value=-4 depth=2 flag=exact at=2\n@evict a at=9\n@search a depth=2\n@search e"))
        .containsExactly(
            "enter 0",
            "inject 1",
            "enter 1",
            "evict 3",
            "enter 2",
            "enter 3",
            "return 4",
            "enter 4",
            "return -4");
  }

  @Test
  void clearingMakesTheNextCallSearchAgain() {
    assertThat(events("@search d\n@search d\n@clear\n@search d"))
        .containsExactly(
            "enter 3",
            "enter 4",
            "return 4",
            "enter 3",
            "return 4",
            "enter 3",
            "enter 4",
            "return 4");
  }

  @Test
  void entriesSurvivePacking() {
    for (Flag flag : Flag.values()) {
      for (int number : new int[] {-Entries.DEEPEST, -1, 0, Entries.DEEPEST}) {
        long packed = Entries.pack(number * 4, number, flag);
        assertThat(packed).isNotEqualTo(Entries.NONE);
        assertThat(Entries.unpack(packed)).isEqualTo(new Entry(number * 4, number, flag));
      }
    }
  }

  @Test
  void anEmptyTableHasNoEntryForTheLowestDepth() {
    TableSearch sinking =
        (context, node, alpha, beta, depth) ->
            depth > 0
                ? context.search(node, alpha, beta, Integer.MIN_VALUE)
                : context.probe(node) == null ? 7 : 0;
    assertThat(events("@search a", sinking)).endsWith("return 7");
  }

  private static List<String> events(String steps) {
    return events(steps, MachineTest::negamax);
  }

  private static List<String> events(String steps, TableSearch search) {
    List<String> events = new ArrayList<>();
    Observer log =
        new Observer() {
          @Override
          public boolean recordsInside() {
            return true;
          }

          @Override
          public void called(int step, Step.Call call) {}

          @Override
          public void stored(int node, long entry) {}

          @Override
          public void misbehaved(MissingAnswer missing) {}

          @Override
          public void returned(int value, int move, int visits) {
            events.add("return " + value);
          }

          @Override
          public void noted(Detail detail, long... numbers) {
            switch (detail) {
              case ENTERED -> events.add("enter " + numbers[0]);
              case INJECTED -> events.add("inject " + numbers[1]);
              case EVICTED -> events.add("evict " + numbers[0]);
              default -> {}
            }
          }
        };
    new UserPlayer(() -> search).play(new FlatCase().load(CaseFile.parse(GAME + steps)), true, log);
    return events;
  }

  private static int negamax(SearchContext context, int node, int alpha, int beta, int depth) {
    Entry entry = context.probe(node);
    if (entry != null && entry.depth() >= depth) {
      return entry.value();
    }
    Game game = context.game();
    int best = depth == 0 || game.moveCount(node) == 0 ? game.score(node) : -Game.INFINITY;
    for (int move = 0; depth > 0 && move < game.moveCount(node); move++) {
      best = Math.max(best, -context.search(game.child(node, move), -beta, -alpha, depth - 1));
    }
    context.store(node, best, depth, Flag.EXACT);
    return best;
  }
}
