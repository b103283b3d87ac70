package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.survey.Mistake;
import io.ttfuzz.internal.survey.Need;
import io.ttfuzz.internal.survey.Proof;
import io.ttfuzz.internal.survey.Survey;
import io.ttfuzz.internal.survey.Symptoms;
import io.ttfuzz.internal.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names the findings whose bug is not known, by what is seen of them. Such a name only groups.
 * Users accept causes by their names, so a name never changes its meaning.
 */
public final class Cause {
  /** Every cause that names a bug, with the name that it has while the table is hidden. */
  public static final Map<String, String> BUGS = bugs();

  private Cause() {}

  /** Returns the name of a finding on which no experiment was made. */
  static String unexamined(Evidence evidence, Violation violation) {
    if (evidence.flaky()) {
      return "flaky-" + Text.label(violation.signature().kind());
    }
    return violation instanceof Violation.NoAnswer silent
        ? silent.missing().cause()
        : ofMove(violation).orElse("unexplained-" + Text.label(violation.signature().kind()));
  }

  /**
   * Returns the name of a finding that experiments could not explain, mostly by what its search
   * does.
   */
  static String unexplained(
      Violation violation, Promise promise, boolean needsInterruption, Survey survey) {
    Symptoms symptoms = survey.symptoms();
    if (needsInterruption) {
      return "needs-" + Text.label(Need.INTERRUPTION);
    } else if (!symptoms.grouping().isKnown()) {
      return ofMove(violation).orElse("unexplained-" + Text.label(violation.signature().kind()));
    } else if (violation instanceof Violation.Move move
        && (move.flaw() == Violation.Flaw.MISSING || symptoms.grouping().onlyByMoves())) {
      return ofMove(violation)
          .orElse(symptoms.failsByMovesOnTrees() ? "move-without-transposition" : "needs-hit");
    } else if (promise != Promise.MATES && symptoms.failsOnTrees() && !survey.provesTableBug()) {
      // A search that promises only mates is allowed the wrong values that this goes by.
      return symptoms.failsWithoutEntry()
          ? Bug.Plain.VALUE_WITHOUT_TABLE.cause()
          : "value-without-transposition";
    }
    return "needs-" + symptoms.grouping().need().map(Text::label).orElse("hit");
  }

  private static Optional<String> ofMove(Violation violation) {
    if (!(violation instanceof Violation.Move move)) {
      return Optional.empty();
    }
    if (move.moves().size() > 1) {
      return Optional.of("wrong-line");
    }
    return move.flaw() == Violation.Flaw.UNJUSTIFIED
        ? Optional.empty()
        : Optional.of(move.flaw() == Violation.Flaw.MISSING ? "missing-move" : "illegal-move");
  }

  private static Map<String, String> bugs() {
    Map<String, String> wider = new HashMap<>(Map.of("value-changed", "value-changed"));
    Stream.of(Mistake.values(), Bug.Plain.values())
        .flatMap(Stream::of)
        .map(Text::label)
        .forEach(cause -> wider.put(cause, cause));
    for (Area area : Area.values()) {
      Stream.of(Proof.Site.values())
          .forEach(site -> wider.put(new Bug.InArea(area, site).cause(), Text.label(area)));
    }
    for (Flag stored : Flag.values()) {
      Stream.of(Flag.values())
          .forEach(
              right ->
                  wider.put(
                      new Bug.WrongFlag(stored, right).cause(), Text.label(Area.WRONG_BOUND)));
    }
    Stream.of(Bug.Plain.NARROWED_WINDOW, Bug.Plain.PASSES_DISAGREE)
        .forEach(bug -> wider.put(bug.cause(), Bug.Plain.INSTABILITY.cause()));
    return Map.copyOf(wider);
  }
}
