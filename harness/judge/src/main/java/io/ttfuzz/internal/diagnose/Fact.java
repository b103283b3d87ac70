package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Entry;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.survey.Experiments;
import io.ttfuzz.internal.survey.Mistake;
import io.ttfuzz.internal.survey.Proof;
import java.util.List;

/** One step of an explanation. The reports word it. */
public sealed interface Fact {
  /** What went wrong, as seen from outside. */
  record Symptom(Violation violation) implements Fact {}

  /** What a recording shows of the searches and the table. */
  sealed interface Recorded extends Fact {}

  /** The first result that is not justified, where that is not the failing call's own. */
  record FirstBadResult(Frame frame) implements Recorded {}

  /**
   * The first entry that is not justified.
   *
   * @param by the search that stored it; for a table of the search's own, the call
   */
  record FirstBadStore(Action.Write write, Frame by) implements Recorded {}

  /** What the search that made that store had itself found. */
  record Found(Frame by) implements Recorded {}

  /** Where an entry came from. */
  record Origin(Action.Write write) implements Recorded {}

  /** A lookup changed the window to the one given. */
  record Narrowed(Frame frame, int alpha, int beta) implements Recorded {}

  /** A search skipped moves that it would have needed under the window before narrowing. */
  record EarlyCutoff(Frame frame, List<Integer> skipped) implements Recorded {}

  /** An entry settled a search that it would not have settled under the window before narrowing. */
  record EarlyHit(Frame frame, Entry entry) implements Recorded {}

  /** A search returned what an entry said, though the entry could not answer it. */
  record Misread(Frame frame) implements Recorded {}

  /** A move's search gave only a bound, which was taken for its value. */
  record BoundTakenAsValue(Frame child) implements Recorded {}

  /** Two searches of one node contradict each other, or meet at a value that no tree has. */
  record BoundsMet(Frame atLeast, Frame atMost) implements Recorded {}

  /**
   * A later search took the bad entry, or for a table of the search's own, a later call used it.
   */
  record Reused(Frame frame) implements Recorded {}

  /** The bad move, or the lack of one, comes from a search that an entry settled. */
  record MoveFromHit(Frame frame, Action.Write write) implements Recorded {}

  /** The hits that a call reported, all on valid entries or on none. */
  record Hits(Frame call, List<Action.Lookup> hits) implements Recorded {}

  /** What an experiment has shown. */
  sealed interface Tested extends Fact {}

  record Alone(Experiments.Alone outcome) implements Tested {}

  record Predicts(Mistake mistake) implements Tested {}

  /** The search has a bug, and the case depends on it. */
  record Proven(Proof proof) implements Tested {}

  /** The case passes without this call. */
  record EarlierCall(Frame call) implements Tested {}

  /** What could have been claimed. {@code values} is W for the side that makes the claim. */
  record Justified(Claim claim, int reference, List<Integer> values, Verdict verdict)
      implements Fact {}

  /** What a node is worth in the whole game, which is all that the promise {@code mates} asks. */
  record Outcome(Claim claim, int outcome) implements Fact {}

  /** Something that the reader should know about the evidence. */
  enum Caveat implements Fact {
    HIDDEN_TABLE,
    STORES_WERE_RIGHT,
    NOT_DIAGNOSED,
    RECORDING_CUT_SHORT,
    ONLY_BRACKETED,
    NO_BUG_NAMED,
    MAY_BE_OF_A_NAMED_BUG
  }
}
