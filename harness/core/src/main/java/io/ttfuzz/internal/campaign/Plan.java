package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.run.Subject;
import java.io.Serializable;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign is to do.
 *
 * @param families the family of each search's cases
 * @param cases how many cases all shards have together, or {@link #UNLIMITED}
 * @param time how long to fuzz, or null for as long as it takes
 * @param failFast whether the first unexpected failure ends the campaign
 */
public record Plan(
    List<Subject> subjects,
    List<Family> families,
    BigInteger seed,
    long cases,
    @Nullable Duration time,
    Shard shard,
    boolean failFast)
    implements Serializable {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Returns the ordinal after this shard's last. */
  public long end() {
    return shard.size(cases);
  }

  public Token token(int subject, long index) {
    return new Token(families.get(subject), Token.seedOfCase(seed.longValue(), index));
  }

  Plan with(List<Family> otherFamilies, boolean otherFailFast) {
    return new Plan(subjects, otherFamilies, seed, cases, time, shard, otherFailFast);
  }
}
