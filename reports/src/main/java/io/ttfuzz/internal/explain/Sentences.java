package io.ttfuzz.internal.explain;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.List;

/** Words an explanation for the report, the terminal and test messages alike. */
public final class Sentences {
  private final Finding finding;
  private final Game game;

  private Sentences(Finding finding) {
    this.finding = finding;
    this.game = finding.game();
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
          + Phrases.names(game, early.skipped())
          + ".";
    } else if (fact instanceof Fact.EarlyHit early) {
      return "With the narrower window, "
          + name(early.frame())
          + " was therefore settled by its "
          + Phrases.entry(early.entry())
          + " and not searched.";
    } else if (fact instanceof Fact.Misread misread) {
      return misread(misread);
    } else if (fact instanceof Fact.BoundTakenAsValue bound) {
      Frame child = bound.child();
      return "The move to "
          + name(child)
          + " was searched with window "
          + Phrases.window(child.alpha, child.beta)
          + ", which showed only that it is worth "
          + Phrases.worthToParent(child.value(), child.claim())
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
            game.name(call.node()),
            call.depth(),
            Phrases.window(call.alpha(), call.beta()),
            call.stop() > 0 ? ", was to stop after " + Text.count(call.stop(), "visit") + "," : "");
    String lack =
        failure.signature().verdict() == Verdict.WITNESSED
            ? ", which plain negamax does not bear out."
            : ", which no witness justifies.";
    if (failure instanceof Failure.Value result) {
      return start + "returned " + Text.value(result.value()) + lack;
    } else if (failure instanceof Failure.Stored stored) {
      return start + "stored " + entry(stored.node(), stored.entry()) + lack;
    } else if (failure instanceof Failure.Move move) {
      int moves = game.moveCount(call.node());
      return start
          + "returned "
          + Text.value(move.value())
          + (move.move() < moves
              ? " with the move to "
                  + game.name(game.child(call.node(), move.move()))
                  + ", which does not justify that value."
              : " with move index "
                  + move.move()
                  + ", but the node has "
                  + Text.count(moves, "move")
                  + ".");
    }
    return start
        + (failure.signature().kind() == Kind.TIMEOUT ? "did not answer in time." : "crashed.");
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
          case DEEPER_THAN_SEARCHED -> " It had searched only to depth " + by.depth + ".";
          case FLAG_CLAIMS_TOO_MUCH ->
              " Under that window the result means only "
                  + Phrases.worth(stored.value(), Oracle.claim(stored.value(), by.alpha, by.beta))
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
            ? "raised alpha from " + Text.value(frame.alpha) + " to " + Text.value(narrowed.alpha())
            : "lowered beta from " + Text.value(frame.beta) + " to " + Text.value(narrowed.beta()))
        + ".";
  }

  private String misread(Fact.Misread misread) {
    Frame frame = misread.frame();
    return "The later lookup of "
        + name(frame)
        + " took that entry and returned "
        + Text.value(frame.value())
        + " without searching, "
        + switch (misread.fault()) {
          case OTHER_NODE ->
              "although the entry belongs to " + game.name(misread.write().node()) + ".";
          case TOO_SHALLOW -> "although depth " + frame.depth + " was needed.";
          case NOT_DECISIVE ->
              "although that bound settles nothing under window "
                  + Phrases.window(frame.alpha, frame.beta)
                  + ".";
          case DEEPER_THAN_REFERENCE -> "which is sound, but looks deeper than plain negamax does.";
          case VALUE_CHANGED -> "which is not what the entry says.";
        };
  }

  private String justified(Fact.Justified justified) {
    Claim claim = justified.claim();
    String subject =
        claim.viaMove()
            ? "the move to " + game.name(claim.node())
            : game.name(claim.node()) + " at depth " + Math.max(0, claim.depth());
    String claimed =
        claim.viaMove()
            ? Phrases.worthToParent(claim.value(), claim.flag())
            : Phrases.worth(claim.value(), claim.flag());
    if (!justified.verdict().worseThan(Verdict.WITNESSED)) {
      return "For "
          + subject
          + ", plain negamax gives "
          + justified.reference()
          + ", not "
          + claimed
          + "; a deeper tree does justify it.";
    }
    return "For "
        + subject
        + ", only "
        + Phrases.values(justified.values())
        + (claim.flag() == Flag.EXACT
            ? " can be justified, not "
            : " can be justified, so it cannot be worth ")
        + claimed
        + ". Plain negamax gives "
        + justified.reference()
        + ".";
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
        + Phrases.window(frame.alpha, frame.beta)
        + " in "
        + Phrases.step(frame.step);
  }

  private String entry(int node, Entry entry) {
    return "the " + Phrases.entry(entry) + " for " + game.name(node) + " at depth " + entry.depth();
  }

  private static String result(Frame frame) {
    return Text.value(frame.value()) + " (" + Phrases.flag(frame.claim()) + ")";
  }

  private static String pass(Frame pass) {
    return Phrases.worth(pass.value(), pass.claim())
        + " with window "
        + Phrases.window(pass.alpha, pass.beta);
  }

  private String name(Frame frame) {
    return game.name(frame.node);
  }
}
