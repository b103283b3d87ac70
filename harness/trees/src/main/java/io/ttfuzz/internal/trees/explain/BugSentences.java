package io.ttfuzz.internal.trees.explain;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.diagnose.Bug;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.survey.Mistake;
import io.ttfuzz.internal.survey.Proof;
import io.ttfuzz.internal.text.Text;

/** Words a bug as its author would, and says what to change. */
record BugSentences(String headline, String advice) {
  private static final String STORE_FLAG =
      "Choose the flag by the window that the node was called with: upper if value <= alpha, lower if value >= beta, and else exact.";
  private static final String LOOKUP_FLAG =
      "Let a lower bound end the search only if it is >= beta, and an upper bound only if it is <= alpha.";
  private static final String STORE_DEPTH = "Store the depth to which this value was searched.";
  private static final String LOOKUP_DEPTH =
      "Use an entry only if its depth is at least the depth that is left.";

  static BugSentences of(Bug bug, Evidence evidence) {
    Phrases phrases = new Phrases(evidence.game());
    if (bug instanceof Bug.WrongFlag flags) {
      return new BugSentences(
          "The search stored " + kind(flags.right()) + " as " + kind(flags.stored()) + ".",
          STORE_FLAG);
    } else if (bug instanceof Bug.StoredTooDeep depths) {
      return new BugSentences(
          Text.format(
              "The search stored depth %d with a value that holds only to depth %d.",
              depths.stored(), depths.holds()),
          STORE_DEPTH);
    } else if (bug instanceof Bug.HitTooShallow depths) {
      return new BugSentences(
          Text.format(
              "The lookup used an entry of depth %d where depth %d was needed.",
              depths.found(), depths.needed()),
          LOOKUP_DEPTH);
    } else if (bug instanceof Bug.HitIgnoresFlag hit) {
      return new BugSentences(
          "The lookup took "
              + kind(hit.flag())
              + " for the answer, under a window that it does not settle.",
          LOOKUP_FLAG);
    } else if (bug instanceof Bug.ValueChanged change) {
      return new BugSentences(
          Text.format(
              "The value %s became %s on its way %s the table.",
              phrases.value(change.from()),
              phrases.value(change.to()),
              change.site() == Proof.Site.STORE ? "into" : "out of"),
          "An entry must give back the value that the search found, for the side to move, and have room for every value.");
    } else if (bug instanceof Bug.InArea known) {
      return ofArea(known.area(), known.site());
    }
    return bug instanceof Bug.Mistaken mistaken
        ? ofMistake(mistaken.mistake())
        : ofPlain((Bug.Plain) bug, evidence.promise());
  }

  private static BugSentences ofArea(Area area, Proof.Site site) {
    return switch (area) {
      case WRONG_BOUND ->
          switch (site) {
            case STORE -> new BugSentences("The search stores a wrong flag.", STORE_FLAG);
            case LOOKUP -> new BugSentences("The lookup misreads a bound.", LOOKUP_FLAG);
            case UNKNOWN ->
                new BugSentences(
                    "The table takes a bound for more than it says.",
                    "Check the store and the lookup, at every place that has one. "
                        + STORE_FLAG
                        + " "
                        + LOOKUP_FLAG);
          };
      case WRONG_DEPTH ->
          switch (site) {
            case STORE ->
                new BugSentences("The search stores more depth than it searched.", STORE_DEPTH);
            case LOOKUP ->
                new BugSentences("The lookup uses entries that are too shallow.", LOOKUP_DEPTH);
            case UNKNOWN ->
                new BugSentences(
                    "The search answers with a value from a shallower search than was asked for.",
                    LOOKUP_DEPTH
                        + " "
                        + STORE_DEPTH
                        + " If both are so, the search itself stops short, as with a reduction or pruning.");
          };
      case OTHER_NODES_ENTRY ->
          new BugSentences(
              "The search uses what it stored for another position.",
              "Compare the key on every lookup, by bits that the index does not use. When a position takes over a slot, write all of its fields.");
      case MATE_DISTANCE ->
          new BugSentences(
              switch (site) {
                case STORE -> "The search stores a mate at the wrong distance.";
                case LOOKUP -> "The lookup reads a mate at the wrong distance.";
                case UNKNOWN -> "A mate comes back from the table at the wrong distance.";
              },
              "An entry must count a mate from its own position, and have room for it. At every store, move a mate value away from zero by the ply; at every lookup, move it back.");
      case STORED_AFTER_STOP ->
          new BugSentences(
              "The search stores results after its time has run out.",
              "Ask the clock after each move's search, and once it has run out, return without storing a value or a move.");
      case PRUNES_WHEN_MATED ->
          new BugSentences(
              "The search prunes moves while it is being mated, and so misses the defence.",
              "Prune a move only after another has been found that does not lose to a mate.");
    };
  }

  private static BugSentences ofMistake(Mistake mistake) {
    return switch (mistake) {
      case WHITES_VIEW ->
          new BugSentences(
              "The search answers from White's view.",
              "Return the value for the side to move, so negate it when Black is to move.");
      case UNFLIPPED_WINDOW ->
          new BugSentences(
              "The search does not flip the window for Black.",
              "A window is for the side to move, so give a minimax (-beta, -alpha) when Black is to move.");
      case DEPTH_IN_SCORE ->
          new BugSentences(
              "A score depends on the depth that is left, so one position has another value at each depth.",
              "Return a leaf's eval as it is. To prefer quick wins, count a mate's plies from the root, and declare the mate score.");
      case MIN_VALUE_WINDOW ->
          new BugSentences(
              "The root window starts at Integer.MIN_VALUE, which negates to itself.",
              "Start at -Integer.MAX_VALUE, or at the window that the call gives.");
    };
  }

  private static BugSentences ofPlain(Bug.Plain bug, Promise promise) {
    return switch (bug) {
      case BOUND_TAKEN_FOR_VALUE ->
          new BugSentences(
              "The search took a bound on a move for that move's value.",
              "A move counts only if its value is above alpha. If a narrower window showed that, search it again with the whole window.");
      case MOVE_OF_ROOT_HIT ->
          new BugSentences(
              "An entry ended the search at the root, and left it without a right move.",
              "Give the entry's move with its value, or let no entry end the search at the root.");
      case LINE_AFTER_HIT ->
          new BugSentences(
              "The line goes wrong where an entry ended the search.",
              "End the line at such a position.");
      case HIT_DEEPER_THAN_REFERENCE ->
          new BugSentences(
              "The lookup used a deeper entry. That is sound, but the result is not plain negamax's.",
              "A search with a table should promise 'witness'.");
      case NARROWED_WINDOW ->
          new BugSentences(
              "A bound from the table narrowed the window, and the result mixes searches of two depths.",
              "To keep a witness, let a bound end the search or else ignore it.");
      case PASSES_DISAGREE ->
          new BugSentences(
              "Two passes over one position met entries of different depths, and disagree.", "");
      case INSTABILITY ->
          new BugSentences("The search is unstable: a result lies between two right ones.", "");
      case VALUE_WITHOUT_TABLE ->
          new BugSentences(
              "The value is wrong without any entry being used.",
              promise == Promise.MATES
                  ? "Look outside the lookup: a mate may be announced only if no defence was skipped."
                  : "Look outside the lookup: the search must try every move to the full depth, with its pruning off, and the adapter must pass its numbers on as they are.");
      case MOVE_WITHOUT_TABLE ->
          new BugSentences(
              "The move is wrong without any entry being used.",
              "Look outside the lookup: the move that is reported must be the one that gave the value, by its number from 0.");
    };
  }

  private static String kind(Flag flag) {
    return switch (flag) {
      case EXACT -> "an exact value";
      case LOWER -> "a lower bound";
      case UPPER -> "an upper bound";
    };
  }
}
