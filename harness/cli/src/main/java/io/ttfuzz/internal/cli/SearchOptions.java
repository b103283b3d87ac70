package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.game.NodeNames;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.run.Subject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
          "reference, witness, bracket, mates or none (default: a built-in search's own, and witness for yours).")
  @Nullable Promise promise;

  @Option(
      names = "--call-timeout",
      paramLabel = "TIME",
      converter = Converters.ToDuration.class,
      description = "How long your search may take for a call (default: 2s).")
  Duration callTimeout = Subject.DEFAULT_CALL_TIMEOUT;

  boolean namesNone() {
    return searches.isEmpty() && engine == null && className == null;
  }

  List<Subject> subjects() {
    requireConsistent();
    List<Subject> subjects = new ArrayList<>();
    (namesNone() ? DEFAULT : searches)
        .stream()
            .map(String::strip)
            .flatMap(
                word ->
                    word.equals("all")
                        ? Catalogue.all().stream().map(BuiltIn::name)
                        : Stream.of(word))
            .distinct()
            .forEach(builtIn -> subjects.add(Subject.builtIn(builtIn)));
    if (engine != null) {
      subjects.add(
          Subject.engine(
              Objects.requireNonNullElse(name, Subject.DEFAULT_ENGINE_NAME), engine, callTimeout));
    }
    if (className != null) {
      subjects.add(
          Subject.javaClass(
              Objects.requireNonNullElse(name, className),
              className,
              Objects.requireNonNullElse(classpath, "."),
              callTimeout));
    }
    if (subjects.stream()
        .anyMatch(subject -> subject.isRemote() && Catalogue.find(subject.name()).isPresent())) {
      throw new BadInputException(
          "a built-in search has the name of yours; choose another with --name");
    }
    Promise chosen = promise;
    return chosen == null
        ? subjects
        : subjects.stream().map(subject -> subject.promising(chosen)).toList();
  }

  Subject single() {
    List<Subject> subjects = namesNone() ? List.of() : subjects();
    if (subjects.size() != 1) {
      throw new BadInputException("name exactly one search, with --search, --engine or --class");
    }
    return subjects.get(0);
  }

  private void requireConsistent() {
    if (classpath != null && className == null) {
      throw new BadInputException("--classpath needs --class");
    } else if (name != null && (engine == null) == (className == null)) {
      throw new BadInputException("--name needs either --engine or --class");
    } else if (name != null && !NodeNames.isOneWord(name)) {
      throw new BadInputException("--name must be one word, not " + Text.quote(name));
    }
  }
}
