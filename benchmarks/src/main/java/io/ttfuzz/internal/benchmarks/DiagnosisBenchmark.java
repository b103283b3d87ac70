package io.ttfuzz.internal.benchmarks;

import io.ttfuzz.internal.campaign.Campaign;
import io.ttfuzz.internal.campaign.LocalScheduler;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trees.TreeSubject;
import io.ttfuzz.internal.trees.TreeTarget;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Plants each fault in each shape of the search in host.c, runs a whole campaign on it, and counts
 * the runs whose causes are right, silent or wrong. Its arguments are the built host and,
 * optionally, a pattern for the runs to make.
 */
public final class DiagnosisBenchmark {
  private static final int CASES = 3000;
  private static final String BOUND = "wrong-bound";
  private static final String FLAG = BOUND + "|.*-stored-as-.*";
  private static final String DEPTH = "wrong-depth";
  private static final String MATE = "mate-distance";
  private static final String OUTSIDE = "(value|move)-without-table";

  /** The causes that only group findings. Their explanations give no advice. */
  private static final String SILENT =
      "needs-.*|.*-without-transposition|unexplained-.*|missing-move|illegal-move|wrong-line";

  /** Each fault with the causes that are right for it. */
  private static final List<List<String>> FAULTS =
      List.of(
          List.of("no-flags", FLAG),
          List.of("fail-low-exact", FLAG),
          List.of("tie-exact", FLAG),
          List.of("swapped-bounds", FLAG),
          List.of("current-alpha", FLAG),
          List.of("probe-ignores-flag", BOUND + "|hit-ignores-flag"),
          List.of("quiescence-ignores-flag", BOUND + "|hit-ignores-flag"),
          List.of("no-depth-check", DEPTH + "|hit-too-shallow"),
          List.of("one-ply-too-shallow", DEPTH + "|hit-too-shallow"),
          List.of("bounds-of-any-depth", DEPTH + "|hit-too-shallow"),
          List.of("depth-bonus", DEPTH + "|stored-too-deep"),
          List.of("keeps-larger-depth", DEPTH + "|stored-too-deep"),
          List.of("quiescence-depth-wraps", DEPTH + "|stored-too-deep"),
          List.of("no-key-check", "other-nodes-entry"),
          List.of("checks-index-half", "other-nodes-entry"),
          List.of("mate-unadjusted", MATE),
          List.of("mate-sign", MATE),
          List.of("one-site-unadjusted", MATE),
          List.of("mate-clamped", MATE + "|value-changed"),
          List.of("stores-when-stopped", "stored-after-stop"),
          List.of("stopped-move-stored", "stored-after-stop"),
          List.of("root-hit-no-move", "move-of-root-hit"),
          List.of("stale-line", "line-after-hit"),
          List.of("no-re-search", OUTSIDE),
          List.of("fail-low-move", OUTSIDE),
          List.of("depth-in-score", "depth-in-score|" + OUTSIDE),
          List.of("prunes-when-mated", "prunes-when-mated|" + OUTSIDE));

  /** Bugs that resemble those above and have no name of their own, so that silence is the aim. */
  private static final List<List<String>> DECOYS =
      List.of(
          List.of("stores-whites-view", "value-changed"),
          List.of("futility", OUTSIDE),
          List.of("skips-first-for-table-move", ""));

  private enum Mark {
    RIGHT,
    SILENT,
    WRONG,
    NOT_FOUND
  }

  private record Result(Mark mark, int causes) {}

  private DiagnosisBenchmark() {}

  public static void main(String[] arguments) {
    String wanted = arguments.length > 1 ? arguments[1] : "";
    System.out.println(
        "| Runs | Right | Silent | Wrong | No finding | Most causes |\n|---|--:|--:|--:|--:|--:|\n"
            + row("Faults, with hooks", arguments[0], FAULTS, "hooks", wanted)
            + row("Faults, table hidden", arguments[0], FAULTS, "", wanted)
            + row("Decoys, with hooks", arguments[0], DECOYS, "hooks", wanted)
            + row("Decoys, table hidden", arguments[0], DECOYS, "", wanted));
  }

  private static String row(
      String title, String host, List<List<String>> faults, String hooks, String wanted) {
    List<Result> results =
        faults.stream()
            .flatMap(
                fault ->
                    shapes()
                        .map(
                            shape ->
                                List.of(
                                    (fault.get(0) + " " + shape + " " + hooks)
                                        .strip()
                                        .replaceAll(" +", " "),
                                    fault.get(1))))
            .filter(run -> Pattern.compile(wanted).matcher(run.get(0)).find())
            .toList()
            .parallelStream()
            .map(run -> judge(host, run.get(0), run.get(1)))
            .toList();
    StringBuilder row = new StringBuilder("| " + title);
    for (Mark mark : Mark.values()) {
      row.append(" | ").append(results.stream().filter(result -> result.mark() == mark).count());
    }
    return row + " | " + results.stream().mapToInt(Result::causes).max().orElse(0) + " |\n";
  }

  /** Every mix of three traits, and two shapes that are closer to a strong chess engine. */
  private static Stream<String> shapes() {
    Stream<String> mixes =
        Stream.of("", "deepens")
            .flatMap(first -> Stream.of(first, first + " pvs"))
            .flatMap(two -> Stream.of(two, two + " copies"));
    return Stream.concat(mixes, Stream.of("pvs fails-hard", "deepens pvs aspires spares-pv"));
  }

  private static Result judge(String host, String words, String right) {
    Set<String> causes = new TreeSet<>();
    fuzz(ShellWords.join(List.of(host)) + " " + words)
        .findings()
        .forEach(finding -> causes.add(finding.cause().replace("engine:", "")));
    Mark mark =
        causes.isEmpty()
            ? Mark.NOT_FOUND
            : causes.stream().anyMatch(cause -> !cause.matches(right + "|" + SILENT))
                ? Mark.WRONG
                : causes.stream().anyMatch(cause -> cause.matches(right))
                    ? Mark.RIGHT
                    : Mark.SILENT;
    System.err.println(Text.label(mark) + ": " + words + ": " + causes);
    return new Result(mark, causes.size());
  }

  private static Summary fuzz(String command) {
    TreeSubject engine =
        TreeSubject.engine(
            command, new SearchFlags(List.of(), null, null, Subject.CALL_TIMEOUT, 0, 0, null));
    Plan plan =
        new Plan(
            new Targets(List.of(new TreeTarget(List.of(engine), Family.DEFAULT))),
            BigInteger.ONE,
            CASES,
            null,
            null,
            Shard.WHOLE,
            false,
            false);
    try {
      Path out = Files.createTempDirectory("ttfuzz-diagnosis");
      Settings settings =
          new Settings(
              OutputFolder.open(out),
              new KnownFindings(List.of()),
              List.of(),
              History.of(),
              Set.of(),
              List.of(),
              new Interruption());
      Summary summary = Campaign.run(plan, settings, new LocalScheduler(1), progress -> {});
      try (Stream<Path> files = Files.walk(out)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
      return summary;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
