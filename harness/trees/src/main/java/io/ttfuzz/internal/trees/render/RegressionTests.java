package io.ttfuzz.internal.trees.render;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.page.Templates;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a finding as a JUnit test, whatever its size. */
final class RegressionTests {
  /** A string constant holds 64 KB, and a method only some thousands of them. */
  private static final int LONGEST_PIECE = 20_000;

  private RegressionTests() {}

  static String of(Evidence evidence, SearchSource searchSource) {
    String text = CaseFile.format(evidence.source());
    // The test has to fail while the finding stands, even one that the search's promise allows.
    Promise promise =
        evidence.violation() != null
                && evidence.violation().signature().isExpectedUnder(evidence.promise())
            ? Promise.WITNESS
            : evidence.promise();
    return Templates.render(
        TreeReport.class,
        "RegressionTest.java",
        Map.of(
            "pieces",
            text.length() > LONGEST_PIECE
                ? IntStream.iterate(0, from -> from < text.length(), from -> from + LONGEST_PIECE)
                    .mapToObj(
                        from -> text.substring(from, Math.min(text.length(), from + LONGEST_PIECE)))
                    .toList()
                : text.lines().map(line -> line + "\n").toList(),
            "millis",
            searchSource.origin() == SearchSource.Origin.BUILT_IN
                ? ""
                : searchSource.callTimeout().toMillis(),
            "promise",
            promise.name(),
            searchSource.origin().name(),
            true,
            "subject",
            searchSource.target(),
            "folder",
            Path.of("").toAbsolutePath().toString()));
  }
}
