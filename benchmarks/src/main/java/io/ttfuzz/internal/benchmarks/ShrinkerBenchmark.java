package io.ttfuzz.internal.benchmarks;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.diagnose.Diagnosis;
import io.ttfuzz.internal.diagnose.Minimizer;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.Examiner;
import java.util.LinkedHashMap;
import java.util.Map;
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

  private final Examiner ttm =
      new Examiner("ttm", Promise.BRACKET, Catalogue.named("ttm").newPlayer(), Catalogue::control);
  private final Map<Case, Violation> failing = new LinkedHashMap<>();

  @Setup
  public void findFailures() {
    for (long index = 0; failing.size() < CASES; index++) {
      Case source = new Token(Family.DEFAULT, SplitMix64.seedOfCase(1, index)).toCase();
      Violation violation = ttm.violation(source);
      if (violation != null) {
        failing.put(source, violation);
      }
    }
  }

  @Benchmark
  @OperationsPerInvocation(CASES)
  public int shrinker() {
    Minimizer minimizer = new Minimizer(new Diagnosis(ttm), null, () -> false);
    return failing.entrySet().stream()
        .mapToInt(
            each -> minimizer.minimize(each.getKey(), each.getValue()).evidence().game().size())
        .sum();
  }
}
