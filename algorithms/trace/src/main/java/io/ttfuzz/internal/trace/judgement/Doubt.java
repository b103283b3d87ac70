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
      "a few hits are too shallow or have only one bound, and it never prints 'ttf now'. Print that just before the lookup, with the depth and the window that the node has by then"),
  STOP_FLAG(
      "hitsOnNodesMarkedStopped",
      "it uses entries of nodes that are marked stopped, but seem to have finished. Mark only a node that gave up or used a child that did, and not every node that leaves once the flag is set"),
  OLD_ENTRIES(
      "hitsOfAnOldProcess",
      "a process that had searched for long answered for positions that the case had not searched so, and a new one did not. Empty the whole table when a new game begins, and look at what counts the searches"),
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
