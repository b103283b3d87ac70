package io.ttfuzz.internal.spark;

import io.ttfuzz.internal.campaign.Campaign;
import io.ttfuzz.internal.campaign.Scheduler;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.campaign.workers.Worker;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Maps ranges of cases over the executors, in waves, so that findings reach the disk as the
 * campaign goes. A range's result depends on the range alone, so Spark may run it again when an
 * executor dies.
 */
final class SparkScheduler implements Scheduler {
  private static final Duration LONGEST_TASK = Duration.ofSeconds(10);
  private static final int TASKS_PER_CORE = 2;
  private static final int FASTEST_GROWTH = 8;

  private record Range(long from, long to) implements Serializable {}

  @Override
  public void run(Campaign campaign) {
    Plan plan = campaign.plan();
    Duration taskTime =
        plan.time() == null
            ? LONGEST_TASK
            : Collections.min(List.of(LONGEST_TASK, plan.time().dividedBy(10)));
    try (JavaSparkContext spark =
        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "ttfuzz"))) {
      long next = 0;
      int grain = plan.targets().grain();
      long length = grain;
      while (next < plan.end() && !campaign.isOver()) {
        int cores = spark.defaultParallelism();
        List<Range> wave = new ArrayList<>();
        while (wave.size() < cores * TASKS_PER_CORE && next < plan.end()) {
          long to = next + Math.min(length, plan.end() - next);
          wave.add(new Range(next, to));
          next = to;
        }
        long start = System.nanoTime();
        List<Block> blocks =
            spark
                .parallelize(wave, wave.size())
                .flatMap(range -> fuzz(plan, range).iterator())
                .collect();
        long work = blocks.stream().mapToLong(Block::nanos).sum();
        double parallelism = parallelism(work, System.nanoTime() - start);
        blocks.forEach(block -> campaign.submit(block, parallelism));
        double growth =
            TASKS_PER_CORE * (double) taskTime.toNanos() / (1 + (double) work / parallelism);
        length =
            grain
                * Math.max(1, (long) ((double) length * Math.min(FASTEST_GROWTH, growth)) / grain);
      }
    }
  }

  /**
   * Returns how many tasks really ran at once. Spark's default parallelism is a setting, and may be
   * far above the cores. A wave that mostly waited for executors counts as its work alone.
   */
  static double parallelism(long nanosOfWork, long nanosOfWave) {
    return Math.max(1, (double) nanosOfWork / (double) Math.max(1, nanosOfWave));
  }

  private static List<Block> fuzz(Plan plan, Range range) {
    List<Block> blocks = new ArrayList<>();
    try (Worker worker = new Worker(plan)) {
      for (long from = range.from(); from < range.to(); ) {
        Block block = worker.run(from, range.to(), nanos -> false);
        blocks.add(block);
        boolean isLast =
            plan.failFast() && block.tallies().stream().anyMatch(tally -> tally.unexpected > 0);
        from = isLast ? range.to() : block.to();
      }
    }
    return blocks;
  }
}
