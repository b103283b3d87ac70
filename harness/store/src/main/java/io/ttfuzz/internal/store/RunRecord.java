package io.ttfuzz.internal.store;

import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.TextFile;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file under runs/.
 *
 * @param state running, finished or interrupted; a run that was killed stays "running"
 * @param passed when each finding that was rechecked and no longer failed was run, by its id
 */
public record RunRecord(
    int format,
    String id,
    String state,
    String started,
    String updated,
    String version,
    String java,
    List<String> arguments,
    Map<String, String> passed,
    Summary summary) {
  public static final String RUNNING = "running";

  /** Starts the record of a new run. */
  public static RunRecord begin(List<String> arguments, Summary summary) {
    String now = FindingRecord.now();
    String id =
        now.replaceAll("[-:]|\\.\\d+", "")
            + "-"
            + HexFormat.of().toHexDigits(new Random().nextInt());
    return new RunRecord(
        Summary.FORMAT,
        id,
        RUNNING,
        now,
        now,
        ttfuzzVersion(),
        Runtime.version().toString(),
        arguments,
        Map.of(),
        summary);
  }

  public RunRecord updatedTo(String newState, Map<String, String> times, Summary newSummary) {
    return new RunRecord(
        format,
        id,
        newState,
        started,
        FindingRecord.now(),
        version,
        java,
        arguments,
        new TreeMap<>(times),
        newSummary);
  }

  /** Returns the value of {@code --shard}, or nothing. */
  String shard() {
    Matcher shard = Pattern.compile("--shard[ =](\\S+)").matcher(String.join(" ", arguments));
    return shard.find() ? shard.group(1) : "";
  }

  boolean isReplay() {
    return !arguments.isEmpty() && arguments.get(0).equals("replay");
  }

  public static String ttfuzzVersion() {
    return TextFile.resource(RunRecord.class, "version.txt").strip();
  }
}
