package io.ttfuzz.internal.benchmarks.games;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.owngame.traced.GameFuzzer;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints how many backed hits go by before the trace alone shows each fault, and what it calls
 * that.
 */
public final class TraceBenchmark {
  private static final int SEEDS = 11;
  private static final int MOST_HITS = 30_000;
  private static final int[] HITS = {100, 300, 1000, 3000, 10_000, MOST_HITS};

  private record Effort(long hits, String cause) {}

  private TraceBenchmark() {}

  public static void main(String[] arguments) {
    List<Effort> all = new ArrayList<>();
    System.out.println("| Game | Fault | Most hits | Causes |\n|---|---|--:|---|");
    for (OwnGameBenchmark.Pair pair :
        Stream.concat(OwnGameBenchmark.USUAL.stream(), OwnGameBenchmark.RARE.stream()).toList()) {
      List<Effort> efforts =
          IntStream.rangeClosed(1, SEEDS).parallel().mapToObj(seed -> effort(pair, seed)).toList();
      System.out.println(
          Text.format(
              "| %s | %s | %,d | %s |",
              pair.game(),
              Text.label(pair.fault()),
              efforts.stream().mapToLong(Effort::hits).max().orElse(0),
              efforts.stream()
                  .collect(
                      Collectors.groupingBy(Effort::cause, TreeMap::new, Collectors.counting()))));
      all.addAll(efforts);
    }
    for (int hits : HITS) {
      System.out.println(
          Text.format(
              "Within %,d backed hits: %d of %d",
              hits, all.stream().filter(effort -> effort.hits() < hits).count(), all.size()));
    }
  }

  private static Effort effort(OwnGameBenchmark.Pair pair, int seed) {
    try (Adapter adapter =
        new Adapter(
            () ->
                Wire.to(
                    new FaultySearch(BoardGame.named(pair.game()), pair.fault(), () -> {})
                        .traced()))) {
      GameFuzzer fuzzer = new GameFuzzer(adapter, Promise.WITNESS);
      PlayToken settings = new PlayToken(PlayToken.NEWEST, "", 0, 0, 0);
      Tally tally = new Tally();
      long hits = 0;
      for (int index = 0; hits < MOST_HITS; index++) {
        List<Failure> failures = fuzzer.run(fuzzer.token(settings, seed, index), tally);
        if (!failures.isEmpty()) {
          return new Effort(hits, failures.get(0).variety());
        }
        hits = tally.counts.getOrDefault(Judgement.BACKED, 0L);
      }
      return new Effort(hits, "missed");
    }
  }
}
