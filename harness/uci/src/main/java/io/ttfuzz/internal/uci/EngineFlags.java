package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.uci.client.Protocol;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.selfplay.SelfPlayKind;
import io.ttfuzz.internal.uci.selfplay.SelfPlayTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name an engine, and say whether it is held to chess or plays against itself. */
final class EngineFlags {
  @Option(
      names = "--uci",
      order = KindOptions.FIRST_IN_HELP,
      paramLabel = "COMMAND",
      description =
          "Checks a chess engine: with a trace, every store and cutoff of its table ('init c --trace' shows how). Even without one: false mates, wins thrown away by repetition, illegal moves and crashes.")
  @Nullable String uci;

  @Option(
      names = "--self-play",
      order = KindOptions.FIRST_IN_HELP,
      description =
          "With --uci: the engine has another game, and plays it against itself. It must print a trace.")
  boolean selfPlay;

  @Option(
      names = "--usi",
      order = KindOptions.FIRST_IN_HELP,
      paramLabel = "COMMAND",
      description = "The same for a shogi engine that speaks USI.")
  @Nullable String usi;

  @Option(
      names = "--option",
      order = KindOptions.FIRST_IN_HELP,
      paramLabel = "NAME=VALUE",
      description = "Sets an option of that engine.")
  List<String> options = new ArrayList<>();

  @Option(
      names = "--fifty",
      order = KindOptions.FIRST_IN_HELP,
      description = "With --uci: it must heed the fifty-move rule when it announces a mate.")
  boolean fifty;

  @Option(
      names = "--full-width",
      order = KindOptions.FIRST_IN_HELP,
      description = "With --uci: it must find the shortest mate within its depth.")
  boolean fullWidth;

  Optional<Target> target(SearchFlags flags) {
    String line = uci == null ? usi : uci;
    if (line == null && (fifty || fullWidth || selfPlay || !options.isEmpty())) {
      throw new BadInputException(
          (fifty ? "--fifty" : fullWidth ? "--full-width" : selfPlay ? "--self-play" : "--option")
              + " needs --uci");
    } else if (line == null) {
      return Optional.empty();
    } else if (uci != null && usi != null) {
      throw new BadInputException("give either --uci or --usi");
    }
    UciCommand command =
        new UciCommand(
            usi == null ? Protocol.UCI : Protocol.USI,
            line,
            List.copyOf(options),
            flags.callTimeout());
    List<String> words = new ArrayList<>(List.of("--" + command.protocol().greeting(), line));
    options.forEach(option -> words.addAll(List.of("--option", option)));
    words.addAll(selfPlay ? List.of("--self-play") : List.of());
    words.addAll(fifty ? List.of("--fifty") : List.of());
    words.addAll(fullWidth ? List.of("--full-width") : List.of());
    return Optional.of(
        selfPlay || usi != null || command.setsVariant()
            ? ofSelfPlay(command, flags, words)
            : ofChess(command, flags, words));
  }

  private Target ofChess(UciCommand command, SearchFlags flags, List<String> words) {
    Promise promise = Objects.requireNonNullElse(flags.promise(), Promise.MATES);
    if (promise != Promise.MATES && promise != Promise.NONE) {
      throw new BadInputException(
          "with --uci the promise is mates or none; --fifty and --full-width ask for more");
    } else if (flags.nodes() != 0 && flags.nodes() != 3 && flags.nodes() != 4) {
      throw new BadInputException("with --uci, --nodes counts the men and must be 3 or 4");
    } else if (flags.calls() > UciFamily.MOST_CALLS) {
      throw new BadInputException("with --uci, --calls must be at most " + UciFamily.MOST_CALLS);
    }
    return new UciTarget(
        flags.usersSearch(SearchFlags.ENGINE_NAME, Promise.MATES, UciKind.EXTENSION, words),
        new EngineStarter(command),
        new UciFamily(fifty, fullWidth, flags.nodes(), flags.calls()));
  }

  private Target ofSelfPlay(UciCommand command, SearchFlags flags, List<String> words) {
    Promise promise = Objects.requireNonNullElse(flags.promise(), Promise.WITNESS);
    if (promise != Promise.WITNESS && promise != Promise.NONE) {
      throw new BadInputException("in self-play only the trace judges, so leave --promise out");
    } else if (fifty || fullWidth || flags.nodes() != 0 || flags.calls() != 0) {
      throw new BadInputException("self-play has no --fifty, --full-width, --nodes or --calls");
    }
    return new SelfPlayTarget(
        flags.usersSearch(SearchFlags.ENGINE_NAME, Promise.WITNESS, SelfPlayKind.EXTENSION, words),
        command);
  }
}
