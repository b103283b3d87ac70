package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.Search;
import io.ttfuzz.search.SearchContext;
import io.ttfuzz.search.TableListener;
import io.ttfuzz.search.TableSearch;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each thing that a Java search can declare or report to what the search then gets. */
class JavaApiTest {
  private static final int MATE = 5000;

  /**
   * A chess-like search on ttfuzz's table, which enters quiescence by searching its own node again.
   */
  private record Chess(boolean adjusts, boolean heedsClock, boolean linesGoWrong)
      implements TableSearch {
    @Override
    public int search(SearchContext context, int node, int alpha, int beta, int depth) {
      Game game = context.game();
      int ply = context.matePly();
      if (depth == 0) {
        return context.search(node, alpha, beta, -1);
      } else if (game.moveCount(node) == 0) {
        return game.isMated(node) ? ply - MATE : 0;
      }
      Entry entry = context.probe(node);
      if (ply > 0 && entry != null && entry.depth() >= depth && entry.flag() == Flag.EXACT) {
        return shifted(entry.value(), -ply);
      }
      int best = depth > 0 ? -infinity() : game.score(node);
      for (int move = 0; move < game.moveCount(node) && best < beta; move++) {
        if (depth > 0 || game.isCaptureMove(node, move)) {
          int value =
              -context.search(game.child(node, move), -beta, -Math.max(alpha, best), depth - 1);
          if (context.stopped() && heedsClock) {
            return 0;
          } else if (value > best) {
            best = value;
            context.bestLine(linesGoWrong ? new int[] {move, 9} : new int[] {move});
          }
        }
      }
      Flag flag = best <= alpha ? Flag.UPPER : best >= beta ? Flag.LOWER : Flag.EXACT;
      context.store(node, context.stopped() && !heedsClock ? 0 : shifted(best, ply), depth, flag);
      return best;
    }

    private int shifted(int value, int plies) {
      return adjusts && Math.abs(value) > MATE - 100
          ? value + Integer.signum(value) * plies
          : value;
    }

    @Override
    public int scoreOfMate() {
      return MATE;
    }

    @Override
    public int infinity() {
      return MATE + 1000;
    }

    @Override
    public boolean searchesCaptures() {
      return true;
    }

    @Override
    public boolean interruptible() {
      return true;
    }

    @Override
    public boolean alwaysGivesMove() {
      return true;
    }
  }

  @Test
  void aSoundSearchWithMatesAndCapturesHasNoFinding() {
    Player player = new UserPlayer(() -> new Chess(true, true, false));
    Tally tally = Fixtures.tally(player, Promise.WITNESS, Fixtures.familyOf(player), 10_000);
    assertThat(tally.failures).isZero();
    assertThat(tally.moveVerdicts[Verdict.AGREES.ordinal()]).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "false, true, false, count a mate from its own position",
    "true, false, false, clock had run out",
    "true, true, true, move index 9"
  })
  void eachOfItsBugsIsFound(
      boolean adjusts, boolean heedsClock, boolean linesGoWrong, String sentence) {
    assertThat(Explained.of(new Chess(adjusts, heedsClock, linesGoWrong)).findings(1000).limit(3))
        .anyMatch(finding -> Explained.text(finding).contains(sentence));
  }

  @Test
  void theMoveOfEitherKindOfSearchIsJudged() {
    Case source = CaseFile.parse("a 0 c d\nc 0\nd 1");
    TableSearch onOurTable =
        (context, node, alpha, beta, depth) -> {
          context.bestMove(0);
          return 1;
        };
    OwnTableSearch own = game -> call -> new OwnTableSearch.Result(1, 0);
    assertThat(examiner(onOurTable).violation(source)).isInstanceOf(Violation.Move.class);
    assertThat(examiner(own).violation(source)).isInstanceOf(Violation.Move.class);
  }

  /** Declares one thing, and notes what it gets. */
  private record Declaring(String word, List<String> log) implements OwnTableSearch {
    @Override
    public Searcher newGame(Game game) {
      log.add("game");
      return new Searcher() {
        @Override
        public Result search(Step.Call call) {
          log.add(call.alpha() + " " + call.beta() + " " + call.depth() + " " + call.stop());
          return Result.of(0);
        }

        @Override
        public void limitTable(int slots) {
          log.add("slots " + slots);
        }

        @Override
        public void reportTableTo(TableListener listener) {
          log.add("listener");
        }
      };
    }

    @Override
    public boolean fullWindowOnly() {
      return word.equals("fullwindow");
    }

    @Override
    public boolean nullWindowOnly() {
      return word.equals("nullwindow");
    }

    @Override
    public boolean rootCallsOnly() {
      return word.equals("root");
    }

    @Override
    public boolean interruptible() {
      return word.equals("stop");
    }

    @Override
    public boolean takesCapacity() {
      return word.equals("capacity");
    }

    @Override
    public boolean reportsTable() {
      return word.equals("table");
    }

    @Override
    public int largestEval() {
      return word.equals("evals") ? 900 : 0;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nothing, game;-2 5 0 0",
    "fullwindow, game;-30000 30000 0 0",
    "nullwindow, game;-2 -1 0 0",
    "root, game;-2 5 1 0",
    "stop, game;-2 5 0 3",
    "capacity, game;slots 2;-2 5 0 0",
    "table, game;listener;-2 5 0 0"
  })
  void aSearchGetsWhatItDeclares(String word, String gets) {
    List<String> log = new ArrayList<>();
    Examiner examiner = examiner(new Declaring(word, log));
    examiner.violation(
        examiner.fitted(
            CaseFile.parse(
                "a 0 c\nc 0\n@table capacity=2\n@clear\n@search a alpha=-2 beta=5 depth=0 stop=3")));
    assertThat(String.join(";", log)).isEqualTo(gets);
  }

  @Test
  void evalsReachAsFarAsDeclared() {
    Family family = Fixtures.familyOf(examiner(new Declaring("evals", new ArrayList<>())).player());
    assertThat(
            Fixtures.cases(family, 1, 300)
                .mapToInt(source -> Math.abs(source.game().eval(0)))
                .max())
        .hasValue(900);
  }

  private static Examiner examiner(Search search) {
    return new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> search));
  }
}
