package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.trace.judgement.HitProfile;
import io.ttfuzz.internal.trace.read.TableLine;
import java.util.List;

/** Which lines a search prints and how, and so whether some flaws look like a slip in printing. */
public final class Printing {
  private static final int NONE = -1;

  /** A file with fewer lines of a kind was cut from a longer one, or typed. */
  private static final int LEAST_LINES_OF_A_RUN = 10;

  /** A slip in printing spoils at least one line in so many. */
  private static final int LINES_PER_SLIP = 10;

  public boolean hasMoves;
  public boolean hasNows;

  /** Whether a hit has moved an unadjusted mate by the ply of its store. */
  public boolean keepsPlies;

  /** Whether an entry has had a mate adjusted that its store had not. */
  public boolean adjustsLate;

  private final boolean mayBeExcerpt;
  private int firstStore = NONE;
  private int firstEntry = NONE;

  public Printing(boolean mayBeExcerpt) {
    this.mayBeExcerpt = mayBeExcerpt;
  }

  public void stored(TableLine store) {
    firstStore = hasStores() ? firstStore : store.number();
  }

  public void found(TableLine entry) {
    firstEntry = hasEntries() ? firstEntry : entry.number();
  }

  public boolean hasStores() {
    return firstStore != NONE;
  }

  public boolean hasEntries() {
    return firstEntry != NONE;
  }

  /** Returns the number of that line, by which an excerpt shows that its search prints stores. */
  public int firstStore() {
    return firstStore;
  }

  public int firstEntry() {
    return firstEntry;
  }

  /** Tells whether a trace with so many lines of a kind is too short to show a habit. */
  public boolean isExcerpt(long lines) {
    return mayBeExcerpt && lines < LEAST_LINES_OF_A_RUN;
  }

  /** Tells whether some flaws are common among so many lines, and yet every hit is backed. */
  public boolean lookLikeSlips(List<Suspect> some, long lines) {
    return !isExcerpt(lines)
        && Suspect.hitsOf(some) == 0
        && LINES_PER_SLIP * Suspect.flawsOf(some) >= lines;
  }

  /**
   * Tells whether some flaws are so few that a search which never says {@code now} may have changed
   * its depth or window.
   */
  public boolean mayLackNow(List<Suspect> some, long lines) {
    return !hasNows && HitProfile.HITS_PER_LACK_OF_NOW * Suspect.flawsOf(some) < lines;
  }

  /** Forgets what one case has shown of the mates. */
  public void reset() {
    keepsPlies = false;
    adjustsLate = false;
  }
}
