package io.ttfuzz.internal.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * Runs a campaign on threads. Workers take turns to shrink, so no more threads are busy than asked.
 */
public record LocalScheduler(int threads) implements Scheduler {
  /** Long enough to hide the cost of a claim, and short enough to stop on time. */
  private static final long BLOCK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** Deep games nest a few frames for every ply. */
  private static final long STACK_BYTES = 16L * 1024 * 1024;

  @Override
  public void run(Campaign campaign) throws InterruptedException {
    AtomicLong unclaimed = new AtomicLong();
    List<Thread> workers = new ArrayList<>();
    for (int number = 1; number <= threads; number++) {
      Thread worker =
          new Thread(null, () -> work(campaign, unclaimed), "ttfuzz-worker-" + number, STACK_BYTES);
      worker.setUncaughtExceptionHandler((thread, thrown) -> campaign.abort(thrown));
      worker.start();
      workers.add(worker);
    }
    for (Thread worker : workers) {
      worker.join();
    }
  }

  private void work(Campaign campaign, AtomicLong unclaimed) {
    long end = campaign.plan().end();
    BooleanSupplier over = campaign::isOver;
    try (Worker worker = new Worker(campaign.plan())) {
      long claim = 1;
      long from = unclaimed.getAndAdd(claim);
      while (from < end && !campaign.isOver()) {
        long to = Math.min(end, from + claim);
        long nanos = 0;
        while (from < to && !campaign.isOver()) {
          Block block = worker.run(from, to, over);
          campaign.submit(block, threads);
          from = block.to();
          nanos += block.nanos();
        }
        claim = nanos < BLOCK_NANOS ? 2 * claim : Math.max(1, claim * 3 / 4);
        from = unclaimed.getAndAdd(claim);
      }
    }
  }
}
