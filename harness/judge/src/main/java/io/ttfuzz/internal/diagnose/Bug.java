package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.survey.Mistake;
import io.ttfuzz.internal.survey.Proof;
import io.ttfuzz.internal.text.Text;

/**
 * What is wrong with a search. One is named only where evidence that no other kind of bug explains
 * shows it, and the finding depends on it.
 */
public sealed interface Bug {
  /** Returns the name by which users accept it, so it is never changed. */
  String cause();

  /** Returns what all the ways to name one bug have in common. */
  default String family() {
    return Cause.BUGS.getOrDefault(cause(), cause());
  }

  /** A store has one flag where it needs another. */
  record WrongFlag(Flag stored, Flag right) implements Bug {
    @Override
    public String cause() {
      return Text.label(right) + "-stored-as-" + Text.label(stored);
    }
  }

  /** A store claims a depth, and holds only at a smaller one. */
  record StoredTooDeep(int stored, int holds) implements Bug {
    @Override
    public String cause() {
      return "stored-too-deep";
    }
  }

  /** A lookup took an entry of one depth where it needed at least another. */
  record HitTooShallow(int found, int needed) implements Bug {
    @Override
    public String cause() {
      return "hit-too-shallow";
    }
  }

  /** A lookup took a bound that does not settle its window. */
  record HitIgnoresFlag(Flag flag) implements Bug {
    @Override
    public String cause() {
      return "hit-ignores-flag";
    }
  }

  /** A value changed on its way into the table, or out of it. */
  record ValueChanged(int from, int to, Proof.Site site) implements Bug {
    @Override
    public String cause() {
      return "value-changed";
    }
  }

  /** A bug of which the area is known, and at most whether it is in the store or the lookup. */
  record InArea(Area area, Proof.Site site) implements Bug {
    @Override
    public String cause() {
      if (area == Area.WRONG_DEPTH && site != Proof.Site.UNKNOWN) {
        return site == Proof.Site.STORE ? "stored-too-deep" : "hit-too-shallow";
      }
      return area == Area.WRONG_BOUND && site == Proof.Site.LOOKUP
          ? "hit-ignores-flag"
          : Text.label(area);
    }
  }

  record Mistaken(Mistake mistake) implements Bug {
    @Override
    public String cause() {
      return Text.label(mistake);
    }
  }

  /** What needs no particulars. */
  enum Plain implements Bug {
    BOUND_TAKEN_FOR_VALUE,
    MOVE_OF_ROOT_HIT,
    LINE_AFTER_HIT,
    HIT_DEEPER_THAN_REFERENCE,
    NARROWED_WINDOW,
    PASSES_DISAGREE,
    INSTABILITY,
    VALUE_WITHOUT_TABLE,
    MOVE_WITHOUT_TABLE;

    @Override
    public String cause() {
      return Text.label(this);
    }
  }
}
