package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Chess, and the engine that plays it. */
record UciTarget(Subject subject, EngineStarter starter, UciFamily family) implements Target {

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
  public boolean hasFloor() {
    return true;
  }

  @Override
  public Tester<UciCase, Failure> tester(int search) {
    return new UciTester(subject, family, starter.start());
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
