package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Blame;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Reading;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.survey.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Says what is wrong with a bad store or hit, where the search that made it is seen and leaves no
 * doubt.
 */
final class TableFaults {
  private final Game game;
  private final Blame blame;

  TableFaults(Game game, Blame blame) {
    this.game = game;
    this.blame = blame;
  }

  /**
   * Holds a store to what its search had found. If that was wrong already, the store is not at
   * fault.
   */
  @Nullable Bug ofStore(Action.Write write, Frame by) {
    Entry stored = write.entry();
    int searched = Math.max(by.depth, 0);
    Flag supported = Oracle.claim(stored.value(), by.alpha, by.beta);
    if (by.ranOut()) {
      return new Bug.InArea(Area.STORED_AFTER_STOP, Proof.Site.STORE);
    } else if (write.node() != by.node
        || !by.answered()
        || !blame.isJustified(by.node, new Entry(by.value(), searched, by.claim()))) {
      return null;
    } else if (stored.depth() > searched
        && blame.isJustified(by.node, new Entry(stored.value(), searched, stored.flag()))) {
      return new Bug.StoredTooDeep(stored.depth(), searched);
    } else if (stored.value() != by.value() && stored.flag() == by.claim()) {
      return isOffByPly(by, stored.value())
          ? new Bug.InArea(Area.MATE_DISTANCE, Proof.Site.STORE)
          : new Bug.ValueChanged(by.value(), stored.value(), Proof.Site.STORE);
    }
    boolean holdsAsSupported =
        supported != Flag.EXACT
            && supported != stored.flag()
            && blame.isJustified(by.node, new Entry(stored.value(), stored.depth(), supported));
    return holdsAsSupported && supported == by.claim()
        ? new Bug.WrongFlag(stored.flag(), supported)
        : null;
  }

  /** Holds a search that went no further than an entry to that entry. */
  @Nullable Bug ofHit(Frame frame, Action.Write hit) {
    Entry entry = hit.entry();
    boolean isReturned =
        frame.value() == entry.value()
            || frame.value() == Math.max(frame.alpha, Math.min(frame.beta, entry.value()));
    boolean isShifted = !isReturned && isOffByPly(frame, entry.value());
    Bug unfit = ofUnfitEntry(frame, hit);
    if (unfit != null) {
      return isReturned || isShifted ? unfit : null;
    } else if (isShifted) {
      return new Bug.InArea(Area.MATE_DISTANCE, Proof.Site.LOOKUP);
    } else if (!Reading.settles(entry, frame.alpha, frame.beta)) {
      boolean isWindowEnd = frame.value() == frame.alpha || frame.value() == frame.beta;
      return isReturned || isWindowEnd ? new Bug.HitIgnoresFlag(entry.flag()) : null;
    } else if (isReturned) {
      return Bug.Plain.HIT_DEEPER_THAN_REFERENCE;
    }
    // Pruning returns the node's own eval.
    return frame.value() == game.score(frame.node)
        ? null
        : new Bug.ValueChanged(entry.value(), frame.value(), Proof.Site.LOOKUP);
  }

  /** Returns why a search should not have used an entry at all, if so. */
  static @Nullable Bug ofUnfitEntry(Frame frame, Action.Write hit) {
    if (hit.node() != frame.node) {
      return new Bug.InArea(Area.OTHER_NODES_ENTRY, Proof.Site.LOOKUP);
    }
    return hit.entry().depth() < frame.depth
        ? new Bug.HitTooShallow(hit.entry().depth(), frame.depth)
        : null;
  }

  /** An adjustment that is missing is off by the ply, and one of the wrong sign by twice that. */
  private boolean isOffByPly(Frame frame, int ofEntry) {
    long off = Math.abs((long) frame.value() - ofEntry);
    return Mates.isMateValue(game, ofEntry) && (off == frame.ply || off == 2L * frame.ply);
  }
}
