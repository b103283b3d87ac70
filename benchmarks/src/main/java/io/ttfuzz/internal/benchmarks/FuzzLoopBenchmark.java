package io.ttfuzz.internal.benchmarks;

import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Generator;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.Judge;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for one case of three calls, part by part. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 2,
    jvmArgs = {"-XX:+UseSerialGC", "-XX:MaxRecursiveInlineLevel=0"})
public class FuzzLoopBenchmark {
  /** Enough cases that the processor cannot learn their branches. */
  private static final int POOL = 2048;

  @Param({"16", "160"})
  public int nodes;

  private final Oracle oracle = new Oracle();
  private final FlatCase scratch = new FlatCase();
  private final List<FlatCase> pool = new ArrayList<>();
  private final List<Player> players =
      Stream.of("ttw", "ttm").map(name -> Catalogue.named(name).newPlayer()).toList();
  private final Judge judge = new Judge(oracle, Promise.BRACKET);
  private final Sum sum = new Sum();
  private final Player modern = Catalogue.named("modern").newPlayer();
  private Generator withMates = Family.DEFAULT.generator();
  private Generator generator = Family.DEFAULT.generator();
  private long count;

  @Setup
  public void fillPool() {
    Family family = Family.of(Family.NEWEST, nodes, 3);
    generator = family.generator();
    withMates =
        family.suiting(modern.traits().features(), modern.traits().generatedEvals()).generator();
    for (int index = 0; index < POOL; index++) {
      pool.add(new FlatCase().load(new Token(family, SplitMix64.seedOfCase(1, index)).toCase()));
    }
  }

  /** Includes loading the oracle, which the generator asks for pivots. */
  @Benchmark
  public FlatCase generator() {
    generator.generate(SplitMix64.seedOfCase(1, count++), scratch, oracle);
    return scratch;
  }

  /** Runs TTW and TTM unjudged. */
  @Benchmark
  public long searches() {
    FlatCase source = next();
    for (int search = 0; search < players.size(); search++) {
      players.get(search).play(source, true, sum);
    }
    return sum.total;
  }

  /** Loads a game, and judges for each call a value that is seldom the reference: the dear case. */
  @Benchmark
  public int oracle() {
    FlatCase source = next();
    oracle.load(source.game());
    int verdicts = 0;
    for (int index = 0; index < source.stepCount(); index++) {
      Step.Call call = (Step.Call) source.step(index);
      verdicts +=
          oracle
              .ofResult(
                  call.node(),
                  call.alpha(),
                  call.beta(),
                  call.depth(),
                  source.game().score(call.node()))
              .ordinal();
    }
    return verdicts;
  }

  @Benchmark
  public int wholeCase() {
    FlatCase source = generator();
    int failures = 0;
    for (int search = 0; search < players.size(); search++) {
      failures += judge.judge(players.get(search), source) == null ? 0 : 1;
    }
    return failures;
  }

  @Benchmark
  public boolean wholeCaseOfModern() {
    withMates.generate(SplitMix64.seedOfCase(1, count++), scratch, oracle);
    return judge.judge(modern, scratch) == null;
  }

  private FlatCase next() {
    return pool.get((int) (count++ % POOL));
  }

  private static final class Sum implements Observer {
    private long total;

    @Override
    public void called(int step, Step.Call call) {}

    @Override
    public void stored(int node, long entry) {}

    @Override
    public void returned(int value, int move, int visits) {
      total += value;
    }

    @Override
    public void misbehaved(MissingAnswer missing) {}
  }
}
