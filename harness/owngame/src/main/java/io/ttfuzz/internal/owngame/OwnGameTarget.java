package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.rules.ProcessWire;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.owngame.traced.GameFuzzer;
import io.ttfuzz.internal.owngame.traced.GameTester;
import io.ttfuzz.internal.process.Launch;
import io.ttfuzz.internal.remote.GameHost;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's game, and the adapter that plays it.
 *
 * @param adapter how the user named it: a command, or a class
 * @param classpath where that class is; null for a command
 * @param family a token with the run's settings
 */
record OwnGameTarget(
    Subject subject,
    String adapter,
    @Nullable String classpath,
    Duration callTimeout,
    PlayToken family)
    implements Target {
  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public int grain() {
    return PlayToken.CASES_PER_REGION;
  }

  @Override
  public boolean hasFloor() {
    return true;
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    Adapter running = open();
    GameFuzzer fuzzer = new GameFuzzer(running, subject.promise());
    return new Runner() {
      @Override
      public void run(long ordinal, long to, Results results) {
        running.rules().stopWhen(results::isStopped);
        PlayToken token = fuzzer.token(family, seeds.campaignSeed(), seeds.index(ordinal));
        for (Failure failure : fuzzer.run(token, results.tally(0))) {
          results.failed(0, token, failure, false, failure.signature().kind().isMisbehaviour());
        }
      }

      @Override
      public void close() {
        running.close();
      }
    };
  }

  @Override
  public Tester<Play, Failure> tester(int search) {
    return new GameTester(subject, open());
  }

  private Adapter open() {
    List<String> command =
        classpath == null ? ShellWords.ofCommand(adapter) : GameHost.command(adapter, classpath);
    Launch launch =
        new Launch("the adapter " + Text.quote(adapter), command, Path.of(""), callTimeout);
    return new Adapter(() -> new ProcessWire(launch));
  }
}
