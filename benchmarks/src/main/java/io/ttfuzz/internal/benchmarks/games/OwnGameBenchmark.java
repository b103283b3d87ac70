package io.ttfuzz.internal.benchmarks.games;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Counts;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/**
 * Prints how soon faults show in a user's game. With the launcher's path, it also runs that on slow
 * rules and with no limit.
 */
public final class OwnGameBenchmark {
  private static final int SEEDS = 21;
  private static final int SEEDS_OF_SLOW_RUNS = 4;
  private static final int MOST_CALLS = 20_000;

  /** The slow rules only sleep, so so many runs can share the cores. */
  private static final int RUNS_AT_ONCE = 4;

  private static final int[] REGIONS = {3, 6, 12, 24, 48};

  record Pair(String game, Fault fault) {}

  private record Effort(long calls, long sharpRegions) {}

  static final List<Pair> USUAL =
      List.of(
          new Pair("connect-four", Fault.OCCUPIED_KEY),
          new Pair("connect-four", Fault.ROOTS_VIEW),
          new Pair("connect-four", Fault.DEPTH_TEST_REVERSED),
          new Pair("kalah", Fault.NO_STORES_IN_KEY),
          new Pair("kalah", Fault.PLY_FOR_DEPTH),
          new Pair("kalah", Fault.UPPER_RAISES_ALPHA),
          new Pair("othello", Fault.NO_SIDE_IN_KEY),
          new Pair("othello", Fault.LAST_VALUE),
          new Pair("othello", Fault.SHORT_KEY),
          new Pair("gomoku", Fault.HORIZON_IS_FINAL),
          new Pair("gomoku", Fault.FLAGS_ONLY_FOR_WHITE),
          new Pair("gomoku", Fault.STORED_BEFORE_UNDO));

  /** These seldom change an answer, and show where the floor ends. */
  static final List<Pair> RARE =
      List.of(
          new Pair("connect-four", Fault.CUTS_ON_EITHER_SIDE),
          new Pair("othello", Fault.STALE_FLAG),
          new Pair("gomoku", Fault.UPPER_RAISES_ALPHA));

  private OwnGameBenchmark() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    if (arguments.length > 0) {
      slowRuns(arguments[0]);
      return;
    }
    for (List<Pair> pairs : List.of(USUAL, RARE)) {
      System.out.println("| Game | Fault | Calls |\n|---|---|--:|");
      List<Effort> all = new ArrayList<>();
      for (Pair pair : pairs) {
        List<Effort> efforts = efforts(pair);
        System.out.println(
            Text.format(
                "| %s | %s | %s |", pair.game(), Text.label(pair.fault()), median(efforts)));
        all.addAll(efforts);
      }
      System.out.println(Text.format("| All | | %s |", median(all)));
      for (int regions : REGIONS) {
        System.out.println(
            Text.format(
                "Within %d sharp regions: %d of %d",
                regions,
                all.stream().filter(effort -> effort.sharpRegions() <= regions).count(),
                all.size()));
      }
    }
  }

  private static List<Effort> efforts(Pair pair) {
    return IntStream.rangeClosed(1, SEEDS)
        .parallel()
        .mapToObj(seed -> effort(pair, new PlayToken(PlayToken.NEWEST, "", 0, 0, 0), seed))
        .toList();
  }

  private static Effort effort(Pair pair, PlayToken settings, int seed) {
    try (Adapter adapter =
        new Adapter(
            () ->
                Wire.to(new FaultySearch(BoardGame.named(pair.game()), pair.fault(), () -> {})))) {
      Fuzzer fuzzer = new Fuzzer(adapter, Promise.WITNESS);
      Tally tally = new Tally();
      for (int index = 0; tally.counts.getOrDefault(Counts.CALLS, 0L) < MOST_CALLS; index++) {
        if (!fuzzer.run(fuzzer.token(settings, seed, index), tally).isEmpty()) {
          return new Effort(
              tally.counts.getOrDefault(Counts.CALLS, 0L),
              tally.counts.getOrDefault(Counts.SHARP_REGIONS, 0L));
        }
      }
      return new Effort(Long.MAX_VALUE, Long.MAX_VALUE);
    }
  }

  private static String median(List<Effort> efforts) {
    long calls = efforts.stream().mapToLong(Effort::calls).sorted().toArray()[efforts.size() / 2];
    return calls == Long.MAX_VALUE
        ? Text.format("over %,d", MOST_CALLS)
        : Text.format("%,d", calls);
  }

  private static void slowRuns(String launcher) throws InterruptedException, ExecutionException {
    List<Callable<Integer>> runs =
        USUAL.stream()
            .flatMap(
                pair ->
                    IntStream.rangeClosed(1, SEEDS_OF_SLOW_RUNS)
                        .<Callable<Integer>>mapToObj(seed -> () -> slowRun(launcher, pair, seed)))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(RUNS_AT_ONCE);
    Map<Integer, Integer> byStatus = new TreeMap<>();
    for (Future<Integer> status : pool.invokeAll(runs)) {
      byStatus.merge(status.get(), 1, Integer::sum);
    }
    pool.shutdown();
    System.out.println("Runs by exit status: " + byStatus);
  }

  private static int slowRun(String launcher, Pair pair, int seed)
      throws IOException, InterruptedException {
    String adapter =
        ShellWords.join(
            List.of(
                "java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                FaultySearch.class.getName(),
                pair.game(),
                pair.fault().name(),
                "2"));
    Path out = Files.createTempDirectory("ttfuzz-own-game");
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(
                launcher,
                "fuzz",
                "--game",
                adapter,
                "--seed",
                Integer.toString(seed),
                "--threads",
                "2",
                "--fail-fast",
                "--out",
                out.toString())
            .redirectErrorStream(true)
            .redirectOutput(out.resolve("log.txt").toFile())
            .start()
            .waitFor();
    System.out.println(
        Text.format(
            "%s %s, seed %d: exit %d after %.0f s, in %s",
            pair.game(),
            Text.label(pair.fault()),
            seed,
            status,
            (System.nanoTime() - start) / 1e9,
            out));
    return status;
  }
}
