package io.ttfuzz.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.Search;
import io.ttfuzz.search.SearchContext;
import io.ttfuzz.search.TableSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExaminerTest {
  private static final String GAME = "a 5 W b\nb 3 B c\nc 4 W\n";

  /** Negamax with a table of exact values, which it stores too high by {@code error}. */
  private record Storing(int error) implements TableSearch {
    @Override
    public int search(SearchContext context, int node, int alpha, int beta, int depth) {
      Entry entry = context.probe(node);
      if (entry != null && entry.depth() >= depth) {
        return entry.value();
      }
      Game game = context.game();
      int value =
          depth == 0 || game.moveCount(node) == 0
              ? game.score(node)
              : -context.search(game.child(node, 0), -beta, -alpha, depth - 1);
      context.store(node, value + error, depth, Flag.EXACT);
      return value;
    }
  }

  /** Reads the root, reports a hit there, and gives the value of depth 2 with its line. */
  private record Own(int value) implements OwnTableSearch {
    @Override
    public Searcher newGame(Game game) {
      return new Searcher() {
        @Override
        public Result search(Step.Call call) {
          game.eval(0);
          return Result.of(value);
        }

        @Override
        public List<Integer> lastLine() {
          return List.of(0, 0, -1, 0);
        }
      };
    }
  }

  @Test
  void aRecordingHasEveryEventInOrder() {
    Case source =
        parse(
            "@store b value=-4 depth=1 flag=exact\n@search a depth=2\n@evict b\n@clear\n@search c depth=0");
    Evidence evidence = examiner(Promise.WITNESS, new Storing(0)).evidence(source);
    assertThat(evidence.violation()).isNull();
    assertThat(evidence.flaky()).isFalse();
    assertThat(outline(evidence.recording().actions()))
        .isEqualTo("Write 4[Lookup -4[Lookup] Write] Removal Wipe 4[Lookup Write]");
  }

  @Test
  void anOutcomeDoesNotLookInsideTheCalls() {
    Examiner.Played outcome =
        examiner(Promise.WITNESS, new Storing(0)).outcome(parse("@search a depth=1"));
    assertThat(outline(outcome.recording().actions())).isEqualTo("3[Write Write]");
  }

  @Test
  void aSearchThatThrowsThroughItsCallerLeavesTheRecordingInShape() {
    TableSearch catching =
        (context, node, alpha, beta, depth) -> {
          if (node == 1) {
            throw new IllegalStateException("time is up");
          }
          assertThatThrownBy(() -> context.search(1, -beta, -alpha, 0)).hasMessage("time is up");
          context.probe(node);
          return 5;
        };
    Frame call =
        examiner(Promise.NONE, catching)
            .evidence(parse("@search a depth=1"))
            .recording()
            .calls()
            .get(0);
    assertThat(call.actions()).hasSize(2).last().isInstanceOf(Action.Lookup.class);
  }

  @Test
  void wrongEntriesAreCountedAndTheFirstOfTheWorstIsTheFailure() {
    Examiner examiner = examiner(Promise.WITNESS, new Storing(100));
    Examiner.Played outcome = examiner.outcome(parse("@search a depth=1"));
    assertThat(outcome.violation())
        .isInstanceOfSatisfying(
            Violation.Stored.class, stored -> assertThat(stored.node()).isOne());
    Examiner.Played longer = examiner.outcome(parse("@search a depth=1\n@search b depth=0"));
    assertThat(longer.violation().signature())
        .isEqualTo(new Signature(FailureKind.VALUE, Verdict.UNSOUND));
    assertThat(longer.tally().get("entryVerdicts", Verdict.values())).containsExactly(0, 0, 0, 2);
    assertThat(longer.tally().failures).isOne();
  }

  @Test
  void underMatesOtherEntriesAreNotCounted() {
    Examiner examiner = examiner(Promise.MATES, new Storing(100));
    assertThat(examiner.violation(parse(""))).isNull();
    assertThat(examiner.outcome(parse("")).tally().get("entryVerdicts", Verdict.values()))
        .containsOnly(0);
  }

  @Test
  void theUseOfTheTableAndTheVisitsAddUp() {
    Oracle oracle = new Oracle();
    FlatCase source = new FlatCase().load(parse("@search a depth=2\n@search a depth=1"));
    oracle.load(source.game());
    Judge judge = new Judge(oracle, Promise.WITNESS);
    judge.compareVisits(100);
    for (int round = 0; round < 2; round++) {
      judge.judge(player(new Storing(0)), source);
      judge.compareVisits(5);
    }
    judge.hit(0);
    Tally tally = judge.takeTally();
    assertThat(
            List.of(
                tally.get("table.probes"),
                tally.get("table.hits", Flag.values())[Flag.EXACT.ordinal()],
                tally.get("table.deeperHits"),
                tally.get("table.cutoffs")))
        .containsExactly(9L, 2L, 2L, 3L);
    assertThat(List.of(tally.get("sampledVisits"), tally.get("alphaBetaVisits")))
        .containsExactly(8L, 10L);
    assertThat(tally.callVerdicts).containsExactly(2, 2, 0, 0);
    assertThat(tally.get("entryVerdicts", Verdict.values())).containsExactly(6, 0, 0, 0);
    assertThat(judge.takeTally().get("entryVerdicts", Verdict.values())).containsOnly(0);
  }

  @Test
  void aReportedHitIsInTheRecordingAndInTheCounts() {
    Case source = parse("");
    Player hitting =
        new Player() {
          @Override
          public Traits traits() {
            return Traits.PLAIN;
          }

          @Override
          public void play(FlatCase flat, boolean inject, Observer observer) {
            observer.called(0, new Step.Call(0, -1, 1, 2, 0));
            observer.hit(1);
          }
        };
    Examiner.Played played = new Examiner("mine", Promise.WITNESS, hitting).outcome(source);
    assertThat(played.recording().calls().get(0).actions())
        .containsExactly(new Action.Lookup(1, null));
    assertThat(played.tally().get("table.cutoffs")).isOne();
  }

  @Test
  void aCrashIsAFailureUnderAnyPromise() {
    TableSearch crashing = (context, node, alpha, beta, depth) -> context.game().child(node, 9);
    assertThat(examiner(Promise.NONE, crashing).violation(parse("")).signature().kind())
        .isEqualTo(FailureKind.CRASH);
  }

  @Test
  void aFailureThatDoesNotRepeatIsFlaky() {
    Case source = parse("@search a depth=2");
    Examiner wrong = examiner(Promise.WITNESS, new Own(9));
    Violation seen = wrong.violation(source);
    Violation earlier = new Violation.Value(0, seen.call(), 10, Verdict.UNSOUND);
    assertThat(wrong.explain(source, earlier, false))
        .returns(false, Evidence::flaky)
        .returns(seen, Evidence::violation);
    assertThat(wrong.explain(source, seen, true).flaky()).isTrue();
    for (Search other : List.of(new Own(4), new Storing(100))) {
      assertThat(examiner(Promise.WITNESS, other).explain(source, seen, false))
          .returns(true, Evidence::flaky)
          .returns(seen, Evidence::violation);
    }
  }

  @Test
  void aSearchWithItsOwnTableShowsItsLineAndWhatItRead() {
    Evidence evidence =
        examiner(Promise.WITNESS, new Own(4))
            .evidence(parse("@store b value=-4 depth=1 flag=exact\n@search a depth=2"));
    Frame call = evidence.recording().calls().get(0);
    assertThat(call.line()).containsExactly(0, 0);
    assertThat(call.touched().stream()).containsExactly(0);
  }

  @Test
  void aLineIsJudgedWhileRecording() {
    assertThat(
            examiner(Promise.WITNESS, new Own(4)).outcome(parse("@search c depth=2")).violation())
        .isInstanceOf(Violation.Move.class);
  }

  @Test
  void aRunCanBeJudgedByAnotherGame() {
    Game meant = CaseFile.parse("a 5 W b\nb 3 B c\nc 9 W").game();
    Examiner examiner = examiner(Promise.WITNESS, new Own(9));
    assertThat(
            examiner
                .recordAll(List.of(parse("@search a depth=2")), List.of(meant))
                .get(0)
                .violation())
        .isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "true, WITNESS, @clear, false",
    "true, WITNESS, @evict a, true",
    "true, WITNESS, @table capacity=1, true",
    "false, WITNESS, @store c value=4 depth=0 flag=exact, false",
    "false, REFERENCE, @store c value=4 depth=0 flag=exact, true",
    "false, REFERENCE, @clear, false"
  })
  void itKnowsWhichStepsASearchDoesNotGet(
      boolean ownTable, Promise promise, String step, boolean skips) {
    Examiner examiner = examiner(promise, ownTable ? new Own(4) : new Storing(0));
    assertThat(examiner.skipsStepsOf(parse(step + "\n@search a"))).isEqualTo(skips);
  }

  @Test
  void aCaseIsFittedToTheSearch() {
    Examiner examiner = examiner(Promise.WITNESS, new Storing(0));
    assertThat(
            examiner
                .fitted(CaseFile.parse("a 0 W b\nb 0 B\n@capture a b"))
                .game()
                .isCaptureMove(0, 0))
        .isFalse();
    assertThat(examiner.player().traits().ownsTable()).isFalse();
  }

  @Test
  void anInjectionWithoutAWitnessIsRefusedWithItsPlace(@TempDir Path temp) throws IOException {
    String steps = "@store b value=7 depth=1 flag=exact\n@search a";
    assertThatThrownBy(() -> CaseFiles.requireValidInjections(parse(steps)))
        .hasMessageContainingAll("step 1", "can be worth only");
    Path file = Files.writeString(temp.resolve("a.case"), GAME + steps);
    assertThatThrownBy(() -> CaseFiles.read(file)).hasMessageContaining("a.case:4");
    Files.writeString(file, GAME + steps.replace("7", "-4"));
    assertThat(CaseFiles.read(file).steps()).hasSize(2);
  }

  private static String outline(List<Action> actions) {
    return actions.stream()
        .map(
            action ->
                action instanceof Frame frame
                    ? frame.value() + "[" + outline(frame.actions()) + "]"
                    : action.getClass().getSimpleName())
        .collect(Collectors.joining(" "));
  }

  private static Case parse(String steps) {
    return CaseFile.parse(GAME + steps);
  }

  private static Player player(Search search) {
    return new UserPlayer(() -> search);
  }

  private static Examiner examiner(Promise promise, Search search) {
    return new Examiner("mine", promise, player(search));
  }
}
