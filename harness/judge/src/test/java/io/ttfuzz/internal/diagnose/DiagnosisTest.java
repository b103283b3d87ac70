package io.ttfuzz.internal.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.evidence.Reading;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.planted.Newcomer;
import io.ttfuzz.internal.planted.PlantedSearch;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.shrink.Effort;
import io.ttfuzz.internal.shrink.Goal;
import io.ttfuzz.internal.shrink.Shrinker;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.Search;
import io.ttfuzz.search.TableSearch;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
  private static final String GROUPS = "needs-.*|.*-without-transposition";

  @ParameterizedTest
  @ValueSource(strings = {"whites-view", "unflipped-window", "depth-in-score", "min-value-window"})
  void aNewcomersMistakeGetsItsNameAndNoOther(String mistake) {
    assertThat(findings(new Newcomer(mistake), 3)).map(Explanation::cause).containsOnly(mistake);
  }

  @Test
  void aWrongValueThatNoShallowerSearchGivesIsNotPutDownToTheDepth() {
    OwnTableSearch twoBugs =
        game ->
            game.name(0).equals("odd")
                ? call -> OwnTableSearch.Result.of(50)
                : PlantedSearch.of("no-depth-check").newGame(game);
    Examiner examiner = examiner(twoBugs);
    Diagnosis diagnosis = new Diagnosis(examiner);
    String game =
        " 0 W b\nb 0 B c\nc 1 W\n@search b depth=0\n@search ROOT depth=1\n@search ROOT depth=2";

    assertThat(diagnosis.bugOf(CaseFile.parse(("ROOT" + game).replace("ROOT", "a")), budget()))
        .map(Bug::cause)
        .contains("wrong-depth");
    assertThat(diagnosis.bugOf(CaseFile.parse(("ROOT" + game).replace("ROOT", "odd")), budget()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "no-flags, .*er-stored-as-exact",
    "ignores-flag, hit-ignores-flag",
    "any-depth, hit-too-shallow",
    "depth-bonus, stored-too-deep",
    "stores-halves, value-changed",
    "narrows, narrowed-window"
  })
  void aFaultOnOurTableIsNamedByItsRecording(String fault, String cause) {
    assertThat(findings(onOurTable(fault), 6))
        .isNotEmpty()
        .map(Explanation::cause)
        .allMatch(name -> name.matches(cause));
  }

  @Test
  void theRecipeForAMinimaxHasNoFinding() {
    assertThat(findings(new Newcomer("none"), 1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      no-flags                                      | wrong-bound
      no-flags deepens pvs                          | wrong-bound
      no-flags deepens pvs hooks                    | .*er-stored-as-exact
      no-depth-check deepens                        | wrong-depth
      one-ply-too-shallow pvs captures hooks        | hit-too-shallow
      one-ply-too-shallow hooks mute-hits           | wrong-depth
      keeps-larger-depth hooks                      | stored-too-deep
      quiescence-ignores-flag captures mates hooks  | hit-ignores-flag
      quiescence-ignores-flag captures deepens      | wrong-bound
      no-key-check capacity                         | other-nodes-entry
      no-key-check capacity deepens hooks           | other-nodes-entry
      quiescence-stores-unadjusted mates captures hooks       | mate-distance
      quiescence-stores-unadjusted mates captures deepens pvs | mate-distance
      mate-unadjusted mates deepens pvs             | mate-distance
      one-site-unadjusted mates hooks               | mate-distance
      stores-when-stopped stop                      | stored-after-stop
      prunes-when-mated mates                       | prunes-when-mated
      scales-by-depth mates                         | depth-in-score
      futility hooks                                | value-without-table
      """)
  void aBugIsNamedRightlyOrNotAtAll(String words, String right) {
    List<Explanation> findings = findings(PlantedSearch.of(words), 20);
    assertThat(findings)
        .extracting(Explanation::cause)
        .anyMatch(cause -> cause.matches(right))
        .allMatch(cause -> cause.matches(right + "|" + GROUPS));
    assertThat(findings).noneMatch(found -> found.facts().contains(Fact.Caveat.ONLY_BRACKETED));
  }

  /**
   * Each fails in the games that would show a bug with a name, and only a control tells it from
   * that.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "stores-whites-view",
        "no-re-search pvs",
        "no-re-search pvs deepens",
        "futility",
        "skips-first-for-table-move deepens",
        "skips-first-for-table-move deepens hooks",
        "clock-stays-out stop"
      })
  void aBugThatOnlyResemblesAKnownOneGetsNoAdvice(String words) {
    assertThat(findings(PlantedSearch.of(words), 15))
        .isNotEmpty()
        .allSatisfy(
            found -> {
              assertThat(found.cause()).matches(GROUPS);
              assertThat(found.bug()).isNull();
            });
  }

  @Test
  void aBadStoreWithNoHitBeforeItIsItselfToBlame() {
    assertThat(findings(PlantedSearch.of("keeps-larger-depth hooks"), 10))
        .filteredOn(found -> found.bug() != null)
        .isNotEmpty()
        .allMatch(found -> found.blamedStore().isPresent());
  }

  @Test
  void nothingIsConcludedFromExperimentsThatCrash() {
    Examiner examiner =
        examiner(
            (OwnTableSearch)
                game -> call -> OwnTableSearch.Result.of(7 / (game.size() == 2 ? 1 : 0)));
    Explanation found =
        new Diagnosis(examiner).explain(examiner.evidence(CaseFile.parse("a 0 c\nc 1")), budget());
    assertThat(found.bug()).isNull();
    assertThat(found.cause()).isEqualTo("unexplained-value");
  }

  @Test
  void aSearchIsSurveyedOnce() {
    AtomicInteger games = new AtomicInteger();
    Examiner examiner =
        examiner(
            (OwnTableSearch)
                game -> {
                  games.incrementAndGet();
                  return PlantedSearch.of("no-flags").newGame(game);
                });
    Diagnosis diagnosis = new Diagnosis(examiner);
    Case source = CaseFile.parse("a 0 c d\nc 0\nd 1\n@search a beta=0\n@search a");
    assertThat(diagnosis.bugOf(source, budget())).isPresent();
    assertThat(games.getAndSet(0)).isGreaterThan(200);
    assertThat(diagnosis.bugOf(source, budget())).isPresent();
    assertThat(games.get()).isLessThan(10);
  }

  @ParameterizedTest
  @CsvSource({"quiescence-mates-late mates captures, false", "narrows mates captures, true"})
  void aSearchThatFailsOnlyInGamesWithMatesIsNotUnstableByDesign(String words, boolean isUnstable) {
    assertThat(findings(PlantedSearch.of(words), 8))
        .isNotEmpty()
        .allSatisfy(
            found -> {
              assertThat(found.cause()).matches(isUnstable ? "instability" : GROUPS);
              assertThat(found.facts().contains(Fact.Caveat.ONLY_BRACKETED)).isEqualTo(isUnstable);
            });
  }

  private static TableSearch onOurTable(String fault) {
    return (context, node, alpha, beta, depth) -> {
      Entry entry = context.probe(node);
      int low = alpha;
      if (entry != null && (entry.depth() >= depth || fault.equals("any-depth"))) {
        if (Reading.settles(entry, alpha, beta) || fault.equals("ignores-flag")) {
          return entry.value();
        } else if (fault.equals("narrows") && entry.flag() == Flag.LOWER) {
          low = Math.max(alpha, entry.value());
        }
      }
      Game game = context.game();
      if (depth == 0 || game.moveCount(node) == 0) {
        return game.score(node);
      }
      int best = -Game.INFINITY;
      for (int move = 0; move < game.moveCount(node) && best < beta; move++) {
        best =
            Math.max(
                best,
                -context.search(game.child(node, move), -beta, -Math.max(low, best), depth - 1));
      }
      context.store(
          node,
          fault.equals("stores-halves") ? best / 2 : best,
          fault.equals("depth-bonus") ? depth + 2 : depth,
          fault.equals("no-flags") ? Flag.EXACT : Oracle.claim(best, alpha, beta));
      return best;
    };
  }

  private static Budget budget() {
    return new Budget(Long.MAX_VALUE, () -> 0, Watcher.PATIENT);
  }

  private static Examiner examiner(Search search) {
    return new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> search));
  }

  /** Explains the first failures of a seed, roughly shrunk. */
  private static List<Explanation> findings(Search search, int count) {
    Examiner examiner = examiner(search);
    Diagnosis diagnosis = new Diagnosis(examiner);
    Traits traits = examiner.player().traits();
    Family family = Family.DEFAULT.suiting(traits.features(), traits.generatedEvals());
    return LongStream.range(0, 5000)
        .mapToObj(
            index -> examiner.fitted(new Token(family, SplitMix64.seedOfCase(1, index)).toCase()))
        .filter(source -> examiner.violation(source) != null)
        .limit(count)
        .map(source -> diagnosis.explain(examiner.evidence(shrunk(examiner, source)), budget()))
        .toList();
  }

  private static Case shrunk(Examiner examiner, Case source) {
    Signature seen = examiner.violation(source).signature();
    Goal goal =
        new Goal(
            candidate -> examiner.fitting(candidate).compact(),
            candidate ->
                examiner.violation(candidate) != null
                    && examiner.violation(candidate).signature().equals(seen));
    return Shrinker.shrinkGreedily(source, goal, Effort.of(20_000));
  }
}
