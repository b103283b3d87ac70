package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.campaign.workers.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Runs a campaign on threads. Workers take turns to shrink, so no more threads are busy than asked.
 */
public record LocalScheduler(int threads) implements Scheduler {
  /** Long enough to hide the cost of a claim, and short enough to stop on time. */
  private static final long BLOCK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private static final int CLAIMS_PER_RENEWAL = 8;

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
    Worker worker = new Worker(campaign.plan());
    try {
      int grain = campaign.plan().targets().grain();
      long claim = grain;
      long from = unclaimed.getAndAdd(claim);
      for (int claims = 1; from < end && !campaign.isOver(); claims++) {
        long nanos = run(campaign, worker, from, Math.min(end, from + claim));
        claim = nanos < BLOCK_NANOS ? 2 * claim : Math.max(1, claim / grain * 3 / 4) * grain;
        from = unclaimed.getAndAdd(claim);
        worker = claims % CLAIMS_PER_RENEWAL == 0 ? worker.renewed() : worker;
      }
    } finally {
      worker.close();
    }
  }

  /** Runs one claim, and returns the time that its cases took. */
  private long run(Campaign campaign, Worker worker, long from, long to) {
    long nanos = 0;
    for (long next = from; next < to && !campaign.isOver(); ) {
      Block block = worker.run(next, to, spent -> campaign.isOverAfter(spent / threads));
      campaign.submit(block, threads);
      next = block.to();
      nanos += block.nanos();
    }
    return nanos;
  }
}
