package io.ttfuzz.internal.trees.explain;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.diagnose.Bug;
import io.ttfuzz.internal.diagnose.Diagnosis;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.planted.Newcomer;
import io.ttfuzz.internal.planted.PlantedSearch;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.internal.trees.Explained;
import io.ttfuzz.internal.trees.TreeFailure;
import io.ttfuzz.search.OwnTableSearch;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentencesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      whites-view      | The search answers from White's view
      unflipped-window | The search does not flip the window for Black
      depth-in-score   | A score depends on the depth that is left
      min-value-window | The root window starts at Integer.MIN_VALUE
      """)
  void aNewcomersMistakeGetsItsNameAndNoOther(String mistake, String headline) {
    assertThat(findings(new Newcomer(mistake), 3))
        .hasSize(3)
        .allSatisfy(
            found -> {
              assertThat(Explained.text(found)).startsWith(headline).contains("\nWhat to change: ");
              assertThat(found.cause()).isEqualTo(mistake);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "no-flags no-depth-check, wrong-bound, wrong-depth",
    "no-flags mate-unadjusted mates, wrong-bound, mate-distance",
    "no-depth-check stores-when-stopped stop, wrong-depth, stored-after-stop"
  })
  void ofTwoBugsEachKeepsItsNameWhileItIsShrunk(String words, String first, String second) {
    Explained search = Explained.of(PlantedSearch.of(words));
    Diagnosis diagnosis = new Diagnosis(search.examiner());
    for (String cause : List.of(first, second)) {
      assertThat(
              Fixtures.cases(search.family(), 1, 3000)
                  .filter(
                      source ->
                          diagnosis
                              .bugOf(source, Explained.budget())
                              .map(Bug::cause)
                              .equals(Optional.of(cause)))
                  .limit(2))
          .hasSize(2)
          .allSatisfy(
              source ->
                  assertThat(search.minimized(search.failure(source)).cause()).isEqualTo(cause));
    }
  }

  @Test
  void aSearchThatDeepensIsNotClearedOfItsTableBug() {
    Case source = CaseFile.parse("a 0 W b\nb 0 B c\nc 1 W\n@search a depth=2");
    assertThat(text("no-depth-check deepens", source))
        .startsWith("The search answers with a value from a shallower search")
        .doesNotContain("outside");
    assertThat(text("no-depth-check deepens hooks", source))
        .startsWith(
            "The lookup used an entry of depth 1 where depth 2 was needed.\nWhat to change: Use an entry only if");
  }

  @Test
  void theBracketIsOfferedOnlyToASearchThatKeepsIt() {
    Explained narrowing = Explained.of(PlantedSearch.of("narrows"));
    Case figure =
        narrowing
            .failures(Family.DEFAULT.suiting(Features.of(Feature.OWN_TABLE), 100), 1, 20_000)
            .map(narrowing::minimized)
            .findFirst()
            .orElseThrow()
            .evidence()
            .source();
    assertThat(text("narrows", figure))
        .startsWith("The search is unstable")
        .contains("--promise bracket");
    assertThat(text("narrows stores-when-stopped stop", figure))
        .doesNotContain("unstable", "--promise bracket");
  }

  @Test
  void onlyTheEarlierCallThatMattersIsNamed() {
    assertThat(
            text(
                "no-flags",
                CaseFile.parse(
                    "a 0 c d\nc 0\nd 1\n@search d\n@search a beta=0\n@search c\n@search a")))
        .containsOnlyOnce("The case passes without")
        .contains(
            "the search of 'a' at depth 1 with window (-inf, 0) in step 2, which returned 0 (lower bound).");
  }

  @Test
  void whatWasCancelledIsAskedAgain() {
    Explained search = Explained.of(PlantedSearch.of("no-flags"));
    TreeFailure seen =
        search.failure(CaseFile.parse("a 0 c d\nc 0\nd 1\n@search a beta=0\n@search a"));
    assertThat(search.driver().guess(seen, () -> true).cause()).isEqualTo("unexplained-value");
    assertThat(search.driver().guess(seen, () -> false).cause()).isEqualTo("wrong-bound");
  }

  @Test
  void aSlowSearchIsSteadyAndWaitsForItsTestGamesOnlyOnce() {
    AtomicLong seconds = new AtomicLong();
    OwnTableSearch slow =
        game -> {
          seconds.incrementAndGet();
          return PlantedSearch.of("no-flags").newGame(game);
        };
    Explained search = Explained.of(slow);
    Driver<Case, TreeFailure> driver =
        new Driver<>(search.driver().tester(), () -> TimeUnit.SECONDS.toNanos(seconds.get()));
    TreeFailure seen =
        search.failure(CaseFile.parse("a 0 c d\nc 0\nd 1\n@search a beta=0\n@search a"));

    Finding first = driver.minimize(seen, Watcher.PATIENT);
    assertThat(first.repeat()).isEqualTo(Repeat.STEADY);
    assertThat(first.wording().advice()).isEmpty();
    assertThat(seconds.getAndSet(0)).isBetween(36L, 50L);
    driver.examine(seen, Watcher.PATIENT);
    assertThat(seconds.get()).isLessThan(20);
  }

  private static String text(String words, Case source) {
    Examiner examiner = examiner(PlantedSearch.of(words));
    return Explained.text(
        new Diagnosis(examiner)
            .explain(examiner.evidence(examiner.fitted(source)), Explained.budget()));
  }

  private static Examiner examiner(OwnTableSearch search) {
    return new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> search));
  }

  /** Returns the first failures of a seed, roughly shrunk. */
  private static List<Explanation> findings(OwnTableSearch search, int count) {
    Explained explained = Explained.of(search);
    return explained
        .failures(explained.family(), 1, 5000)
        .map(failure -> Explained.explanation(explained.driver().guess(failure, Watcher.PATIENT)))
        .limit(count)
        .toList();
  }
}
