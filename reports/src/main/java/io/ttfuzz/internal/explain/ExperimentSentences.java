package io.ttfuzz.internal.explain;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.diagnose.Fact;
import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Phrases;
import io.ttfuzz.internal.text.Text;
import java.util.List;

/** Words what experiments have shown, with where to look. */
final class ExperimentSentences {
  private static final String ALSO_FAILS = "it also fails on the unfolded tree with an empty table";

  private static final String LINE_ADVICE =
      "Look at where the line comes from: one kept by ply must end at a hit, and one read from the table afterwards can follow entries that later searches wrote over.";

  private final Finding finding;
  private final Phrases phrases;

  ExperimentSentences(Finding finding) {
    this.finding = finding;
    this.phrases = new Phrases(finding.game());
  }

  String word(Fact.Tested fact) {
    if (fact instanceof Fact.FailsWithoutTable without) {
      return withoutTable(without.role());
    } else if (fact instanceof Fact.Mistaken mistaken) {
      return mistake(mistaken.mistake());
    } else if (fact instanceof Fact.EarlierCall earlier) {
      Frame call = earlier.call();
      return "An earlier call matters: the case passes without "
          + phrases.search(call)
          + ", which "
          + (call.interrupted() ? "was interrupted." : "returned " + phrases.result(call) + ".");
    }
    return needs(((Fact.Needed) fact).needs());
  }

  private String withoutTable(Diagnosis.TableRole role) {
    if (role == Diagnosis.TableRole.RE_SEARCH) {
      return "It needs no transposition: "
          + ALSO_FAILS
          + ". Either the table is not the cause, or a node that one call searches twice, as PVS does, meets its own entry. Look at the re-search, at how the best move is kept, and at pruning left on.";
    }
    String verdict =
        role == Diagnosis.TableRole.NOT_THE_CAUSE
            ? "The table is not the cause: " + ALSO_FAILS + ", where there is no hit at all."
            : "The table is not the cause, unless one call searches a node twice: "
                + ALSO_FAILS
                + ".";
    if (!finding.diagnosis().mistakes().isEmpty()) {
      return verdict;
    } else if (finding.failure() instanceof Failure.Move) {
      return verdict
          + " Look at how the best move is kept, and at how the adapter numbers the moves.";
    }
    return verdict
        + (finding.promise() == Promise.MATES
            ? " The likely ones are pruning that takes a mate value for proven, or the adapter."
            : " The likely ones are pruning left on, such as null move, futility or reductions, or the adapter.");
  }

  private static String mistake(Diagnosis.Mistake mistake) {
    return switch (mistake) {
      case WHITES_VIEW ->
          "It answers from White's view: on small test trees every answer is right once it is negated for Black. Return the value for the side to move, so negate it when Black is to move.";
      case UNFLIPPED_WINDOW ->
          "It does not flip the window for Black: on small test trees its answers for Black fit the window (-beta, -alpha). A window is for the side to move, so give a minimax (-beta, -alpha) when Black is to move.";
      case DEPTH_IN_SCORE ->
          "A win's score depends on the depth that is left: searched to its end, the same game changes in value with each spare ply. Return a leaf's eval as it is, or count a mate's plies from the root and declare the mate score.";
      case MIN_VALUE_WINDOW ->
          "Its root window starts at Integer.MIN_VALUE, which negates to itself: on small test trees every answer is that of an alpha-beta with this overflow. Start at -Integer.MAX_VALUE, or at the window that the call gives.";
    };
  }

  private String needs(List<Diagnosis.Need> needs) {
    String table =
        finding.diagnosis().table() == Diagnosis.TableRole.NEEDED
            ? "The failure needs a table hit: it passes on the unfolded tree with an empty table. "
            : "";
    boolean isOfLine = finding.failure() instanceof Failure.Move move && move.moves().size() > 1;
    if (needs.isEmpty()) {
      return table
          + (isOfLine ? LINE_ADVICE : "Look at the flags, and at the sign of stored values.");
    }
    return table
        + (table.isEmpty() ? "The failure needs " : "It also needs ")
        + Text.list(needs.stream().map(ExperimentSentences::need).toList())
        + ". "
        + (isOfLine ? LINE_ADVICE : whereToLook(needs.get(0)));
  }

  private static String need(Diagnosis.Need need) {
    return switch (need) {
      case INTERRUPTION -> "an interruption";
      case CROWDED_TABLE -> "a crowded table";
      case NUMBERING -> "its nodes to have these numbers";
      case MATE -> "a mate";
      case CAPTURE -> "a capture";
      case HORIZON -> "an eval that a deeper search corrects";
      case NARROW_WINDOW -> "a narrow window";
      case TWO_PLIES -> "one node at two plies";
    };
  }

  private static String whereToLook(Diagnosis.Need need) {
    return switch (need) {
      case INTERRUPTION -> "Look at what is stored once the clock has run out.";
      case CROWDED_TABLE, NUMBERING ->
          "Look at the key check, and at what an entry keeps of the one that it replaces.";
      case MATE ->
          "Look at how mate values are adjusted by the ply, on store and on probe, and at whether they fit an entry.";
      case CAPTURE -> "Look at what quiescence stores and reads, and at what depth.";
      case HORIZON ->
          "Look at the depth that is stored, at the depth check, and at bounds that narrow the window.";
      case NARROW_WINDOW, TWO_PLIES ->
          "Look at which flag a result gets, and at which flags may cut off.";
    };
  }
}
