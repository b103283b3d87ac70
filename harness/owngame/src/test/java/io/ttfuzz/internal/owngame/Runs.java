package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayReader;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.search.OwnGame;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short seeded runs on the test's thread. */
final class Runs {
  private static final int POSITIONS = 150;

  private Runs() {}

  /** Returns the faults of the cases of some regions, one after the other. */
  static Stream<PlayFailure> failures(Adapter adapter, int regions, Tally tally) {
    return failures(adapter, new PlayToken(PlayToken.NEWEST, "", POSITIONS, 0, 0), regions, tally);
  }

  static Stream<PlayFailure> failures(
      Adapter adapter, PlayToken settings, int regions, Tally tally) {
    Fuzzer fuzzer = new Fuzzer(adapter, Promise.WITNESS);
    return IntStream.range(0, regions * PlayToken.CASES_PER_REGION)
        .boxed()
        .flatMap(index -> fuzzer.run(fuzzer.token(settings, 1, index), tally).stream());
  }

  static Finding firstFinding(Adapter adapter, FailureKind kind) {
    PlayFailure failure =
        failures(adapter, 40, new Tally())
            .filter(each -> each.signature().equals(new Signature(kind, Verdict.UNSOUND)))
            .findFirst()
            .orElseThrow();
    return driver(adapter, () -> 0).minimize(failure, Watcher.PATIENT);
  }

  static Driver<Play, PlayFailure> driver(Adapter adapter, LongSupplier clock) {
    return new Driver<>(
        new PlayTester(
            new Subject("game", Promise.WITNESS, false, Play.EXTENSION, List.of()), adapter),
        clock);
  }

  static Outcome<PlayFailure> run(Adapter adapter, String file) {
    return driver(adapter, () -> 0).tester().run(PlayReader.parse("a.play", file));
  }

  static Status status(Adapter adapter, String file) {
    return run(adapter, file).under(Promise.WITNESS);
  }

  /** Explains a file that fails. */
  static Finding check(Adapter adapter, String file) {
    return driver(adapter, () -> 0).examine(run(adapter, file).failures().get(0), Watcher.PATIENT);
  }

  static Play play(Finding finding) {
    return ((PlayFailure) finding.failure()).play();
  }

  static String text(Finding finding) {
    return finding.wording().text();
  }

  static Adapter adapter(OwnGame<?, ?> game) {
    return new Adapter(() -> Wire.to(game));
  }

  /**
   * Returns a fixture of games and tokens as it would be written now, with hashes of all that each
   * token asks.
   */
  static String askedBy(String stored) {
    StringBuilder now = new StringBuilder();
    for (String line : stored.lines().toList()) {
      String[] words = line.split(" ", -1);
      Set<String> shown = new TreeSet<>();
      List<String> searched = new ArrayList<>();
      PlantedGame game =
          new PlantedGame(words[0]) {
            @Override
            public String show(Toy toy) {
              shown.add(toy.text());
              return toy.text();
            }

            @Override
            public Result search(Toy toy, int depth) {
              searched.add(depth + toy.text());
              return super.search(toy, depth);
            }
          };
      assertThat(
              new Fuzzer(adapter(game), Promise.WITNESS)
                  .run(PlayToken.parse(words[1]), new Tally()))
          .isEmpty();
      now.append(
          Text.format(
              "%s %s %d positions %08x, %d calls %08x\n",
              words[0],
              words[1],
              shown.size(),
              shown.toString().hashCode(),
              searched.size(),
              searched.toString().hashCode()));
    }
    return now.toString();
  }
}
