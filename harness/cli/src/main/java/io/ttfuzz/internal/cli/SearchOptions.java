package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.Arena;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.game.NodeNames;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.summary.SearchFlags;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trees.TreeArena;
import io.ttfuzz.internal.trees.TreeSubject;
import io.ttfuzz.internal.uci.UciFileFormat;
import io.ttfuzz.internal.uci.script.UciToken;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name the searches under test. */
final class SearchOptions {
  static final List<String> DEFAULT = List.of("ttw", "ttm");

  @Option(
      names = "--search",
      split = ",",
      paramLabel = "NAME",
      description = "Built-in searches, as 'list' names them, or 'all'.")
  List<String> searches = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "COMMAND",
      description = "Your engine's command, split as by a shell but run without one.")
  @Nullable String engine;

  @Mixin final UciOptions uci = new UciOptions();

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "Your TableSearch or OwnTableSearch.")
  @Nullable String className;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Where that class is (default: the current folder).")
  @Nullable String classpath;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What findings call your engine or class.")
  @Nullable String name;

  @Option(
      names = "--promise",
      paramLabel = "P",
      converter = Converters.ToPromise.class,
      description =
          "reference, witness, bracket, mates or none (default: a built-in search's own, mates for --uci, and else witness).")
  @Nullable Promise promise;

  @Option(
      names = "--call-timeout",
      paramLabel = "TIME",
      converter = Converters.ToDuration.class,
      description = "How long your search may take for a call (default: 2s).")
  Duration callTimeout = SearchFlags.CALL_TIMEOUT;

  boolean namesNone() {
    return searches.isEmpty() && ownSearches() == 0;
  }

  /** Returns how many searches of the user's are named. */
  long ownSearches() {
    return Stream.of(engine, className, uci.command).filter(Objects::nonNull).count();
  }

  /** Refuses a case of a kind that none of the searches plays. */
  void requirePlayerOf(String tokenOrFile) {
    String lowered = tokenOrFile.toLowerCase(Locale.ROOT);
    boolean isChess = UciToken.isOne(lowered) || lowered.endsWith(UciFileFormat.EXTENSION);
    boolean isGame = lowered.matches("g[0-9]+-[^./]*|.*\\.case");
    if (isChess && uci.command == null) {
      throw new BadInputException(tokenOrFile + ": a case of chess needs --uci");
    } else if (isGame && uci.command != null && searches.isEmpty() && ownSearches() == 1) {
      throw new BadInputException(
          tokenOrFile + ": --uci plays only chess, from .uci files and u1 tokens");
    }
  }

  /** Returns the arenas for single cases, which need no choice of family. */
  List<Arena> arenas() {
    return arenas(Family.DEFAULT);
  }

  List<Arena> arenas(Family family) {
    List<TreeSubject> games = subjects();
    List<Arena> arenas =
        new ArrayList<>(games.isEmpty() ? List.of() : List.of(new TreeArena(games, family)));
    uci.arena(
            Objects.requireNonNullElse(name, SearchFlags.ENGINE_NAME),
            Objects.requireNonNullElse(promise, Promise.MATES),
            callTimeout,
            family)
        .ifPresent(arenas::add);
    if (arenas.stream()
        .flatMap(arena -> arena.subjects().stream())
        .anyMatch(subject -> subject.remote() && Catalogue.find(subject.name()).isPresent())) {
      throw new BadInputException(
          "a built-in search has the name of yours; choose another with --name");
    }
    return List.copyOf(arenas);
  }

  private List<TreeSubject> subjects() {
    requireConsistent();
    List<TreeSubject> subjects = new ArrayList<>();
    (namesNone() ? DEFAULT : searches)
        .stream()
            .map(String::strip)
            .flatMap(
                word ->
                    word.equals("all")
                        ? Catalogue.all().stream().map(BuiltIn::name)
                        : Stream.of(word))
            .distinct()
            .forEach(builtIn -> subjects.add(TreeSubject.builtIn(builtIn)));
    if (engine != null) {
      subjects.add(
          TreeSubject.engine(
              Objects.requireNonNullElse(name, SearchFlags.ENGINE_NAME), engine, callTimeout));
    }
    if (className != null) {
      subjects.add(
          TreeSubject.javaClass(
              Objects.requireNonNullElse(name, className),
              className,
              Objects.requireNonNullElse(classpath, "."),
              callTimeout));
    }

    Promise chosen = promise;
    return chosen == null
        ? subjects
        : subjects.stream().map(subject -> subject.promising(chosen)).toList();
  }

  List<Arena> single() {
    List<Arena> arenas = namesNone() ? List.of() : arenas();
    if (arenas.stream().mapToInt(arena -> arena.subjects().size()).sum() != 1) {
      throw new BadInputException(
          "name exactly one search, with --search, --engine, --uci or --class");
    }
    return arenas;
  }

  private void requireConsistent() {
    uci.requireConsistent();
    if (engine != null && uci.command != null) {
      throw new BadInputException("give either --engine or --uci");
    } else if (classpath != null && className == null) {
      throw new BadInputException("--classpath needs --class");
    } else if (name != null && ownSearches() != 1) {
      throw new BadInputException("--name needs one of --engine, --uci and --class");
    } else if (name != null && !NodeNames.isOneWord(name)) {
      throw new BadInputException("--name must be one word, not " + Text.quote(name));
    }
  }
}
