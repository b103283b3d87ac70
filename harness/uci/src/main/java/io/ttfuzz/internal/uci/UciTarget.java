package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.tracedrun.TracedTester;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.traced.TracedUci;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Chess, and the engine that plays it. */
record UciTarget(Subject subject, EngineStarter starter, UciFamily family) implements Target {
  private static final int DEEPEST_UNLIMITED = 4;

  /** The one oracle of this process, so that its workers share the tables. */
  static final Endgames ENDGAMES =
      new Endgames(
          cacheFolder(), note -> LoggerFactory.getLogger(UciTarget.class).info("{}", note));

  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public int grain() {
    return UciToken.CASES_PER_GROUP;
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    return new UciRunner(this, seeds);
  }

  @Override
  public Tester<UciCase, Failure> tester(int search) {
    TracedUci engine = starter.start();
    // Without its limit of nodes, a deep call could take minutes.
    return new TracedTester<>(
        new UciTester(subject, family, engine),
        engine.run(),
        engine.edits(),
        (candidate, failed) ->
            candidate.script().calls().stream()
                .allMatch(
                    call ->
                        call.nodes() > 0
                            || call.depth() <= DEEPEST_UNLIMITED
                            || failed.script().calls().contains(call)));
  }

  static UciReferee referee(UciFamily judging) {
    return new UciReferee(ENDGAMES, judging);
  }

  private static Path cacheFolder() {
    String own = System.getenv().getOrDefault("TTFUZZ_CACHE", "");
    String shared = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    if (!own.isEmpty()) {
      return Path.of(own);
    }
    return (shared.isEmpty() ? Path.of(home, ".cache") : Path.of(shared)).resolve("ttfuzz");
  }
}
