package io.ttfuzz.internal.campaign.plan;

import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.kind.Target;
import java.io.Serializable;
import java.math.BigInteger;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign is to do.
 *
 * @param cases how many cases all shards have together, or {@link #UNLIMITED}
 * @param time how long to fuzz, or null for as long as it takes
 * @param patience how long it may go on to reach a floor, or null if the user has set a limit or no
 *     search has a floor
 * @param failFast whether the first unexpected failure ends the campaign
 * @param accepts whether the user has accepted some findings
 */
public record Plan(
    Targets targets,
    BigInteger seed,
    long cases,
    @Nullable Duration time,
    @Nullable Duration patience,
    Shard shard,
    boolean failFast,
    boolean accepts)
    implements Serializable {
  public static final long UNLIMITED = Long.MAX_VALUE;

  public Plan {
    patience = targets.all().stream().anyMatch(Target::hasFloor) ? patience : null;
  }

  /** Returns the ordinal after this shard's last. */
  public long end() {
    return shard.size(cases);
  }

  /** Whether a failure is an accepted one shows only once it is looked at. */
  public Plan acceptingFindings() {
    return new Plan(targets, seed, cases, time, patience, shard, false, true);
  }

  /** A run of a fixed number of cases ignores the clock, so that its findings repeat. */
  public boolean goesByTheClock() {
    return cases == UNLIMITED;
  }

  /** Returns the time that a long run would not miss. */
  public long nanosToSpare() {
    return time == null ? 0 : time.toNanos() / 10;
  }
}
