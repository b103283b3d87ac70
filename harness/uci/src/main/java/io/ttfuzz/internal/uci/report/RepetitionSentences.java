package io.ttfuzz.internal.uci.report;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.judge.Hider;
import io.ttfuzz.internal.uci.judge.Repetition;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words a win that was claimed into a repetition. */
record RepetitionSentences(Repetition repetition, UciEvidence evidence) {
  private static final String TEST_FIRST = "Test for repetition before the lookup";
  private static final String NO_CUTOFF =
      "no cutoff from the table at the root or on the principal line";

  /** Returns the rest of a sentence on what the engine did. */
  String symptom(String announced) {
    return Text.format(
        "%s, but %s %s repeats a position for the third time.",
        announced,
        repetition.isByReply()
            ? "after its move " + repetition.line().get(0) + " the reply"
            : "its move",
        repetition.line().get(repetition.line().size() - 1));
  }

  Wording wording(List<String> facts) {
    List<Integer> plies = repetition.plies();
    List<String> all = new ArrayList<>(facts);
    all.add(
        1,
        Text.format(
            "That position stands on the board %s, again after %s, and a third time after %s.",
            plies.get(0) == 0 ? "at the start" : "after half-move " + plies.get(0),
            moves(repetition, 1),
            moves(repetition, 2)));
    // One that fails on an empty table may not know the game's moves at any depth.
    Optional<Hider> hider =
        evidence
            .hider()
            .filter(
                found -> found.place() != Hider.Place.HORIZON || evidence.alone() == Alone.PASSES);
    hider.map(Hider::evidence).ifPresent(all::add);
    if (hider.isEmpty()) {
      return evidence.alone() == Alone.FAILS
          ? new Wording(
              "The search does not see a repetition of the game's earlier positions.",
              "Remember the game's moves: keep the key of each position that 'position ... moves' passes, and score a node that repeats one as a draw.",
              all,
              "")
          : new Wording("", "", all, "");
    }
    return switch (hider.get().place()) {
      case REPEATED_POSITION ->
          new Wording(
              "The table answers for a position before the search has seen that it is a repetition.",
              TEST_FIRST + ".",
              all,
              "");
      case ABOVE ->
          new Wording(
              "The table answers at the top of the search, from a time when the game had no repetition in it.",
              "Take " + NO_CUTOFF + ".",
              all,
              "");
      case HORIZON ->
          new Wording(
              "The search does not see a repetition at its horizon.",
              "Test for repetition before the search turns to quiescence.",
              all,
              "");
      case UNKNOWN ->
          new Wording(
              "The search misses a repetition once its table is warm.",
              TEST_FIRST + ", at the horizon too, and take " + NO_CUTOFF + ".",
              all,
              "");
    };
  }

  /** Returns the moves that lead to the second time, 1, or to the third. */
  static String moves(Repetition repetition, int time) {
    List<Integer> plies = repetition.plies();
    return repetition.game().subList(plies.get(time - 1), plies.get(time)).stream()
        .map(ChessMove::toString)
        .collect(Collectors.joining(" "));
  }
}
