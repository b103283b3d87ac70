package io.ttfuzz.internal.trees.explain;

import static java.util.stream.Collectors.joining;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.diagnose.Bug;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.diagnose.Fact;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import java.util.List;

/** Words an explanation for the report, the terminal and test messages alike. */
public final class Sentences {

  private final Evidence evidence;
  private final Game game;
  private final Phrases phrases;

  private Sentences(Evidence evidence) {
    this.evidence = evidence;
    this.game = evidence.game();
    this.phrases = new Phrases(game);
  }

  public static Wording of(Explanation explanation) {
    Evidence evidence = explanation.evidence();
    List<String> said =
        explanation.facts().stream()
            .map(new Sentences(evidence)::word)
            .filter(sentence -> !sentence.isEmpty())
            .toList();
    String detail =
        evidence.violation() instanceof Violation.NoAnswer silent ? silent.detail() : "";
    Bug bug = explanation.bug();
    if (bug == null) {
      return new Wording("", "", said, detail);
    }
    BugSentences named = BugSentences.of(bug, evidence);
    boolean offersBracket =
        explanation.facts().contains(Fact.Caveat.ONLY_BRACKETED)
            && evidence.promise() == Promise.WITNESS;
    String offer =
        offersBracket
            ? " Searches that narrow their windows by the table are unstable by design; if you accept that, run with --promise bracket, or in a test use promising(Promise.BRACKET)."
            : "";
    return new Wording(named.headline(), (named.advice() + offer).strip(), said, detail);
  }

  private String word(Fact fact) {
    if (fact instanceof Fact.Symptom symptom) {
      return symptom(symptom.violation());
    } else if (fact instanceof Fact.Recorded recorded) {
      return new RecordingSentences(evidence).word(recorded);
    } else if (fact instanceof Fact.Tested tested) {
      return new ExperimentSentences(evidence).word(tested);
    } else if (fact instanceof Fact.Justified justified) {
      return justified(justified);
    } else if (fact instanceof Fact.Outcome outcome) {
      return outcome(outcome);
    }
    return caveat((Fact.Caveat) fact);
  }

  private String symptom(Violation violation) {
    Step.Call call = violation.call();
    String start =
        Text.format(
            "In %s, %s searched %s at depth %d with window %s%s and ",
            Phrases.step(violation.step()),
            evidence.search(),
            phrases.node(call.node()),
            call.depth(),
            phrases.window(call.alpha(), call.beta()),
            call.stop() > 0 ? ", was to stop after " + Text.count(call.stop(), "visit") + "," : "");
    String lack =
        evidence.promise() == Promise.MATES
            ? ", a mate that the game does not hold."
            : violation.signature().verdict() == Verdict.WITNESSED
                ? ", which plain negamax does not bear out."
                : ", which no witness justifies.";
    if (violation instanceof Violation.Value result) {
      return start + "returned " + phrases.value(result.value()) + lack;
    } else if (violation instanceof Violation.Stored stored) {
      return start + "stored " + phrases.entry(stored.node(), stored.entry()) + lack;
    } else if (violation instanceof Violation.Move move) {
      return start + "returned " + phrases.value(move.value()) + badMove(move);
    }
    return start
        + (violation.signature().kind() == FailureKind.TIMEOUT
            ? "did not answer in time."
            : "crashed.");
  }

  private String badMove(Violation.Move move) {
    if (move.flaw() == Violation.Flaw.MISSING) {
      return " without a move, though that result needs one.";
    } else if (move.flaw() == Violation.Flaw.OTHER_LINE) {
      return " with move index "
          + move.moves().get(0)
          + ", but with a line that starts with index "
          + move.badMove()
          + ".";
    }
    List<Integer> path = move.path(game);
    int last = path.get(path.size() - 1);
    String line =
        path.size() == 1
            ? " with "
            : " with a line that goes to "
                + path.stream().skip(1).map(phrases::node).collect(joining(", then to "))
                + ", and on with ";
    return move.flaw() == Violation.Flaw.ILLEGAL
        ? line
            + "move index "
            + move.badMove()
            + ", but "
            + phrases.node(last)
            + " has "
            + Text.count(game.moveCount(last), "move")
            + "."
        : line
            + "the move to "
            + phrases.node(game.child(last, move.badMove()))
            + ", which does not justify that value.";
  }

  private String justified(Fact.Justified justified) {
    Claim claim = justified.claim();
    String subject =
        claim.viaMove()
            ? "the move to " + phrases.node(claim.node())
            : phrases.node(claim.node()) + " at depth " + Math.max(0, claim.depth());
    String claimed = claimed(claim);
    if (!justified.verdict().worseThan(Verdict.WITNESSED)) {
      return "For "
          + subject
          + ", plain negamax gives "
          + phrases.value(justified.reference())
          + ", not "
          + claimed
          + "; a deeper tree does justify it.";
    }
    return "For "
        + subject
        + ", only "
        + phrases.values(justified.values())
        + (claim.flag() == Flag.EXACT
            ? " can be justified, not "
            : " can be justified, so it cannot be worth ")
        + claimed
        + ". Plain negamax gives "
        + phrases.value(justified.reference())
        + ".";
  }

  private String outcome(Fact.Outcome fact) {
    Claim claim = fact.claim();
    return "In the whole game, "
        + (claim.viaMove() ? "the move to " : "")
        + phrases.node(claim.node())
        + (Mates.isMateValue(game, fact.outcome())
            ? " is worth " + phrases.value(fact.outcome())
            : " leads to no forced mate")
        + ", so it cannot be worth "
        + claimed(claim)
        + ".";
  }

  private String claimed(Claim claim) {
    return claim.viaMove()
        ? phrases.worthToParent(claim.value(), claim.flag())
        : phrases.worth(claim.value(), claim.flag());
  }

  private String caveat(Fact.Caveat caveat) {
    return switch (caveat) {
      case HIDDEN_TABLE ->
          "No experiment shows which bug this is. More can be said if the search reports its table: 'ready table' for an engine, reportsTable() in Java.";
      case MAY_BE_OF_A_NAMED_BUG ->
          "Experiments show a bug in this search's table, but not whether this case is due to it. Fix the causes that come with advice, and run again.";
      case NO_BUG_NAMED -> "No experiment shows which bug this is.";
      case STORES_WERE_RIGHT -> "Every store that it had reported by then is justified.";
      case NOT_DIAGNOSED -> "No experiments were made. If the case is large, shrink it first.";

      case RECORDING_CUT_SHORT ->
          "The run is too long to record. Shrink the case to see which store or return goes wrong first.";
      case ONLY_BRACKETED ->
          "The result lies between two justified ones, and in thousands of test games the search did nothing worse.";
    };
  }
}
