package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.tracedrun.TraceCoverage;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.judge.UciBug;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.script.ScriptReader;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chess endgames, with the flags that name an engine and say what it must do. */
public final class UciKind implements KindOptions {
  static final String EXTENSION = ".uci";

  @Option(
      names = "--uci",
      paramLabel = "COMMAND",
      description =
          "Checks a chess engine for false mates, wins that it throws away by repetition, illegal moves and crashes. If it prints a trace, also every cutoff by its table.")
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

  @Override
  public Optional<Target> target(SearchFlags flags) {
    Promise promise = Objects.requireNonNullElse(flags.promise(), Promise.MATES);
    if (command == null && (fifty || fullWidth || !options.isEmpty())) {
      throw new BadInputException(
          (fifty ? "--fifty" : fullWidth ? "--full-width" : "--option") + " needs --uci");
    } else if (command == null) {
      return Optional.empty();
    } else if (promise != Promise.MATES && promise != Promise.NONE) {
      throw new BadInputException(
          "with --uci the promise is mates or none; --fifty and --full-width ask for more");
    } else if (flags.nodes() != 0 && flags.nodes() != 3 && flags.nodes() != 4) {
      throw new BadInputException("with --uci, --nodes counts the men and must be 3 or 4");
    } else if (flags.calls() > UciFamily.MOST_CALLS) {
      throw new BadInputException("with --uci, --calls must be at most " + UciFamily.MOST_CALLS);
    }
    List<String> words = new ArrayList<>(List.of("--uci", command));
    options.forEach(option -> words.addAll(List.of("--option", option)));
    words.addAll(fifty ? List.of("--fifty") : List.of());
    words.addAll(fullWidth ? List.of("--full-width") : List.of());
    return Optional.of(
        new UciTarget(
            flags.usersSearch(SearchFlags.ENGINE_NAME, Promise.MATES, EXTENSION, words),
            new EngineStarter(new UciCommand(command, List.copyOf(options), flags.callTimeout())),
            new UciFamily(fifty, fullWidth, flags.nodes(), flags.calls())));
  }

  @Override
  public About about() {
    return new About('u', "a case of chess needs --uci", Duration.ofSeconds(10));
  }

  @Override
  public String token(String text) {
    return UciToken.parse(text).toString();
  }

  @Override
  public String extension() {
    return EXTENSION;
  }

  @Override
  public String canonical(Path file) {
    return ScriptReader.read(file, note -> {}).toString();
  }

  @Override
  public Map<String, String> bugs() {
    String repetition = Text.label(UciFlaw.WIN_CLAIMED_INTO_REPETITION);
    return Stream.of(
            Stream.of(UciBug.values()).map(Text::label),
            TraceCoverage.BUGS.stream(),
            Stream.of(repetition, repetition + UciEvidence.WARM))
        .flatMap(causes -> causes)
        .collect(Collectors.toMap(cause -> cause, cause -> cause));
  }

  @Override
  public Optional<Coverage> coverage(Map<String, Long> counts, Map<String, String> examples) {
    return TraceCoverage.coverage(counts, examples)
        .map(trace -> Reach.isCountedIn(counts) ? TraceCoverage.heldToFloor(trace, counts) : trace);
  }

  @Override
  public Optional<String> reach(Map<String, Long> counts) {
    return Reach.sentence(counts);
  }

  @Override
  public Optional<String> nextStep(Map<String, Long> counts) {
    if (coverage(counts, Map.of()).filter(Coverage::wantsMore).isPresent()) {
      return Optional.of(TraceCoverage.LONGER);
    }
    return Optional.of(
            "Without a trace, ttfuzz sees only an engine's mates and moves. "
                + TraceCoverage.HOW_TO_TRACE)
        .filter(
            any -> counts.containsKey(UciOutcome.MATES) && !counts.containsKey(Judgement.NODES));
  }
}
