package io.ttfuzz.internal.trees.explain;

import io.ttfuzz.internal.diagnose.Fact;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.survey.Mistake;
import io.ttfuzz.internal.survey.Proof;
import io.ttfuzz.internal.text.Text;

/** Words what experiments have shown. */
final class ExperimentSentences {
  private static final String ALONE =
      "from an empty table, in a copy of the game where no two paths lead to one position";

  private final Phrases phrases;

  ExperimentSentences(Evidence evidence) {
    this.phrases = new Phrases(evidence.game());
  }

  String word(Fact.Tested fact) {
    if (fact instanceof Fact.Alone alone) {
      return switch (alone.outcome()) {
        case PASSES -> "The call passes " + ALONE + ".";
        case FAILS_WITHOUT_HIT -> "The call also fails " + ALONE + ", and has no hit there.";
        case FAILS, UNKNOWN ->
            "The call also fails "
                + ALONE
                + ". That does not clear the table, since one call may search a position twice.";
      };
    } else if (fact instanceof Fact.Predicts predicts) {
      return prediction(predicts.mistake());
    } else if (fact instanceof Fact.EarlierCall earlier) {
      Frame call = earlier.call();
      return "The case passes without "
          + phrases.search(call)
          + ", which "
          + (call.interrupted() ? "was interrupted." : "returned " + phrases.result(call) + ".");
    }
    Proof proof = ((Fact.Proven) fact).proof();
    return Text.format(
        "In %d of %d test games, the search %s. %s",
        proof.failures(), proof.games(), violation(proof.area()), dependence(proof.area()));
  }

  private static String violation(Area area) {
    return switch (area) {
      case WRONG_BOUND ->
          "answered wrongly although the depth could not matter. It was always right where it had no bound to reuse";
      case WRONG_DEPTH ->
          "gave the value of a shallower search, and no wrong flag could account for that";
      case OTHER_NODES_ENTRY -> "answered wrongly only because of which keys the positions had";
      case MATE_DISTANCE ->
          "stored or read back a mate at the wrong distance. Its answers from an empty table were right";
      case STORED_AFTER_STOP ->
          "answered wrongly only for positions that an interrupted call had reached";
      case PRUNES_WHEN_MATED ->
          "announced a mate that one move escapes. It never did when that move came first";
    };
  }

  private static String dependence(Area area) {
    return switch (area) {
      case WRONG_BOUND -> "Neither depths nor keys, clocks or mates account for this case.";
      case WRONG_DEPTH -> "This case's wrong value too is that of a shallower search.";
      case OTHER_NODES_ENTRY -> "This case too passes with other keys.";
      case MATE_DISTANCE -> "This case passes without its mates.";
      case STORED_AFTER_STOP -> "This case passes without the interruption.";
      case PRUNES_WHEN_MATED -> "This case too passes with the best moves first.";
    };
  }

  private static String prediction(Mistake mistake) {
    return switch (mistake) {
      case WHITES_VIEW ->
          "On small test trees, every answer is right once it is negated for Black.";
      case UNFLIPPED_WINDOW ->
          "On small test trees, its answers for Black fit the window (-beta, -alpha).";
      case DEPTH_IN_SCORE ->
          "Searched to its end, a test game changes steadily in value with each spare ply.";
      case MIN_VALUE_WINDOW ->
          "On small test trees, every answer is that of an alpha-beta with this overflow.";
    };
  }
}
