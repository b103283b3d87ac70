package io.ttfuzz.internal.owngame.report;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.inquiry.Misreadings;
import io.ttfuzz.internal.owngame.inquiry.PlayEvidence;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.page.Differences;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Words a finding in a user's game. A wrong answer gets advice only where a misreading is shown.
 */
public final class PlaySentences {
  private static final int MOST_VALUES = 6;

  /** Larger positions are left to the page. */
  private static final int MOST_LINES = 24;

  private final PlayEvidence evidence;

  public PlaySentences(PlayEvidence evidence) {
    this.evidence = evidence;
  }

  public Wording wording() {
    Wording words;
    List<Visit> shown;
    if (evidence.failure() instanceof PlayFailure.OfKey ofKey) {
      words = KeySentences.of(ofKey, evidence.proof());
      shown = ofKey.seen();
    } else {
      words = ofSearch();
      shown = List.of(new Visit(last().call().moves(), last().position().view, null));
    }
    String boards =
        Differences.sideBySide(shown.stream().map(seen -> seen.view().text()).distinct().toList())
            .stripTrailing();
    boolean isPair = shown.size() == 2 && evidence.failure().flaw() != Flaw.UNDO_CHANGES_POSITION;
    String lines =
        isPair
            ? "the first "
                + shown.get(0).moves().where()
                + "\nthe second "
                + shown.get(1).moves().where()
            : shown.get(0).moves().where();
    return new Wording(
        words.bug(),
        words.advice(),
        words.facts(),
        words.detail(),
        (boards.lines().count() > MOST_LINES ? "" : boards + "\n") + lines);
  }

  /** Says what a call answered. */
  public static String said(PlayRuling ruling) {
    if (!(ruling.answer() instanceof Answer.Found found)) {
      return "no answer";
    } else if (ruling.call().stop() > 0) {
      return "no value, since it is stopped";
    }
    String move = found.move() == null ? "" : "the move " + Text.quote(found.move());
    return !found.hasValue()
        ? move
        : Text.number(found.value()) + (move.isEmpty() ? "" : " with " + move);
  }

  /** Lists what can be justified of a call that was answered. */
  static String possible(RegionReferee.Justified justified, RegionReferee referee) {
    List<String> values = justified.values().stream().map(each -> value(each, referee)).toList();
    return values.size() <= MOST_VALUES
        ? Text.list(values)
        : Text.format(
            "%,d values from %s to %s",
            values.size(), values.get(0), values.get(values.size() - 1));
  }

  private static String value(double value, RegionReferee referee) {
    double leastWin = referee.convention().leastWin();
    if (Math.abs(value) < leastWin || Double.isInfinite(leastWin)) {
      return Text.number(value);
    }
    return Text.number(value) + (value > 0 ? " or more" : " or less");
  }

  private Wording ofSearch() {
    PlayRuling ruling = last();
    String call =
        Text.format(
            "In call %d, the search of depth %d for %s",
            evidence.result().calls().size(), ruling.call().depth(), ruling.position().view.side());
    List<String> facts = new ArrayList<>();
    String detail = "";
    if (ruling.answer() instanceof Answer.Missing missing) {
      facts.add(call + " gave no result.");
      detail = missing.why().detail();
    } else if (ruling.answer() instanceof Answer.Found found) {
      facts.addAll(wrongAnswer(call + " returned " + said(ruling), ruling, found));
    }
    facts.addAll(experiments());
    evidence.needed().stream()
        .filter(needed -> evidence.result().rulings().get(needed).call().stop() > 0)
        .forEach(
            needed ->
                facts.add(
                    "Call "
                        + (needed + 1)
                        + " was told to give up. Look at whether a search that has been stopped still stores."));
    facts.addAll(evidence.misreading().isEmpty() ? likelyReasons(ruling) : List.of());
    facts.addAll(forgetting());
    Optional<Misreadings.Misreading> misreading = evidence.misreading();
    misreading.ifPresent(
        found ->
            facts.add(
                Text.format(
                    "Of %d test calls on an empty table, %d are wrong. Read in that way, all are right, and so is this case.",
                    found.calls(), found.wrong())));
    return new Wording(
        misreading.map(PlaySentences::bug).orElse(""),
        misreading.map(PlaySentences::advice).orElse(""),
        facts,
        detail);
  }

  private List<String> wrongAnswer(String start, PlayRuling ruling, Answer.Found found) {
    if (ruling.flaw() == Flaw.ILLEGAL_MOVE) {
      return List.of(
          start
              + ", which is not among "
              + Text.quote(Moves.of(ruling.position().moveNames()).toString())
              + ".");
    }
    RegionReferee.Justified justified = referee().justified(ruling, found);
    List<String> facts = new ArrayList<>();
    if (found.hasValue()) {
      facts.add(
          start
              + (ruling.flaw() == Flaw.WRONG_MOVE ? ", but for that move only " : ", but only ")
              + possible(justified, referee())
              + " can be justified.");
    } else {
      Map.Entry<String, Double> surest =
          referee().surestMove(ruling.position(), ruling.call().depth());
      facts.add(
          Text.format(
              "%s, which gives %s at best, while %s gives %s at worst.",
              start,
              value(justified.nearest(), referee()),
              Text.quote(surest.getKey()),
              value(surest.getValue(), referee())));
    }
    facts.add(
        Text.format(
            "Best play %s with %s, and ends in the eval %s%s.",
            justified.values().size() == 1 || !found.hasValue()
                ? "goes on"
                : "for the nearest of them goes on",
            Moves.of(justified.line().stream().map(Map.Entry::getKey).toList()),
            value(justified.nearest(), referee()),
            " for "
                + (referee().convention().resultsAreWhites()
                    ? "White"
                    : ruling.position().view.side())));
    if (ruling.verdict() == Verdict.BRACKETED) {
      facts.add(
          "The result lies between two that can be justified, so its verdict is 'bracketed'.");
    }
    if (!justified.isAnEval()) {
      facts.add("No position that can follow has the eval " + Text.number(found.value()) + ".");
    }
    return facts;
  }

  private List<String> experiments() {
    List<String> needed =
        evidence.needed().stream()
            .map(call -> Integer.toString(evidence.result().numberOf(call)))
            .toList();
    return switch (evidence.alone()) {
      case UNKNOWN -> List.of();
      case FAILS ->
          List.of(
              evidence.result().rulings().size() == 1
                  ? "The table was empty before this call."
                  : "The call also fails on an empty table.");
      case PASSES ->
          List.of(
              "On an empty table the call passes."
                  + (needed.isEmpty()
                      ? ""
                      : needed.size() == 1
                          ? " It fails on what call " + needed.get(0) + " left behind."
                          : " It fails only after each of the calls " + Text.list(needed) + "."));
    };
  }

  private static String bug(Misreadings.Misreading found) {
    return switch (found.kind()) {
      case BOTH_VIEWS ->
          "The evals and the results are "
              + view(found.fitting().evalsAreWhites())
              + ", which is not what the adapter says.";
      case EVALS_VIEW, RESULTS_VIEW ->
          "The evals are "
              + view(found.fitting().evalsAreWhites())
              + ", but the results are "
              + view(found.fitting().resultsAreWhites())
              + ".";
      case WINS -> "The search gives a win another value than 'evaluate' does.";
      case FORCED_MOVES ->
          "Where there is only one legal move, the search does not return the position's value.";
    };
  }

  private static String advice(Misreadings.Misreading found) {
    return switch (found.kind()) {
      case BOTH_VIEWS ->
          (found.fitting().evalsAreWhites()
                  ? "Give the adapter the word 'white'"
                  : "Take the word 'white' from the adapter")
              + " (in Java, valuesAreWhites).";
      case EVALS_VIEW, RESULTS_VIEW ->
          "In the adapter, negate what '"
              + (found.kind() == Misreadings.Kind.EVALS_VIEW ? "evaluate" : "search")
              + "' returns when Black is to move.";
      case WINS ->
          "Give the adapter the word 'win N' (in Java, leastWin), where N is above all other evals and no win is below it.";
      case FORCED_MOVES ->
          "If your root returns at once there, let the adapter give only the move: (None, move) in Python.";
    };
  }

  private static String view(boolean isWhites) {
    return isWhites ? "from White's view" : "for the side to move";
  }

  private PlayRuling last() {
    return evidence.result().rulings().get(evidence.result().rulings().size() - 1);
  }

  private RegionReferee referee() {
    return requireNonNull(evidence.result().referee());
  }

  /** Returns what the answer itself suggests. None of it is certain enough to name a bug. */
  private List<String> likelyReasons(PlayRuling ruling) {
    if (ruling.flaw() != Flaw.WRONG_VALUE) {
      return List.of();
    }
    List<String> reasons = new ArrayList<>();
    GraphPosition position = ruling.position();
    if (referee().region().positions().stream()
        .allMatch(each -> each.view.whiteToMove() == position.view.whiteToMove())) {
      reasons.add(
          position.view.side()
              + " is to move in every position that can follow. If that is not so, mend 'white_to_move'.");
    }
    IntStream.range(1, evidence.alone() == Alone.FAILS ? ruling.call().depth() : 1)
        .map(less -> ruling.call().depth() - less)
        .filter(
            depth ->
                referee()
                        .rule(
                            new Play.Call(ruling.call().moves(), depth), position, ruling.answer())
                        .flaw()
                    == null)
        .findFirst()
        .ifPresent(
            depth ->
                reasons.add(
                    "The answer would be right for depth "
                        + depth
                        + ". A search that deepens by the clock must not stop before the depth that it is given."));
    return reasons;
  }

  private List<String> forgetting() {
    return switch (evidence.forgetting()) {
      case SURE -> List.of();
      case MISSING ->
          List.of(
              "The adapter has no 'forget', so ttfuzz has to start it anew for an empty table. Give it one, and runs are quicker and repeat.");
      case DOUBTFUL ->
          List.of(
              "Check that the adapter has a 'forget', and that it empties all that a search leaves behind.");
    };
  }
}
