package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.endgame.Endgames;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one oracle of this process, so that its workers share the tables. */
final class SharedEndgames {
  private static final Logger LOG = LoggerFactory.getLogger(SharedEndgames.class);

  static final Endgames ORACLE = new Endgames(cacheFolder(), note -> LOG.info("{}", note));

  private SharedEndgames() {}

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
