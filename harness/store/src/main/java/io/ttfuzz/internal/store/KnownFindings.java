package io.ttfuzz.internal.store;

import io.ttfuzz.internal.casefile.Line;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The findings that a user has accepted, so that only new ones fail a run. */
public final class KnownFindings {
  private static final Pattern CAUSE = Pattern.compile("[a-z0-9-]+:[a-z0-9-]+");

  /** What is accepted, as an id, a cause or SEARCH KIND VERDICT. */
  private final Set<String> names = new HashSet<>();

  /** The findings that are open in an accepted folder, by their ids. */
  private final Map<String, List<FindingRecord>> inFolders = new HashMap<>();

  /** Where the user wrote each name. */
  private final Map<String, String> places = new LinkedHashMap<>();

  /** Takes causes, output folders, and files with one name on each line. */
  public KnownFindings(List<String> sources) {
    for (String source : sources) {
      Path path = Path.of(source);
      if (Files.isDirectory(path)) {
        addFolder(path);
      } else if (CAUSE.matcher(source).matches() && !Files.exists(path)) {
        add(source, "--accept");
      } else {
        List<String> lines = TextFile.read(path).lines().toList();
        for (int index = 0; index < lines.size(); index++) {
          add(Line.of(source, index + 1, lines.get(index)));
        }
      }
    }
  }

  public boolean isEmpty() {
    return names.isEmpty() && inFolders.isEmpty();
  }

  public FindingRecord mark(FindingRecord finding) {
    boolean isInFolder =
        inFolders.getOrDefault(finding.id(), List.of()).stream()
            .anyMatch(known -> isOfOneBug(known, finding));
    return (isInFolder || namesOf(finding).anyMatch(names::contains))
            && !finding.expected()
            && !finding.isFixed()
        ? finding.withAccepted(true)
        : finding;
  }

  /** Returns a warning for each line that matches none of the findings. */
  public List<String> warnings(Collection<FindingRecord> findings) {
    Set<String> matched =
        findings.stream()
            .filter(finding -> !finding.isFixed())
            .flatMap(KnownFindings::namesOf)
            .collect(Collectors.toSet());
    return places.entrySet().stream()
        .filter(line -> !matched.contains(line.getKey()))
        .map(
            line ->
                line.getValue()
                    + ": "
                    + Text.quote(line.getKey())
                    + " matches no finding; it is fixed, did not come up, or is misspelled")
        .toList();
  }

  /**
   * Two bugs can have one minimal case. A folder from before a regression knew one that was fixed.
   */
  private static boolean isOfOneBug(FindingRecord known, FindingRecord now) {
    return !Kinds.nameDifferentBugs(known.cause(), now.cause())
        && !(now.regression() && Instant.parse(known.since()).isBefore(Instant.parse(now.since())));
  }

  private static Stream<String> namesOf(FindingRecord finding) {
    return Stream.of(
        finding.id(),
        finding.cause(),
        String.join(" ", finding.search(), finding.kind(), finding.verdict()));
  }

  private void addFolder(Path folder) {
    OutputFolder.requireOne(folder);
    History.of(Inventory.ofInput(folder)).findings().stream()
        .filter(finding -> !finding.isFixed())
        .forEach(
            finding ->
                inFolders.computeIfAbsent(finding.id(), id -> new ArrayList<>()).add(finding));
  }

  private void add(Line line) {
    List<String> words = line.words();
    if (words.size() == 1
        || (words.size() == 3
            && isLabel(FailureKind.values(), words.get(1))
            && isLabel(Verdict.values(), words.get(2)))) {
      add(String.join(" ", words), line.source() + ":" + line.number());
    } else if (!words.isEmpty()) {
      throw line.error(
          "expected a cause, a finding's id or SEARCH KIND VERDICT, not "
              + Text.quote(String.join(" ", words)));
    }
  }

  private void add(String name, String place) {
    names.add(name);
    places.putIfAbsent(name, place);
  }

  private static boolean isLabel(Enum<?>[] constants, String word) {
    return Arrays.stream(constants).map(Text::label).anyMatch(word::equals);
  }
}
