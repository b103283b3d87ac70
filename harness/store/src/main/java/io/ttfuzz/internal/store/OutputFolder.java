package io.ttfuzz.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.JunitReport;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.summary.SummaryPages;
import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to an output folder. Nothing here ever deletes a finding or a run's record. */
public final class OutputFolder {
  static final String FINDINGS = FindingRecord.FOLDER;
  static final String RUNS = "runs";
  static final String UNSHRUNK = "unshrunk";
  private static final String NOT_JUDGED = "not-judged";
  static final String SUMMARY = "summary.json";
  public static final String INDEX = "index.html";

  private static final Logger LOG = LoggerFactory.getLogger(OutputFolder.class);

  private final Path root;
  private final Staging staging;

  private final Inventory whenOpened;

  private OutputFolder(Path root, Inventory whenOpened) {
    this.whenOpened = whenOpened;
    this.root = root;
    staging = new Staging(root, Disk.REAL);
  }

  /** Opens or creates a folder, and refuses one that is unwritable or of a newer format. */
  public static OutputFolder open(Path root) {
    try {
      OutputFolder folder = new OutputFolder(root, Inventory.of(root));
      folder.whenOpened.skipped().forEach(line -> LOG.warn("warning: {}", line));
      for (String part : List.of(FINDINGS, RUNS)) {
        Path probe = folder.staging.createFolder(part).resolve(".probe");
        folder.staging.locked(
            () -> {
              folder.staging.writeFile(probe, new byte[1]);
              Files.delete(probe);
            });
      }
      return folder;
    } catch (IOException e) {
      throw BadInputException.of("cannot write to the output folder " + root, e);
    }
  }

  public Inventory whenOpened() {
    return whenOpened;
  }

  /** Reads the summary of a folder's latest run or collection. */
  public static Summary summaryIn(Path folder) {
    try {
      return Json.read(folder.resolve(SUMMARY), Summary.class);
    } catch (IOException e) {
      throw BadInputException.of("cannot read " + folder.resolve(SUMMARY), e);
    }
  }

  static boolean isOne(Path folder) {
    return Files.isDirectory(folder.resolve(RUNS)) || Files.isDirectory(folder.resolve(FINDINGS));
  }

  static void requireOne(Path folder) {
    if (!isOne(folder)) {
      throw new BadInputException(
          folder + ": not an output folder, since it has neither runs/ nor findings/");
    }
  }

  /** Saves a finding unless it is there already. Only then are its files rendered. */
  public void save(FindingRecord finding, Supplier<Map<String, String>> render) {
    if (whole(finding.id()).isEmpty()) {
      Map<String, byte[]> files = files(finding, render);
      write(() -> createIfMissing(finding.id(), files));
    }
  }

  /** Saves a failure apart from the findings while it is shrunk, in case the run is killed. */
  public void saveUnshrunk(FindingRecord finding, Supplier<Map<String, String>> render) {
    saveApart(UNSHRUNK, finding.id(), files(finding, render));
  }

  /** Saves the files of a case that is in doubt, and returns their folder within this one. */
  public String saveDoubted(String name, Map<String, String> texts) {
    saveApart(NOT_JUDGED, name, bytes(texts));
    return NOT_JUDGED + "/" + name;
  }

  private void saveApart(String part, String name, Map<String, byte[]> files) {
    write(
        () -> {
          Path target = staging.createFolder(part).resolve(name);
          if (!Files.exists(target)) {
            staging.writeFolder(target, files);
          }
        });
  }

  /** Removes such a failure, once a finding stands for it. */
  public void dropUnshrunk(String id) {
    write(() -> staging.removeWithEmptyParent(root.resolve(UNSHRUNK).resolve(id)));
  }

  private static Map<String, byte[]> files(
      FindingRecord finding, Supplier<Map<String, String>> render) {
    Map<String, byte[]> files = bytes(render.get());
    files.put(FindingFolder.DESCRIPTION, Json.description(finding));
    return files;
  }

  private static Map<String, byte[]> bytes(Map<String, String> texts) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return files;
  }

  public void save(RunRecord run) {
    write(() -> staging.writeFile(root.resolve(RUNS).resolve(run.id() + ".json"), Json.file(run)));
  }

  /** Writes the summary in all its forms. The gallery shows the whole folder. */
  public void publish(Summary summary) {
    write(
        () -> {
          Map<String, FindingRecord> current = new HashMap<>();
          History.of(Inventory.of(root))
              .findings()
              .forEach(finding -> current.put(finding.id(), finding));
          for (FindingRecord own : summary.findings()) {
            current.computeIfPresent(
                own.id(), (id, known) -> known.withAccepted(own.accepted()).with(own.progress()));
          }
          writePages(summary, current.values());
        });
  }

  /** Writes a summary that has all findings of the folder. */
  void publishAsWhole(Summary summary) {
    write(() -> writePages(summary, summary.findings()));
  }

  private void writePages(Summary portable, Collection<FindingRecord> inFolder) throws IOException {
    Summary summary = portable.localized();
    String index =
        SummaryPages.index(
            summary,
            inFolder.stream()
                .map(FindingRecord::localized)
                .sorted(FindingRecord.BEST_FIRST)
                .toList(),
            finding -> Files.exists(root.resolve(finding.dir()).resolve(ReportFiles.THUMBNAIL)));
    staging.writeFile(root.resolve(SUMMARY), Json.file(summary));
    staging.writeFile(root.resolve(INDEX), index.getBytes(UTF_8));
    staging.writeFile(root.resolve("junit.xml"), JunitReport.of(summary).getBytes(UTF_8));
    staging.writeFile(root.resolve("summary.md"), SummaryPages.markdown(summary).getBytes(UTF_8));
  }

  /** Takes in a copy of a finding. Of two, the older stays, whichever came here first. */
  public void adopt(FindingFolder copy) {
    write(
        () -> {
          Optional<FindingFolder> present = whole(copy.summary().id());
          if (present.isEmpty()) {
            createIfMissing(copy.summary().id(), copy.files());
          } else if (FindingFolder.OLDEST_FIRST.compare(copy, present.get()) < 0) {
            for (Map.Entry<String, byte[]> file : copy.files().entrySet()) {
              staging.writeFile(present.get().folder().resolve(file.getKey()), file.getValue());
            }
          }
        });
  }

  private void createIfMissing(String id, Map<String, byte[]> files) throws IOException {
    Path target = root.resolve(FindingRecord.dirOf(id));
    if (whole(id).isPresent()) {
      return;
    } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      Path aside =
          Files.createDirectories(root.resolve(".damaged"))
              .resolve(id + "-" + System.currentTimeMillis());
      Files.move(target, aside);
      LOG.warn(
          "warning: {} was damaged and is written anew; the old files are in {}", target, aside);
    }
    staging.writeFolder(target, files);
  }

  private Optional<FindingFolder> whole(String id) {
    try {
      return Optional.of(FindingFolder.read(root.resolve(FindingRecord.dirOf(id))));
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  private void write(Staging.Work work) {
    try {
      staging.locked(work);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot write to " + root + ": " + BadInputException.reason(e), e);
    }
  }
}
