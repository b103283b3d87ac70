package io.ttfuzz.internal.tracedrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of the user's source, as a store has named it.
 *
 * @param line 0 if the place has no number
 */
public record SourcePlace(String file, int line) {
  public static final Comparator<SourcePlace> IN_ORDER =
      Comparator.comparing(SourcePlace::file).thenComparingInt(SourcePlace::line);

  /** A column may follow the line. */
  private static final Pattern WITH_LINE = Pattern.compile("(.+?):([0-9]{1,9})(:[0-9]+)?");

  private static final int LONGEST_QUOTE = 200;
  private static final long LARGEST_SOURCE = 16 << 20;

  /** A run from the home folder must not read the whole disk. */
  private static final int MOST_FILES_SEEN = 200_000;

  public static SourcePlace of(String place) {
    Matcher parts = WITH_LINE.matcher(place);
    return parts.matches()
        ? new SourcePlace(parts.group(1), Integer.parseInt(parts.group(2)))
        : new SourcePlace(place, 0);
  }

  /**
   * Returns the path from a folder to the one file below it that is most like this one. A trace may
   * be a stranger's and a report is passed on, so hidden files and links are left alone.
   */
  public Optional<Path> fileIn(Path folder) {
    try {
      Path real = folder.toRealPath();
      return line == 0 ? Optional.empty() : findIn(real).map(real::relativize);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Returns the line of that file, after its number. */
  public Optional<String> quotedFrom(Path folder) {
    try {
      Optional<Path> found = fileIn(folder).map(folder::resolve);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      try (BufferedReader reader =
          new BufferedReader(new InputStreamReader(TextFile.openAsUtf8(found.get()), UTF_8))) {
        return reader
            .lines()
            .skip(line - 1L)
            .findFirst()
            .filter(text -> !text.isBlank())
            .map(
                text ->
                    line
                        + " | "
                        + Text.printable(
                            Text.shorten(text.strip().replace('\t', ' '), LONGEST_QUOTE)));
      }
    } catch (IOException | UncheckedIOException | BadInputException unreadable) {
      return Optional.empty();
    }
  }

  /** A compiler names a file from wherever it ran, so only the end of the name can be believed. */
  private Optional<Path> findIn(Path folder) throws IOException {
    List<String> names = List.of(file.split("[/\\\\]", -1));
    NavigableMap<Integer, List<Path>> byLikeness = new TreeMap<>();
    Files.walkFileTree(
        folder,
        new SimpleFileVisitor<>() {
          private int seen;

          @Override
          public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
            return each.equals(folder) || !isHidden(each)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path each, BasicFileAttributes attributes) {
            int likeness = likeness(each, names, folder);
            if (likeness > 0
                && attributes.isRegularFile()
                && !isHidden(each)
                && attributes.size() <= LARGEST_SOURCE) {
              byLikeness.computeIfAbsent(likeness, any -> new ArrayList<>()).add(each);
            }
            return ++seen < MOST_FILES_SEEN ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path each, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        });
    return Optional.ofNullable(byLikeness.lastEntry())
        .map(Map.Entry::getValue)
        .filter(best -> best.size() == 1)
        .map(best -> best.get(0));
  }

  /**
   * Counts twice the names at the end of a path that agree, and one more if that is all of it below
   * the folder.
   */
  private static int likeness(Path path, List<String> names, Path folder) {
    int same = 0;
    while (same < Math.min(names.size(), path.getNameCount())
        && path.getName(path.getNameCount() - 1 - same)
            .toString()
            .equals(names.get(names.size() - 1 - same))) {
      same++;
    }
    return 2 * same + (same == path.getNameCount() - folder.getNameCount() ? 1 : 0);
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
