package io.ttfuzz.internal.store;

import io.ttfuzz.internal.casefile.Line;
import io.ttfuzz.internal.casefile.TextFile;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.summary.FindingSummary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The findings that a user has accepted, so that only new ones fail a run. */
public final class KnownFindings {
  private static final Pattern ID = Pattern.compile("[a-z0-9-]+-[0-9a-f]{12}");

  private final Set<String> ids = new HashSet<>();
  private final Set<List<String>> classes = new HashSet<>();

  /** Reads output folders, and files whose lines are an id or {@code SEARCH KIND VERDICT}. */
  public KnownFindings(List<Path> sources) {
    for (Path source : sources) {
      if (Files.isDirectory(source)) {
        addFolder(source);
      } else {
        List<String> lines = TextFile.read(source, note -> {}).lines().toList();
        for (int index = 0; index < lines.size(); index++) {
          add(Line.of(source.toString(), index + 1, lines.get(index)));
        }
      }
    }
  }

  public boolean isEmpty() {
    return ids.isEmpty() && classes.isEmpty();
  }

  public FindingSummary mark(FindingSummary finding) {
    boolean listed =
        ids.contains(finding.id())
            || classes.contains(List.of(finding.search(), finding.kind(), finding.verdict()));
    return listed && !finding.expected() ? finding.withAccepted(true) : finding;
  }

  private void addFolder(Path folder) {
    if (!OutputFolder.isOne(folder)) {
      throw new BadInputException(
          folder + ": not an output folder, since it has neither runs/ nor findings/");
    }
    Inventory.ofInput(folder).findings().forEach(stored -> ids.add(stored.summary().id()));
  }

  private void add(Line line) {
    List<String> words = line.words();
    if (words.size() == 1 && ID.matcher(words.get(0)).matches()) {
      ids.add(words.get(0));
    } else if (words.size() == 3
        && names(Kind.values(), words.get(1))
        && names(Verdict.values(), words.get(2))) {
      classes.add(words);
    } else if (!words.isEmpty()) {
      throw line.error(
          "expected a finding's id or SEARCH KIND VERDICT, not "
              + Text.quote(String.join(" ", words)));
    }
  }

  private static boolean names(Enum<?>[] constants, String word) {
    return Arrays.stream(constants).map(Text::label).anyMatch(word::equals);
  }
}
