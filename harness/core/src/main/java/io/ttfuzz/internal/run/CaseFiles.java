package io.ttfuzz.internal.run;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.casefile.CaseParser;
import io.ttfuzz.internal.casefile.ParsedCase;
import io.ttfuzz.internal.explain.Phrases;
import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Oracle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Finds case files, and reads them with the check that only the oracle can make. */
public final class CaseFiles {
  private CaseFiles() {}

  public static Case read(Path file) {
    return read(file, note -> {});
  }

  public static Case read(Path file, Consumer<String> notes) {
    ParsedCase parsed = CaseParser.read(file, notes);
    requireValidInjections(
        parsed.parsed(), (step, cause) -> parsed.stepLines().get(step).error(cause));
    return parsed.parsed();
  }

  public static void requireValidInjections(Case source) {
    requireValidInjections(
        source, (step, cause) -> new BadInputException(Phrases.step(step) + ": " + cause));
  }

  /** Returns a file itself, or all case files in a folder and below it. */
  public static List<Path> under(Path fileOrFolder) {
    if (!Files.isDirectory(fileOrFolder)) {
      return List.of(fileOrFolder);
    }
    try (Stream<Path> paths = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          paths
              .filter(path -> isCaseFile(fileOrFolder.relativize(path)) && !Files.isDirectory(path))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new BadInputException(fileOrFolder + ": the folder holds no .case file");
      }
      return files;
    } catch (UncheckedIOException e) {
      throw BadInputException.of(fileOrFolder + ": cannot list it", requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw BadInputException.of(fileOrFolder + ": cannot list it", e);
    }
  }

  /** Leaves out hidden folders, where an output folder keeps what is unfinished or damaged. */
  private static boolean isCaseFile(Path relative) {
    return relative.toString().toLowerCase(Locale.ROOT).endsWith(".case")
        && StreamSupport.stream(relative.spliterator(), false)
            .noneMatch(part -> part.toString().startsWith("."));
  }

  private static void requireValidInjections(
      Case source, BiFunction<Integer, String, BadInputException> error) {
    if (Steps.injections(source.steps()) == 0) {
      return;
    }
    Oracle oracle = Oracle.of(source.game());
    int step = oracle.firstInvalidInjection(source.steps());
    if (step >= 0) {
      Step.Store store = (Step.Store) source.steps().get(step);
      Phrases phrases = new Phrases(source.game());
      int[] values = oracle.expansions().values(store.node(), store.entry().depth());
      throw error.apply(
          step,
          Text.format(
              "the injected %s has no witness: at depth %d, %s can be worth only %s to the side to move",
              phrases.entry(store.entry()),
              store.entry().depth(),
              Text.quote(source.game().name(store.node())),
              phrases.values(values)));
    }
  }
}
