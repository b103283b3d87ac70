package io.ttfuzz.internal.owngame.report;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.rules.Choices;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.keys.KeyChance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Words a failure of a key or an undo. The evidence leaves no doubt of these, so each has a name.
 */
final class KeySentences {
  private static final int MOST_MOVES_NAMED = 4;

  private KeySentences() {}

  static Wording of(PlayFailure.OfKey failure, Optional<KeyChance.Proof> proof) {
    Visit first = failure.seen().get(0);
    Visit second = failure.seen().get(failure.seen().size() - 1);
    if (failure.flaw() == Flaw.UNDO_CHANGES_POSITION) {
      return ofUndo(first, second);
    } else if (failure.flaw() == Flaw.ONE_KEY_TWO_POSITIONS) {
      return ofCollision(first, second, failure.plies(), proof);
    } else if (failure.seen().size() == 1) {
      return new Wording(
          "The key that is kept move by move is not the one that is computed afresh.",
          "Make each move change the key by all that it changes in the position, just as the fresh key counts it.",
          List.of(
              Text.format(
                  "The position has the key %s, and the fresh key %s.",
                  Text.quote(first.view().key()), Text.quote(first.view().freshKey()))),
          "");
    }
    return new Wording(
        "Two lines lead to one position, and give it different keys.",
        "Make the key depend on the position alone. If what it has beyond that is part of the position, add that to 'show'.",
        List.of(
            "The two positions have the same text, and "
                + first.view().side()
                + " is to move in both.",
            "Their keys are "
                + Text.quote(first.view().key())
                + " and "
                + Text.quote(second.view().key())
                + "."),
        "");
  }

  private static Wording ofUndo(Visit before, Visit after) {
    boolean onlyKey = before.view().identity().equals(after.view().identity());
    String move = Text.quote(after.moves().last());
    String change;
    if (!onlyKey) {
      change =
          before.view().text().equals(after.view().text())
              ? "the other side is to move"
              : "the text is another";
    } else if (before.view().key().equals(after.view().key())) {
      change =
          "the fresh key is "
              + Text.quote(after.view().freshKey())
              + " and no longer "
              + Text.quote(before.view().freshKey());
    } else {
      change =
          "the key is "
              + Text.quote(after.view().key())
              + " and no longer "
              + Text.quote(before.view().key());
    }
    return new Wording(
        onlyKey
            ? "A move that is made and undone leaves another key."
            : "A move that is made and undone leaves another position.",
        "Let undo restore all that make changes" + (onlyKey ? " in the key." : "."),
        List.of(Text.format("Once %s has been made and undone, %s.", move, change)),
        "");
  }

  private static Wording ofCollision(
      Visit first, Visit second, int plies, Optional<KeyChance.Proof> proof) {
    boolean onlySide = first.view().text().equals(second.view().text());
    List<String> facts =
        new ArrayList<>(
            List.of("Both positions have the key " + Text.quote(first.view().key()) + "."));
    if (first.view().whiteToMove() != second.view().whiteToMove()) {
      facts.add(
          Text.format(
              "%s is to move in the first, and %s in the second.",
              first.view().side(), second.view().side()));
    }
    facts.add(
        plies == 0
            ? apart(requireNonNull(first.choices()), requireNonNull(second.choices()))
            : Text.format(
                "They are no mirror images: within %s, their evals or their numbers of moves differ.",
                Text.count(plies, "move")));
    proof.map(KeySentences::noAccident).ifPresent(facts::add);
    return new Wording(
        onlySide
            ? "Two positions that differ only in the side to move have the same key."
            : "Two positions that a search can tell apart have the same key.",
        onlySide
            ? "Let the key change whenever the side to move does, also on a pass."
            : "Make the key depend on what differs between them.",
        facts,
        "");
  }

  private static String apart(Choices first, Choices second) {
    if (first.moves().size() == second.moves().size()) {
      return Text.format(
          "They are worth different amounts to the side to move: 'evaluate' gives %s and %s.",
          Text.number(first.eval()), Text.number(second.eval()));
    }
    boolean firstHasMore = first.moves().size() > second.moves().size();
    List<String> extra = new ArrayList<>((firstHasMore ? first : second).moves());
    extra.removeAll((firstHasMore ? second : first).moves());
    return Text.format(
            "The first has %s, and the second %,d.",
            Text.count(first.moves().size(), "move"), second.moves().size())
        + (extra.size() > MOST_MOVES_NAMED
            ? ""
            : Text.format(
                " Only the %s has %s.",
                firstHasMore ? "first" : "second",
                Text.list(extra.stream().map(Text::quote).toList())));
  }

  private static String noAccident(KeyChance.Proof proof) {
    return "This is not chance: "
        + switch (proof) {
          case LONG_KEY -> "the key is too long for that, or is no hash.";
          case NEARLY_ALIKE -> "the key is short, but the positions differ in too little for that.";
          case FREQUENT ->
              "the key is short, but unrelated games have such pairs far too often for that.";
        };
  }
}
