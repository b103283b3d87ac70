package io.ttfuzz.internal.trace.judgement;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Why a trace is neither a finding nor a pass. The user is asked, and not accused. */
public enum Doubt {
  BAD_LINE("tracesRefused", "a line of its trace is wrong"),
  WARM_TABLE(
      "hitsFromBeforeTheTrace",
      "its first hits are on positions that it has not searched, with values that it has not seen, so its table was not empty. Begin the trace on an empty table, or print 'ttf clear' if it was"),
  MIRRORS(
      "keysOfMirrorImages",
      "positions that look like mirror images share a key. If that is meant, print the same image for both, and otherwise mend the key"),
  MORE_IN_KEY(
      "keysWithMoreThanThePosition",
      "its key seems to hold more than its POSITION does. Print all of that in POSITION, or - for the key"),
  NOW(
      "hitsThatNeedNow",
      "a few hits or stores do not fit the depth or window of their node, and it never prints 'ttf now'. Print that just before the lookup, with the depth and the window that the node has by then"),
  STOP_FLAG(
      "hitsOnNodesMarkedStopped",
      "it uses entries of nodes that are marked stopped, but seem to have finished. Mark only a node that gave up or used a child that did, and not every node that leaves once the flag is set"),
  OLD_ENTRIES(
      "hitsOfAnOldProcess",
      "a process that had searched for long answered for positions that the case had not searched so, and a new one did not. Empty the whole table when a new game begins, and look at what counts the searches"),
  STORE_BEFORE_ADJUSTMENT(
      "storesBeforeTheAdjustment",
      "its 'store' lines have mates as the search returns them, while its entries have them adjusted. Print the store after the adjustment for mates"),
  ENTRY_AFTER_ADJUSTMENT(
      "entriesAfterTheAdjustment",
      "its 'entry' lines have mates that are adjusted for the ply of the probe. Print the value as the table holds it"),
  MOVE_WORDS(
      "movesInOtherWords",
      "its lines do not seem to have the same words for a move. Print a move alike in 'move', 'store' and 'entry', packed in all or in none, and - for no move. If you do, the move is damaged on its way"),
  MOVE_LINES(
      "movesNotPrinted",
      "its stored moves do not fit its 'move' lines, and some of those are missing or out of place. Print 'ttf move' in the parent, before each child is entered"),
  LINES_DISAGREE(
      "linesThatDisagree",
      "many of its 'store' or 'entry' lines do not fit its search, yet no hit was wrong. Print DEPTH in the search's own unit, VALUE in its own view, and the right word for each BOUND. If you do, a longer run will show a wrong hit"),
  LOOKUP_DISAGREES(
      "hitsThatDisagree",
      "some hits do not fit their entries, though earlier searches back them all. Print 'ttf now' after the node's last change of its depth or window before the cutoff, and the entry in the search's own units. If you do, a longer run will show a wrong hit"),
  UNSTORED_ENTRIES(
      "entriesNeverStored",
      "it finds entries that no 'store' line has put there. Begin on an empty table, print every store, and print KEY and SLOT alike in 'store' and 'entry'"),
  MEMORY("hitsPastTheMemory", "the memory was full before its end");

  /** The name of its count. */
  public final String count;

  /** What is wrong and what to do, as the rest of a sentence. */
  public final String words;

  Doubt(String count, String words) {
    this.count = count;
    this.words = words;
  }

  /** Returns the first that some counts have. */
  public static Optional<Doubt> firstIn(Map<String, Long> counts) {
    return Stream.of(values())
        .filter(doubt -> counts.getOrDefault(doubt.count, 0L) > 0)
        .findFirst();
  }
}
