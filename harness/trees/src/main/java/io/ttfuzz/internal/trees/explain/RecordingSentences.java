package io.ttfuzz.internal.trees.explain;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.diagnose.Fact;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.evidence.Violation;
import java.util.List;

/** Words what a recording shows. */
final class RecordingSentences {

  private static final int MOST_HITS = 3;

  private final Evidence evidence;
  private final Phrases phrases;

  RecordingSentences(Evidence evidence) {
    this.evidence = evidence;
    this.phrases = new Phrases(evidence.game());
  }

  String word(Fact.Recorded fact) {
    if (fact instanceof Fact.FirstBadResult first) {
      return "The first result to go wrong is in "
          + phrases.search(first.frame())
          + ", which returned "
          + phrases.result(first.frame())
          + ".";
    } else if (fact instanceof Fact.FirstBadStore first) {
      return place(first);
    } else if (fact instanceof Fact.Found found) {
      return found(found.by());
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
      if (reused.frame().parent == null
          && evidence.violation() instanceof Violation.Value wrong
          && wrong.step() == reused.frame().step) {
        return "The search in " + Phrases.step(wrong.step()) + " then used that entry.";
      }
      return "Later, "
          + phrases.search(reused.frame())
          + (evidence.ownsTable() ? " used" : " took")
          + " that entry"
          + (reused.frame().interrupted()
              ? "."
              : " and returned " + phrases.result(reused.frame()) + ".");
    } else if (fact instanceof Fact.MoveFromHit hit) {
      return moveFromHit(hit);
    }
    return hits((Fact.Hits) fact);
  }

  /** Returns nothing where the failure itself has said it. */
  private String place(Fact.FirstBadStore first) {
    Action.Write write = first.write();
    boolean isTheSymptom =
        first.by().parent == null
            && evidence.violation() instanceof Violation.Stored violation
            && violation.step() == write.step()
            && violation.node() == write.node()
            && violation.entry().equals(write.entry());
    return isTheSymptom
        ? ""
        : "The first store to go wrong is in "
            + phrases.search(first.by())
            + ", which stored "
            + phrases.entry(write.node(), write.entry())
            + ".";
  }

  private String found(Frame by) {
    return by.ranOut()
        ? "The clock had run out by then, so the entry rests on an unfinished search."
        : "That search itself showed "
            + (by.claim() == Flag.EXACT ? "" : "only ")
            + "that "
            + name(by)
            + " is worth "
            + phrases.worth(by.value(), by.claim())
            + (by.claim() == Flag.EXACT ? "" : ", since its result is not inside its window")
            + ".";
  }

  private String origin(Action.Write write) {
    Frame by = write.by();
    return "Before that, "
        + (by == null
            ? Phrases.step(write.step()) + " had injected "
            : phrases.search(by) + " had stored ")
        + phrases.entry(write.node(), write.entry())
        + (evidence.promise() == Promise.MATES ? "." : ", a valid entry.");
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
        + ", at depth "
        + frame.depth
        + " with window "
        + phrases.window(frame.alpha, frame.beta)
        + ", found that entry, and the search returned "
        + phrases.value(frame.value())
        + " without trying a move.";
  }

  private String boundTakenAsValue(Frame child) {
    return "The move to "
        + name(child)
        + " was searched with window "
        + phrases.window(child.alpha, child.beta)
        + ", which showed only that it is worth "
        + phrases.worthToParent(child.value(), child.claim())
        + ".";
  }

  private String moveFromHit(Fact.MoveFromHit hit) {
    Frame by = hit.write().by();
    return "That entry ended "
        + phrases.search(hit.frame())
        + ", so no move was searched there."
        + (by != null && by.ranOut() ? " The clock had run out when it was stored." : "");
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
        ? "an entry for " + phrases.node(hit.node()) + ", for which it had reported no store"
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
