package io.ttfuzz.internal.benchmarks;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.trees.TreeFailure;
import io.ttfuzz.internal.trees.TreeSubject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for one shrink, over the first cases of seed 1 in which TTM fails. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class ShrinkerBenchmark {
  private static final int CASES = 100;

  private final Driver<Case, TreeFailure> ttm =
      Driver.of(TreeSubject.builtIn("ttm", null).tester());
  private final List<TreeFailure> failing = new ArrayList<>();

  @Setup
  public void findFailures() {
    for (long index = 0; failing.size() < CASES; index++) {
      failing.addAll(
          ttm.tester()
              .fuzz(
                  new Token(Family.DEFAULT, SplitMix64.seedOfCase(1, index)).toString(),
                  new Tally()));
    }
  }

  @Benchmark
  @OperationsPerInvocation(CASES)
  public int shrinker() {
    return failing.stream()
        .mapToInt(failure -> ttm.minimize(failure, Watcher.PATIENT).size().nodes())
        .sum();
  }
}
