package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.campaign.workers.Worker;

/** Decides where a campaign's cases run. */
@FunctionalInterface
public interface Scheduler {
  /**
   * Runs {@link Worker}s over the plan's ordinals and submits their blocks, until the ordinals run
   * out or the campaign is over.
   */
  void run(Campaign campaign) throws InterruptedException;
}
