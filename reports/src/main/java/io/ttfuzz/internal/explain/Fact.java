package io.ttfuzz.internal.explain;

import io.ttfuzz.game.Entry;
import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.List;

/** One step of an explanation. {@link Sentences} words it. */
public sealed interface Fact {
  /** What went wrong, as seen from outside. */
  record Symptom(Failure failure) implements Fact {}

  /** The first result that is not justified, where that is not the failing call's own. */
  record FirstBadResult(Frame frame) implements Fact {}

  /** The first entry that is not justified. */
  record FirstBadStore(Action.Write write, Frame by, StoreFault fault) implements Fact {}

  /** Where an entry came from. */
  record Origin(Action.Write write) implements Fact {}

  /** A lookup changed the window to the one given. */
  record Narrowed(Frame frame, int alpha, int beta) implements Fact {}

  /** A search skipped moves that it would have needed under the window before narrowing. */
  record EarlyCutoff(Frame frame, List<Integer> skipped) implements Fact {}

  /** An entry settled a search that it would not have settled under the window before narrowing. */
  record EarlyHit(Frame frame, Entry entry) implements Fact {}

  /** A search returned what an entry said, though the entry could not answer it. */
  record Misread(Frame frame, Action.Write write, ReadFault fault) implements Fact {}

  /** A move's search gave only a bound, which was taken for its value. */
  record BoundTakenAsValue(Frame child) implements Fact {}

  /** Two searches of one node contradict each other, or meet at a value that no tree has. */
  record BoundsMet(Frame atLeast, Frame atMost) implements Fact {}

  /** A later search took the bad entry. */
  record Reused(Frame frame) implements Fact {}

  /** What could have been claimed. {@code values} is W for the side that makes the claim. */
  record Justified(Claim claim, int reference, List<Integer> values, Verdict verdict)
      implements Fact {}

  /** What a node is worth in the whole game, which is all that the promise {@code mates} asks. */
  record Outcome(Claim claim, int outcome) implements Fact {}

  /** The bad move, or the lack of one, comes from a search that an entry settled. */
  record MoveFromHit(Frame frame, Action.Write write) implements Fact {}

  /** Something that the reader should know about the evidence. */
  enum Caveat implements Fact {
    HIDDEN_TABLE_FIRST_CALL,
    HIDDEN_TABLE_WARM,
    FLAKY,
    TRACE_CUT_SHORT,
    ONLY_BRACKETED,
    NOTHING_FAILS
  }

  /** What is wrong with a stored entry. */
  enum StoreFault {
    AFTER_STOP,
    DEEPER_THAN_SEARCHED,
    MATE_DISTANCE,
    VALUE_CHANGED,
    FLAG_CLAIMS_TOO_MUCH,
    VALUE
  }

  /** Why an entry could not answer a search. */
  enum ReadFault {
    OTHER_NODE,
    TOO_SHALLOW,
    NOT_DECISIVE,
    DEEPER_THAN_REFERENCE,
    MATE_DISTANCE,
    VALUE_CHANGED
  }
}
