package io.ttfuzz.internal.jqwik;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.FlakyMark;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.text.CaseFolders;
import io.ttfuzz.internal.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * What the assertions on every kind of case share.
 *
 * @param label what the first line of a message calls a finding
 */
public record Checks(Function<Finding, String> label) {
  /** Throws the finding of the first failure that breaks the search's promise. */
  public void requireKept(Driver<?, ?> driver, List<? extends Failure> failures) {
    Promise promise = driver.subject().promise();
    for (Failure failure : failures) {
      if (!failure.signature().isExpectedUnder(promise)) {
        Finding finding = driver.minimize(failure, Watcher.PATIENT);
        throw new AssertionError(
            Text.format(
                "The promise '%s' is broken (%s).\n%s\nThe minimal case:\n%s",
                Text.label(promise),
                label.apply(finding),
                finding.wording().text(),
                FlakyMark.file(finding.failure(), finding.repeat())));
      }
    }
  }

  /** Returns a test for each case file in a folder and below it. Each starts the search anew. */
  public Stream<DynamicTest> savedCases(
      Path folder, String extension, Supplier<Driver<?, ?>> drivers) {
    return CaseFolders.under(folder, List.of(extension)).stream()
        .map(
            file ->
                DynamicTest.dynamicTest(file.toString(), file.toUri(), () -> check(file, drivers)));
  }

  private void check(Path file, Supplier<Driver<?, ?>> drivers) {
    try (Driver<?, ?> driver = drivers.get()) {
      Outcome<?> outcome = driver.run(driver.read(file, note -> {}), Watcher.PATIENT);
      requireKept(driver, outcome.failures());
      outcome
          .whyNotJudged()
          .ifPresent(
              reason ->
                  Assumptions.abort(driver.subject().name() + " was not judged, since " + reason));
    }
  }
}
