package io.ttfuzz.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an output folder holds.
 *
 * @param skipped one line for each damaged thing, which stays where it is
 */
public record Inventory(List<FindingFolder> findings, List<RunRecord> runs, List<String> skipped) {
  /**
   * Reads a folder.
   *
   * @throws BadInputException if a later release has written to it
   */
  public static Inventory of(Path root) throws IOException {
    Inventory inventory = empty();
    try {
      if (Files.exists(root.resolve(OutputFolder.SUMMARY))) {
        Json.read(root.resolve(OutputFolder.SUMMARY), JsonNode.class);
      }
    } catch (IOException absentOrDamaged) {
      // Only its version matters: the summary is made anew from the rest.
    }
    for (Path folder : list(root.resolve(OutputFolder.FINDINGS))) {
      inventory.orSkip(folder, () -> inventory.findings.add(finding(folder)));
    }
    for (Path file : list(root.resolve(OutputFolder.RUNS))) {
      inventory.orSkip(file, () -> inventory.runs.add(run(file)));
    }
    return inventory;
  }

  /** Reads a folder that the user named, with what a killed run had not yet shrunk. */
  static Inventory ofInput(Path root) {
    try {
      Inventory inventory = of(root);
      for (Path folder : list(root.resolve(OutputFolder.UNSHRUNK))) {
        if (inventory.findings.stream()
            .noneMatch(stored -> folder.endsWith(stored.summary().id()))) {
          inventory.orSkip(folder, () -> inventory.findings.add(finding(folder)));
        }
      }
      return inventory;
    } catch (IOException e) {
      throw BadInputException.of(root + ": cannot read it", e);
    }
  }

  public static Inventory empty() {
    return new Inventory(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /**
   * Reads the folder of earlier nights, which on the first is missing or empty.
   *
   * @throws BadInputException if it is something else than an output folder
   */
  public static Inventory ofEarlierNights(Path root) {
    try {
      if (Files.exists(root) && !(Files.isDirectory(root) && list(root).isEmpty())) {
        OutputFolder.requireOne(root);
      }
      return ofInput(root);
    } catch (IOException e) {
      throw BadInputException.of(root + ": cannot read it", e);
    }
  }

  static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.filter(path -> !path.getFileName().toString().startsWith(".")).sorted().toList();
    }
  }

  private static FindingFolder finding(Path folder) throws IOException {
    FindingFolder stored = FindingFolder.read(folder);
    if (!folder.getFileName().toString().equals(stored.summary().id())) {
      throw new IOException("the folder's name is not the finding's id");
    }
    return stored;
  }

  private static RunRecord run(Path file) throws IOException {
    RunRecord run = Json.read(file, RunRecord.class);
    if (!file.getFileName().toString().equals(run.id() + ".json")) {
      throw new IOException("the file's name is not the run's id");
    }
    try {
      Instant.parse(run.updated());
      Instant.parse(run.started());
      run.passed().values().forEach(Instant::parse);
      for (FindingRecord sighting : run.summary().findings()) {
        FindingFolder.requireSound(sighting);
      }

    } catch (DateTimeParseException e) {
      throw new IOException("a time in it is unreadable", e);
    }
    return run;
  }

  private void orSkip(Path path, Staging.Work read) {
    try {
      read.run();
    } catch (IOException e) {
      skipped.add(Text.printable("skipped " + path + ": " + BadInputException.reason(e)));
    }
  }
}
