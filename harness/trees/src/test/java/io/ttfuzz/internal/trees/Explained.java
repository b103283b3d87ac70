package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.internal.trees.explain.Sentences;
import io.ttfuzz.internal.trees.render.SearchSource;
import io.ttfuzz.internal.trees.render.TreeReport;
import io.ttfuzz.search.Search;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Takes the failures of a search in this process through the driver, as a run does. */
public record Explained(Driver<Case, TreeFailure> driver) {
  public static final SearchSource SOURCE =
      new SearchSource(SearchSource.Origin.BUILT_IN, "ttm", "", Subject.CALL_TIMEOUT);

  /** The clock stands still, so that a busy machine changes nothing. */
  public static Explained of(String name, Promise promise, Player player) {
    return new Explained(
        new Driver<>(new TreeTester(subject(name, promise), player, SOURCE), () -> 0));
  }

  public static Explained of(Search search) {
    return of("mine", Promise.WITNESS, new UserPlayer(() -> search));
  }

  public static Explained builtIn(String name) {
    return of(name, Catalogue.named(name).promise(), Catalogue.named(name).newPlayer());
  }

  public static Subject subject(String name, Promise promise) {
    return new Subject(name, promise, false, TreeKind.EXTENSION, List.of());
  }

  public static Budget budget() {
    return new Budget(Long.MAX_VALUE, () -> 0, Watcher.PATIENT);
  }

  public static Explanation explanation(Finding finding) {
    return ((TreeReport) finding.renderer()).explanation();
  }

  public static String text(Explanation explanation) {
    return Sentences.of(explanation).text();
  }

  /** Returns the files of a report, whether the case fails or not. */
  public static Map<String, String> files(Evidence evidence, SearchSource source, String command) {
    Explanation explanation = Explanation.of(evidence);
    Violation violation = evidence.violation();
    TreeFailure failure = new TreeFailure(violation, evidence::source);
    Page page =
        new Page(
            subject(evidence.search(), evidence.promise()), "report.case", failure.text(), command);
    return violation == null
        ? page.of(builtIn(evidence.search()).driver.tester().run(evidence.source()))
        : page.of(
            new Finding(
                failure,
                Repeat.STEADY,
                explanation.cause(),
                Sentences.of(explanation),
                failure.size(),
                Finding.BlamedStore.NONE,
                Map.of(),
                new TreeReport(explanation, source)));
  }

  public Examiner examiner() {
    return ((TreeTester) driver.tester()).examiner();
  }

  public Family family() {
    return Fixtures.familyOf(examiner().player());
  }

  /** Returns the failures among the first cases of a seed. */
  public Stream<TreeFailure> failures(Family family, long seed, int cases) {
    return Fixtures.cases(family, seed, cases)
        .filter(source -> examiner().violation(source) != null)
        .map(this::failure);
  }

  public TreeFailure failure(Case source) {
    return driver.tester().run(source).failures().get(0);
  }

  public Explanation minimized(TreeFailure failure) {
    return explanation(driver.minimize(failure, Watcher.PATIENT));
  }

  /** Returns the first failures of seed 1, shrunk and explained. */
  public Stream<Explanation> findings(int cases) {
    return failures(family(), 1, cases).map(this::minimized);
  }
}
