package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Chess endgames, and the engine that plays them. */
public record UciTarget(Subject subject, UciCommand command, UciFamily family) implements Target {
  /** The one oracle of this process, so that its workers share the tables. */
  static final Endgames ENDGAMES =
      new Endgames(
          cacheFolder(), note -> LoggerFactory.getLogger(UciTarget.class).info("{}", note));

  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public String extension() {
    return UciKind.EXTENSION;
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    return new UciRunner(this, seeds);
  }

  @Override
  public Investigator investigator() {
    return new UciInvestigator(this, open());
  }

  UciExaminer open() {
    return new UciExaminer(command, ENDGAMES);
  }

  /** Returns the shell line that runs a command of ttfuzz on this engine. */
  String shellLine(String verb, String argument, UciFamily judging) {
    List<String> words = new ArrayList<>(List.of(verb, argument, "--uci", command.line()));
    command.options().forEach(option -> words.addAll(List.of("--option", option)));
    words.addAll(judging.fifty() ? List.of("--fifty") : List.of());
    words.addAll(judging.fullWidth() ? List.of("--full-width") : List.of());
    return SearchFlags.shellLine(
        words, subject, SearchFlags.ENGINE_NAME, Promise.MATES, command.callTimeout());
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
