package io.ttfuzz.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.diagnose.Cause;
import io.ttfuzz.internal.diagnose.Diagnostician;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.HiddenTable;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.search.OwnTableSearch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
  /** A minimax with a maximizing flag and no table, into which one mistake at a time is put. */
  private record Newcomer(String mistake) implements OwnTableSearch {
    @Override
    public Searcher newGame(Game game) {
      return call -> {
        boolean white = game.colour(call.node()) > 0;
        if (mistake.equals("min-value-window")) {
          return Result.of(
              negamax(game, call.node(), Integer.MIN_VALUE, Integer.MAX_VALUE, call.depth()));
        }
        boolean flips = !white && !mistake.equals("unflipped-window");
        int value =
            minimax(
                game,
                call.node(),
                flips ? -call.beta() : call.alpha(),
                flips ? -call.alpha() : call.beta(),
                call.depth());
        return Result.of(white || mistake.equals("whites-view") ? value : -value);
      };
    }

    private int minimax(Game game, int node, int alpha, int beta, int depth) {
      boolean white = game.colour(node) > 0;
      if (game.moveCount(node) == 0 && mistake.equals("depth-in-score")) {
        return game.eval(node) + Integer.signum(game.eval(node)) * depth;
      }
      boolean futile =
          mistake.equals("futility") && depth == 1 && white && game.eval(node) + 5 <= alpha;
      if (depth == 0 || game.moveCount(node) == 0 || futile) {
        return game.eval(node);
      }
      int best = white ? -infinity() : infinity();
      for (int move = 0; move < game.moveCount(node) && alpha < beta; move++) {
        int value = minimax(game, game.child(node, move), alpha, beta, depth - 1);
        best = white ? Math.max(best, value) : Math.min(best, value);
        alpha = white ? Math.max(alpha, best) : alpha;
        beta = white ? beta : Math.min(beta, best);
      }
      return best;
    }

    private static int negamax(Game game, int node, int alpha, int beta, int depth) {
      int best = depth == 0 || game.moveCount(node) == 0 ? game.score(node) : Integer.MIN_VALUE;
      for (int move = 0; depth > 0 && move < game.moveCount(node); move++) {
        best = Math.max(best, -negamax(game, game.child(node, move), -beta, -alpha, depth - 1));
        alpha = Math.max(alpha, best);
        if (alpha >= beta) {
          break;
        }
      }
      return best;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      whites-view      | whites-view         | It answers from White's view
      unflipped-window | unflipped-window    | It does not flip the window for Black
      depth-in-score   | depth-in-score      | A win's score depends on the depth that is left
      min-value-window | min-value-window    | Its root window starts at Integer.MIN_VALUE
      futility         | value-without-table | pruning left on
      """)
  void aNewcomersMistakeGetsItsHintAndNoOther(String mistake, String cause, String hint) {
    assertThat(findings(examiner(mistake), 5))
        .hasSize(5)
        .allSatisfy(
            finding -> {
              assertThat(Sentences.asText(finding))
                  .startsWith("The table is not the cause")
                  .contains(hint);
              assertThat(finding.diagnosis().mistakes())
                  .hasSize(mistake.equals("futility") ? 0 : 1);
              assertThat(cause(finding)).isEqualTo(cause);
            });
  }

  @Test
  void theRecipeForAMinimaxHasNoFinding() {
    assertThat(findings(examiner("none"), 1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      no-flags               | needs-narrow-window | a narrow window
      tie-exact              | needs-narrow-window | a narrow window
      no-depth-check         | needs-horizon       | an eval that a deeper search corrects
      no-key-check           | needs-numbering     | Look at the key check
      stores-when-stopped    | needs-interruption  | an interruption
      mate-unadjusted        | mate-distance       | a mate and one node at two plies
      mate-clamped           | needs-mate          | whether they fit an entry
      quiescence-depth-wraps | needs-capture       | a capture
      root-hit-no-move       | missing-move        | An earlier call matters
      stale-line             | wrong-line          | where the line comes from
      """)
  void aHiddenTablesBugIsToldByWhatItNeeds(String fault, String cause, String need) {
    List<Finding> findings = findings(hidden("fault:" + fault), 12);
    assertThat(findings.stream().map(DiagnosisTest::cause).distinct()).hasSizeLessThanOrEqualTo(3);
    assertThat(findings)
        .allMatch(finding -> finding.diagnosis().mistakes().isEmpty())
        .noneMatch(finding -> Sentences.asText(finding).contains("not the cause"))
        .filteredOn(finding -> cause(finding).equals(cause))
        .hasSizeGreaterThan(6)
        .anyMatch(finding -> Sentences.asText(finding).contains(need));
  }

  @Test
  void onlyTheEarlierCallThatMattersIsNamed() {
    Examiner examiner = hidden("fault:no-flags");
    Case source =
        CaseFile.parse("a 0 c d\nc 0\nd 1\n@search d\n@search a beta=0\n@search c\n@search a");
    assertThat(Sentences.asText(new Diagnostician(examiner).diagnose(examiner.finding(source))))
        .containsOnlyOnce("An earlier call matters")
        .contains(
            "the search of 'a' at depth 1 with window (-inf, 0) in step 2, which returned 0 (lower bound).");
  }

  /** A scout's bad entry is met by its own re-search, on a tree and from an empty table. */
  @Test
  void aTableBugThatARepeatedSearchShowsIsNotClearedOfBlame() {
    OwnTableSearch searchesTwice =
        game -> {
          Map<Integer, Integer> table = new HashMap<>();
          return call -> {
            int first =
                game.moveCount(call.node()) == 0 || call.depth() == 0
                    ? call.node()
                    : game.child(call.node(), 0);
            table.putIfAbsent(call.node(), game.colour(call.node()) * game.eval(first));
            boolean scoutsFirst = call.beta() > call.alpha() + 1;
            return OwnTableSearch.Result.of(
                scoutsFirst
                    ? table.get(call.node())
                    : Oracle.of(game).expansions().reference(call.node(), call.depth()));
          };
        };
    Examiner examiner =
        new Examiner(
            "mine", Promise.WITNESS, new UserPlayer(() -> searchesTwice), Catalogue::control);
    Finding finding =
        new Diagnostician(examiner).diagnose(examiner.finding(CaseFile.parse("a 0 c d\nc 0\nd 1")));
    assertThat(finding.diagnosis().table()).isEqualTo(Diagnosis.TableRole.RE_SEARCH);
  }

  @Test
  void nothingIsConcludedFromExperimentsThatCrash() {
    OwnTableSearch fragile =
        game -> call -> OwnTableSearch.Result.of(7 / (game.size() == 2 ? 1 : 0));
    Examiner examiner =
        new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> fragile), Catalogue::control);
    Finding finding =
        new Diagnostician(examiner).diagnose(examiner.finding(CaseFile.parse("a 0 c\nc 1")));
    assertThat(Sentences.asText(finding))
        .contains("No experiments were made")
        .doesNotContain("not the cause");
    assertThat(cause(finding)).isEqualTo("unexplained-value");
  }

  private static Examiner examiner(String mistake) {
    return new Examiner(
        "mine", Promise.WITNESS, new UserPlayer(() -> new Newcomer(mistake)), Catalogue::control);
  }

  private static List<Finding> findings(Examiner examiner, int count) {
    return Fixtures.findings(examiner, Fixtures.familyOf(examiner.player()), 1, 5000)
        .limit(count)
        .toList();
  }

  private static String cause(Finding finding) {
    return Cause.of(finding, Explanation.of(finding));
  }

  private static Examiner hidden(String name) {
    return new Examiner(
        name,
        Promise.WITNESS,
        new HiddenTable(Catalogue.named(name).newPlayer()),
        Catalogue::control);
  }
}
