package io.ttfuzz.internal.trace.rule;

import java.util.List;
import java.util.Set;

/**
 * A hit that no earlier search backs.
 *
 * @param fits the causes that would explain it
 * @param earlier a few results of its position, which show those causes
 * @param mayLackNow whether it would be backed if its node had changed its own depth or window
 * @param mayHaveFinished the stopped results that would back it if they were marked wrongly
 * @param origin what else than a bug of the table may have given it its value
 */
public record Unbacked(
    Hit hit,
    long position,
    Set<Cause> fits,
    List<Result> earlier,
    boolean mayLackNow,
    List<Result> mayHaveFinished,
    Origin origin) {
  public enum Origin {
    UNKNOWN,
    /** A position whose key agrees in 16 bits. */
    CHANCE,
    /** A position with the very same key. */
    SHARED_KEY
  }

  /** Returns the one cause that explains it, or else the name for none. */
  public Cause cause() {
    return fits.size() == 1 ? fits.iterator().next() : Cause.UNBACKED_HIT;
  }

  Unbacked from(Origin other) {
    return new Unbacked(hit, position, fits, earlier, mayLackNow, mayHaveFinished, other);
  }
}
