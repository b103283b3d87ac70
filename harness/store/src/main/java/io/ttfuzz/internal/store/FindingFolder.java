package io.ttfuzz.internal.store;

import io.ttfuzz.internal.core.FindingId;
import io.ttfuzz.internal.kind.CaseKind;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A finding's folder, checked to be whole. */
public record FindingFolder(Path folder, FindingRecord summary, String extension) {
  public static final String DESCRIPTION = "finding.json";
  public static final String MINIMAL = "minimal";
  public static final String ORIGINAL = "original";

  /** Of two copies of one finding, a collection keeps the one that sorts first. */
  static final Comparator<FindingFolder> OLDEST_FIRST =
      Comparator.comparing((FindingFolder stored) -> Instant.parse(stored.summary().firstSeen()))
          .thenComparing(stored -> stored.summary().toString());

  /**
   * Reads a finding.
   *
   * @throws IOException naming what is damaged
   */
  public static FindingFolder read(Path folder) throws IOException {
    // The description comes first, since a newer format may have other files.
    FindingRecord summary = description(folder);
    CaseKind kind = kindIn(folder);
    String minimalName = MINIMAL + kind.extension();
    for (String name : List.of(minimalName, ORIGINAL + kind.extension(), ReportFiles.PAGE)) {
      if (!Files.isRegularFile(folder.resolve(name)) || Files.size(folder.resolve(name)) == 0) {
        throw new IOException(name + " is missing or empty");
      }
    }

    try {
      // Going through the reader forgives a change of line ends, as by Git on Windows.
      String minimal = kind.canonical(folder.resolve(minimalName));
      if (!FindingId.standsFor(summary.id(), summary.search(), summary.signature(), minimal)) {
        throw new IOException(minimalName + " is not the case that the id stands for");
      }
      kind.canonical(folder.resolve(ORIGINAL + kind.extension()));
    } catch (BadInputException e) {
      throw new IOException(e.getMessage(), e);
    }
    return new FindingFolder(folder, summary, kind.extension());
  }

  /** Returns {@link #MINIMAL} or {@link #ORIGINAL} with its ending. */
  public Path caseFile(String name) {
    return folder.resolve(name + extension);
  }

  /** Returns the original case of a finding's folder, which need not be whole otherwise. */
  public static Path originalIn(Path folder) {
    return folder.resolve(ORIGINAL + kindIn(folder).extension());
  }

  private static CaseKind kindIn(Path folder) {
    return Kinds.ALL.stream()
        .filter(
            kind ->
                Stream.of(MINIMAL, ORIGINAL)
                    .anyMatch(name -> Files.exists(folder.resolve(name + kind.extension()))))
        .findFirst()
        .orElse(Kinds.ALL.get(0));
  }

  /** Reads finding.json alone. */
  public static FindingRecord description(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(DESCRIPTION))) {
      throw new IOException(DESCRIPTION + " is missing");
    }
    FindingRecord summary = Json.read(folder.resolve(DESCRIPTION), FindingRecord.class);
    requireSound(summary);
    return summary;
  }

  /** Checks the fields that are parsed or become links later. */
  static void requireSound(FindingRecord summary) throws IOException {
    try {
      summary.signature();
      summary.promised();
      Instant.parse(summary.firstSeen());
      Instant.parse(summary.lastSeen());
      Instant.parse(summary.since());
    } catch (IllegalArgumentException | DateTimeParseException e) {
      throw new IOException("a finding's kind, verdict, promise or time is unreadable", e);
    }
    if (!summary.dir().equals(FindingRecord.dirOf(summary.id()))) {
      throw new IOException("a finding's dir does not fit its id");
    }
  }

  /** Returns the contents by file name, with the description last. */
  Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Path file : Inventory.list(folder)) {
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !file.endsWith(DESCRIPTION)) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    files.put(DESCRIPTION, Files.readAllBytes(folder.resolve(DESCRIPTION)));
    return files;
  }
}
