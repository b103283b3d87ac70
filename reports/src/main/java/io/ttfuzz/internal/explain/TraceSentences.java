package io.ttfuzz.internal.explain;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.diagnose.Fact;
import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Phrases;
import io.ttfuzz.internal.text.Text;
import java.util.List;

/** Words what a trace shows. */
final class TraceSentences {
  private static final String MATE_ADVICE =
      "An entry must count a mate from its own node: move the value away from zero by the ply on store, and back on probe.";
  private static final int MOST_HITS = 3;

  private final Finding finding;
  private final Phrases phrases;

  TraceSentences(Finding finding) {
    this.finding = finding;
    this.phrases = new Phrases(finding.game());
  }

  String word(Fact.Traced fact) {
    if (fact instanceof Fact.FirstBadResult first) {
      return "The first result to go wrong is in "
          + phrases.search(first.frame())
          + ", which returned "
          + phrases.result(first.frame())
          + ".";
    } else if (fact instanceof Fact.FirstBadStore first) {
      return place(first) + storeFault(first);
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
      return boundTakenAsValue(bound.child());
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
          + phrases.search(reused.frame())
          + (finding.ownsTable() ? " used" : " took")
          + " that entry"
          + (reused.frame().interrupted()
              ? "."
              : " and returned " + phrases.result(reused.frame()) + ".");
    } else if (fact instanceof Fact.MoveFromHit hit) {
      return moveFromHit(hit);
    }
    return hits((Fact.Hits) fact);
  }

  private String place(Fact.FirstBadStore first) {
    Action.Write write = first.write();
    boolean isTheSymptom =
        first.by().parent == null
            && finding.failure() instanceof Failure.Stored failure
            && failure.step() == write.step()
            && failure.node() == write.node()
            && failure.entry().equals(write.entry());
    return isTheSymptom
        ? "That is the first store to go wrong."
        : "The first store to go wrong is in "
            + phrases.search(first.by())
            + ", which stored "
            + phrases.entry(write.node(), write.entry())
            + ".";
  }

  private String storeFault(Fact.FirstBadStore first) {
    Entry right = first.right();
    String flags =
        "'"
            + Text.label(first.write().entry().flag())
            + "' should be '"
            + Text.label(right.flag())
            + "'";
    boolean traced = !finding.ownsTable() && first.write().node() == first.by().node;
    return switch (first.fault()) {
      case AFTER_STOP ->
          traced
              ? " The clock had run out by then, so the value rests on an unfinished search."
              : " The case passes if that call is not interrupted: store nothing once the clock has run out.";
      case DEEPER_THAN_SEARCHED ->
          traced
              ? " It had searched only to depth " + right.depth() + "."
              : " Without an extension, the call had searched that node only to depth "
                  + right.depth()
                  + ", at which the entry would hold. So the depth is wrong.";
      case MATE_DISTANCE ->
          (traced
                  ? " Counted from that node, the search itself found "
                  : " Counted from that node, the entry would hold with ")
              + phrases.value(right.value())
              + ". "
              + MATE_ADVICE;
      case VALUE_CHANGED ->
          " The search itself found "
              + phrases.value(right.value())
              + ", so the value changed on its way into the table.";
      case FLAG_CLAIMS_TOO_MUCH ->
          " Under that window the result means only "
              + phrases.worth(right.value(), right.flag())
              + ", so the flag is wrong: "
              + flags
              + ".";
      case HOLDS_AS_OTHER_BOUND ->
          " The node is worth "
              + phrases.worth(right.value(), right.flag())
              + ", so unless the value itself is off, the flag is wrong: "
              + flags
              + ".";
      case FOLLOWS_FROM_HIT ->
          " On the unfolded tree with an empty table that call stores nothing wrong, so the store only passes on what went wrong with a hit before it.";
      case VALUE ->
          finding.ownsTable()
              ? " No other flag or depth accounts for it, so look at the value: its sign, and the room that it gets."
              : "";
    };
  }

  private String origin(Action.Write write) {
    Frame by = write.by();
    return "Before that, "
        + (by == null
            ? Phrases.step(write.step()) + " had injected "
            : phrases.search(by) + " had stored ")
        + phrases.entry(write.node(), write.entry())
        + (finding.promise() == Promise.MATES ? "." : ", a valid entry.");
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
        + (finding.ownsTable() ? ", " : " without searching, ")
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

  private String boundTakenAsValue(Frame child) {
    return "The move to "
        + name(child)
        + " was searched with window "
        + phrases.window(child.alpha, child.beta)
        + ", which showed only that it is worth "
        + phrases.worthToParent(child.value(), child.claim())
        + ". That bound was taken for its value.";
  }

  private String moveFromHit(Fact.MoveFromHit hit) {
    Frame by = hit.write().by();
    String settled =
        "That entry settled " + phrases.search(hit.frame()) + ", so no move was searched there. ";
    if (finding.failure() instanceof Failure.Move move && move.flaw() == Failure.Flaw.MISSING) {
      return settled + "A hit at the root must give the entry's move, or not cut off.";
    } else if (by != null && by.interrupted()) {
      return settled
          + (finding.ownsTable()
              ? "The call that stored it was interrupted, so a move kept with it may rest"
              : "The clock had run out when it was stored, so a move kept with it rests")
          + " on an unfinished search.";
    }
    return settled
        + "What the line says from there on comes from the entry, or is left over from another search.";
  }

  private String hits(Fact.Hits hits) {
    List<String> used = hits.hits().stream().limit(MOST_HITS).map(this::hit).toList();
    int more = hits.hits().size() - used.size();
    return "In "
        + Phrases.step(hits.call().step)
        + " it used "
        + String.join("; and ", used)
        + (more > 0 ? "; and " + more + " more." : ".");
  }

  private String hit(Action.Lookup hit) {
    Action.Write found = hit.found();
    return found == null
        ? "an entry for "
            + phrases.node(hit.node())
            + ", for which it had reported no store, so that may be another node's"
        : phrases.entry(found.node(), found.entry()) + ", stored in " + Phrases.step(found.step());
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
