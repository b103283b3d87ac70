package io.ttfuzz.internal.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Finds the case files in folders. */
public final class CaseFolders {
  private CaseFolders() {}

  /** Returns a file itself, or all files with one of the extensions in a folder and below it. */
  public static List<Path> under(Path fileOrFolder, List<String> extensions) {
    if (!Files.isDirectory(fileOrFolder)) {
      return List.of(fileOrFolder);
    }
    try (Stream<Path> paths = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          paths
              .filter(
                  path ->
                      isWanted(fileOrFolder.relativize(path), extensions)
                          && !Files.isDirectory(path))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new BadInputException(
            fileOrFolder + ": the folder holds no " + String.join(" or ", extensions) + " file");
      }
      return files;
    } catch (UncheckedIOException e) {
      throw BadInputException.of(fileOrFolder + ": cannot list it", requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw BadInputException.of(fileOrFolder + ": cannot list it", e);
    }
  }

  /** Leaves out hidden folders, where an output folder keeps what is unfinished or damaged. */
  private static boolean isWanted(Path relative, List<String> extensions) {
    return extensions.stream().anyMatch(relative.toString().toLowerCase(Locale.ROOT)::endsWith)
        && StreamSupport.stream(relative.spliterator(), false)
            .noneMatch(part -> part.toString().startsWith("."));
  }
}
