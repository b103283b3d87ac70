package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.Arena;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.uci.UciArena;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a chess engine. */
final class UciOptions {
  @Option(
      names = "--uci",
      paramLabel = "COMMAND",
      description = "A chess engine as it ships. Its mates are held to the truth in endgames.")
  @Nullable String command;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "Sets an option of that engine.")
  List<String> options = new ArrayList<>();

  @Option(
      names = "--fifty",
      description = "With --uci: it must heed the fifty-move rule when it announces a mate.")
  boolean fifty;

  @Option(
      names = "--full-width",
      description = "With --uci: it must find the shortest mate within its depth.")
  boolean fullWidth;

  void requireConsistent() {
    if (command == null && (fifty || fullWidth || !options.isEmpty())) {
      throw new BadInputException(
          (fifty ? "--fifty" : fullWidth ? "--full-width" : "--option") + " needs --uci");
    }
  }

  /** Returns the engine's arena, if there is an engine. {@code --nodes} counts the men. */
  Optional<Arena> arena(String name, Promise promise, Duration callTimeout, Family sizes) {
    if (command == null) {
      return Optional.empty();
    } else if (promise != Promise.MATES && promise != Promise.NONE) {
      throw new BadInputException(
          "with --uci the promise is mates or none; --fifty and --full-width ask for more");
    } else if (sizes.nodes() != 0 && sizes.nodes() != 3 && sizes.nodes() != 4) {
      throw new BadInputException("with --uci, --nodes counts the men and must be 3 or 4");
    }
    Limits.requireRange("with --uci, --calls", sizes.calls(), 0, UciFamily.MOST_CALLS);
    return Optional.of(
        new UciArena(
            new Subject(name, promise, true),
            new UciCommand(command, List.copyOf(options), callTimeout),
            new UciFamily(fifty, fullWidth, sizes.nodes(), sizes.calls())));
  }
}
