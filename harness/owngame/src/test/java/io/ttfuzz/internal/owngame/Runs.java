package io.ttfuzz.internal.owngame;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.PlayEvidence;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.inquiry.PlayMinimizer;
import io.ttfuzz.internal.owngame.report.PlaySentences;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.PlayReader;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.search.OwnGame;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short seeded runs on the test's thread. */
final class Runs {
  private static final int POSITIONS = 150;

  private Runs() {}

  /** Returns the faults of the first cases of some regions, one after the other. */
  static Stream<PlayFailure> failures(Adapter adapter, int regions, Tally tally) {
    Fuzzer fuzzer = new Fuzzer(adapter);
    return IntStream.range(0, regions * PlayToken.CASES_PER_REGION)
        .boxed()
        .flatMap(
            index ->
                fuzzer
                    .run(
                        new PlayToken(POSITIONS, 0, PlayToken.seedOf(1, index)),
                        Promise.WITNESS,
                        tally)
                    .stream());
  }

  static PlayEvidence firstFinding(Adapter adapter, FailureKind kind) {
    PlayFailure failure =
        failures(adapter, 20, new Tally())
            .filter(each -> each.signature().equals(new Signature(kind, Verdict.UNSOUND)))
            .findFirst()
            .orElseThrow();
    return new PlayMinimizer(adapter, failure, () -> false).minimize();
  }

  static PlayEvidence check(Adapter adapter, String file) {
    return PlayEvidence.of(adapter, PlayReader.parse("a.play", file));
  }

  static String text(PlayEvidence evidence) {
    return new PlaySentences(evidence).wording().text();
  }

  static Adapter adapter(OwnGame<?, ?> game) {
    return new Adapter(() -> Wire.to(game));
  }
}
