package io.ttfuzz.internal.explain;

import static java.util.stream.Collectors.joining;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.List;

/** Words an explanation for the report, the terminal and test messages alike. */
public final class Sentences {
  private static final String MATE_ADVICE =
      "An entry must count a mate from its own node: move the value away from zero by the ply on store, and back on probe.";

  private final Finding finding;
  private final Game game;
  private final Phrases phrases;

  private Sentences(Finding finding) {
    this.finding = finding;
    this.game = finding.game();
    this.phrases = new Phrases(this.game);
  }

  public static List<String> of(Finding finding, Explanation explanation) {
    return explanation.facts().stream().map(new Sentences(finding)::word).toList();
  }

  /** Returns the explanation as lines of text, with the output of a search that gave no answer. */
  public static String asText(Finding finding) {
    return asText(finding, Explanation.of(finding));
  }

  public static String asText(Finding finding, Explanation explanation) {
    String text = String.join("\n", of(finding, explanation)) + "\n";
    return finding.failure() instanceof Failure.NoAnswer silent
        ? text + silent.detail().indent(4)
        : text;
  }

  /** Returns the first sentence, which needs no search for the cause. */
  public static String headline(Finding finding, Failure failure) {
    return new Sentences(finding).symptom(failure);
  }

  private String word(Fact fact) {
    if (fact instanceof Fact.Symptom symptom) {
      return symptom(symptom.failure());
    } else if (fact instanceof Fact.FirstBadResult first) {
      return "The first result to go wrong is in "
          + search(first.frame())
          + ", which returned "
          + result(first.frame())
          + ".";
    } else if (fact instanceof Fact.FirstBadStore first) {
      return badStore(first);
    } else if (fact instanceof Fact.Origin origin) {
      return origin(origin.write());
    } else if (fact instanceof Fact.Narrowed narrowed) {
      return narrowed(narrowed);
    } else if (fact instanceof Fact.EarlyCutoff early) {
      return "With the narrower window, "
          + name(early.frame())
          + " therefore cut off before "
          + phrases.nodes(early.skipped())
          + ".";
    } else if (fact instanceof Fact.EarlyHit early) {
      return "With the narrower window, "
          + name(early.frame())
          + " was therefore settled by its "
          + phrases.entry(early.entry())
          + " and not searched.";
    } else if (fact instanceof Fact.Misread misread) {
      return misread(misread);
    } else if (fact instanceof Fact.BoundTakenAsValue bound) {
      Frame child = bound.child();
      return "The move to "
          + name(child)
          + " was searched with window "
          + phrases.window(child.alpha, child.beta)
          + ", which showed only that it is worth "
          + phrases.worthToParent(child.value(), child.claim())
          + ". That bound was taken for its value.";
    } else if (fact instanceof Fact.BoundsMet met) {
      return "One pass over "
          + name(met.atLeast())
          + " found "
          + pass(met.atLeast())
          + ", and another found "
          + pass(met.atMost())
          + ". They cannot both describe one tree.";
    } else if (fact instanceof Fact.Reused reused) {
      return "Later, "
          + search(reused.frame())
          + " took that entry and returned "
          + result(reused.frame())
          + ".";
    } else if (fact instanceof Fact.Justified justified) {
      return justified(justified);
    } else if (fact instanceof Fact.Outcome outcome) {
      return outcome(outcome);
    } else if (fact instanceof Fact.MoveFromHit hit) {
      return moveFromHit(hit);
    }
    return caveat((Fact.Caveat) fact);
  }

  private String symptom(Failure failure) {
    Step.Call call = failure.call();
    String start =
        Text.format(
            "In %s, %s searched %s at depth %d with window %s%s and ",
            Phrases.step(failure.step()),
            finding.search(),
            phrases.node(call.node()),
            call.depth(),
            phrases.window(call.alpha(), call.beta()),
            call.stop() > 0 ? ", was to stop after " + Text.count(call.stop(), "visit") + "," : "");
    String lack =
        finding.promise() == Promise.MATES
            ? ", a mate that the game does not hold."
            : failure.signature().verdict() == Verdict.WITNESSED
                ? ", which plain negamax does not bear out."
                : ", which no witness justifies.";
    if (failure instanceof Failure.Value result) {
      return start + "returned " + phrases.value(result.value()) + lack;
    } else if (failure instanceof Failure.Stored stored) {
      return start + "stored " + entry(stored.node(), stored.entry()) + lack;
    } else if (failure instanceof Failure.Move move) {
      return start + "returned " + phrases.value(move.value()) + badMove(move);
    }
    return start
        + (failure.signature().kind() == Kind.TIMEOUT ? "did not answer in time." : "crashed.");
  }

  private String badMove(Failure.Move move) {
    if (move.flaw() == Failure.Flaw.MISSING) {
      return " without a move, though that result needs one.";
    } else if (move.flaw() == Failure.Flaw.OTHER_LINE) {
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
    return move.flaw() == Failure.Flaw.ILLEGAL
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

  private String moveFromHit(Fact.MoveFromHit hit) {
    Frame by = hit.write().by();
    String settled =
        "That entry settled " + search(hit.frame()) + ", so no move was searched there. ";
    if (finding.failure() instanceof Failure.Move move && move.flaw() == Failure.Flaw.MISSING) {
      return settled + "A hit at the root must give the entry's move, or not cut off.";
    }
    return settled
        + (by != null && by.interrupted()
            ? "The clock had run out when it was stored, so a move kept with it rests on an unfinished search."
            : "What the line says from there on comes from the entry, or is left over from another search.");
  }

  private String badStore(Fact.FirstBadStore first) {
    Entry stored = first.write().entry();
    Frame by = first.by();
    boolean isTheSymptom =
        by.parent == null
            && finding.failure() instanceof Failure.Stored failure
            && failure.step() == by.step
            && failure.node() == first.write().node()
            && failure.entry().equals(stored);
    String place =
        "The first store to go wrong is in "
            + search(by)
            + ", which stored "
            + entry(first.write().node(), stored)
            + ".";
    return (isTheSymptom ? "That is the first store to go wrong." : place)
        + switch (first.fault()) {
          case AFTER_STOP ->
              " The clock had run out by then, so the value rests on an unfinished search.";
          case DEEPER_THAN_SEARCHED ->
              " It had searched only to depth " + Math.max(by.depth, 0) + ".";
          case MATE_DISTANCE ->
              " Counted from that node, the search itself found "
                  + phrases.value(by.value())
                  + ". "
                  + MATE_ADVICE;
          case VALUE_CHANGED ->
              " The search itself found "
                  + phrases.value(by.value())
                  + ", so the value changed on its way into the table.";
          case FLAG_CLAIMS_TOO_MUCH ->
              " Under that window the result means only "
                  + phrases.worth(stored.value(), Oracle.claim(stored.value(), by.alpha, by.beta))
                  + ", so the flag is wrong.";
          case VALUE -> "";
        };
  }

  private String origin(Action.Write write) {
    Frame by = write.by();
    return "Before that, "
        + (by == null ? Phrases.step(write.step()) + " had injected " : search(by) + " had stored ")
        + entry(write.node(), write.entry())
        + ", a valid entry.";
  }

  private String narrowed(Fact.Narrowed narrowed) {
    Frame frame = narrowed.frame();
    return "The later lookup of "
        + name(frame)
        + ", at depth "
        + frame.depth
        + ", found that entry and "
        + (narrowed.alpha() != frame.alpha
            ? "raised alpha from "
                + phrases.value(frame.alpha)
                + " to "
                + phrases.value(narrowed.alpha())
            : "lowered beta from "
                + phrases.value(frame.beta)
                + " to "
                + phrases.value(narrowed.beta()))
        + ".";
  }

  private String misread(Fact.Misread misread) {
    Frame frame = misread.frame();
    return "The later lookup of "
        + name(frame)
        + " took that entry and returned "
        + phrases.value(frame.value())
        + " without searching, "
        + switch (misread.fault()) {
          case OTHER_NODE ->
              "although the entry belongs to " + phrases.node(misread.write().node()) + ".";
          case TOO_SHALLOW -> "although depth " + frame.depth + " was needed.";
          case NOT_DECISIVE ->
              "although that bound settles nothing under window "
                  + phrases.window(frame.alpha, frame.beta)
                  + ".";
          case DEEPER_THAN_REFERENCE -> "which is sound, but looks deeper than plain negamax does.";
          case MATE_DISTANCE -> "which is a mate at another distance. " + MATE_ADVICE;
          case VALUE_CHANGED -> "which is not what the entry says.";
        };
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

  private static String caveat(Fact.Caveat caveat) {
    return switch (caveat) {
      case HIDDEN_TABLE_FIRST_CALL ->
          "The search keeps its own table, so its stores cannot be seen. The table was empty when this call began.";
      case HIDDEN_TABLE_WARM ->
          "The search keeps its own table, so its stores cannot be seen. Earlier calls had used that table, and none of their results was as wrong.";
      case FLAKY ->
          "This failure is flaky: it did not repeat when the case ran again in a fresh search. The search may keep state between games, or depend on time or chance.";
      case TRACE_CUT_SHORT ->
          "The run is too long to trace. Shrink the case to see which store or return goes wrong first.";
      case ONLY_BRACKETED ->
          "The verdict is only bracketed: the value lies between two justified ones. That is search instability, as when a table bound narrows the window, and need not be a bug. If you accept it, run with --promise bracket.";
      case NOTHING_FAILS ->
          "Nothing fails in this case: every result and every visible entry is justified.";
    };
  }

  private String search(Frame frame) {
    return "the search of "
        + name(frame)
        + " at depth "
        + frame.depth
        + " with window "
        + phrases.window(frame.alpha, frame.beta)
        + " in "
        + Phrases.step(frame.step);
  }

  private String entry(int node, Entry entry) {
    return "the "
        + phrases.entry(entry)
        + " for "
        + phrases.node(node)
        + " at depth "
        + entry.depth();
  }

  private String result(Frame frame) {
    return phrases.value(frame.value()) + " (" + Phrases.flag(frame.claim()) + ")";
  }

  private String pass(Frame pass) {
    return phrases.worth(pass.value(), pass.claim())
        + " with window "
        + phrases.window(pass.alpha, pass.beta);
  }

  private String name(Frame frame) {
    return phrases.node(frame.node);
  }
}
