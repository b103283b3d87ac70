package io.ttfuzz.internal.traces.report;

import io.ttfuzz.internal.page.Differences;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.Exhibit;
import io.ttfuzz.internal.trace.name.NodePlace;
import io.ttfuzz.internal.trace.rule.Cause;
import io.ttfuzz.internal.trace.rule.Hit;
import io.ttfuzz.internal.trace.rule.Result;
import io.ttfuzz.internal.traces.chess.ChessNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a finding of a trace. */
public record TraceSentences(Places places) {
  public Wording of(Exhibit exhibit) {
    return exhibit instanceof Exhibit.OfHit hit ? ofHit(hit) : ofKey((Exhibit.OfKey) exhibit);
  }

  /** Says what a hit claims, or what a result shows. */
  static String claim(double value, int flags, double mate, int ply) {
    boolean isLower = (flags & Result.LOWER) != 0;
    boolean isUpper = (flags & Result.UPPER) != 0;
    double distance = mate - Math.abs(value) - ply;
    return (isLower == isUpper ? isLower ? "exactly " : "" : isLower ? "at least " : "at most ")
        + Text.number(value)
        + (isMate(value, mate) && distance >= 0
            ? " ("
                + (value > 0 ? "mate" : "mated")
                + " in "
                + Text.number(distance)
                + (distance == 1 ? " ply)" : " plies)")
            : "");
  }

  static boolean isMate(double value, double mate) {
    return Math.abs(mate - Math.abs(value)) <= Math.min(256, mate / 4);
  }

  /** Says what an earlier search did, to follow its place. */
  static String shown(Result result, double mate) {
    String claim =
        Double.isNaN(result.value())
            ? ""
            : claim(result.value(), result.flags(), mate, result.ply());
    String search =
        result.has(Result.OF_ONE_MOVE)
            ? "the search of one move, worth depth " + result.depth() + ","
            : "a search of depth " + result.depth();
    return search
        + " at ply "
        + result.ply()
        + (result.has(Result.STOPPED)
            ? " was stopped, and so showed nothing"
            : result.has(Result.PARTIAL)
                ? " left a move out, and gave " + claim + " without it"
                : " showed " + claim);
  }

  private Wording ofHit(Exhibit.OfHit exhibit) {
    Hit hit = exhibit.hit();
    List<String> facts = new ArrayList<>();
    facts.add(
        Text.format(
            "In %s, at ply %d with depth %d left and the window %s to %s, the table answered %s, which no earlier search of this position has shown.",
            places.where(exhibit.place()),
            hit.ply(),
            hit.depth(),
            Text.number(hit.alpha()),
            Text.number(hit.beta()),
            claim(hit.value(), hit.needs(), exhibit.mate(), hit.ply())));
    exhibit
        .earlier()
        .forEach(
            earlier ->
                facts.add(
                    "In "
                        + places.where(earlier.place())
                        + ", "
                        + shown(earlier.result(), exhibit.mate())
                        + "."));
    if (exhibit.earlier().isEmpty()) {
      facts.add(
          "The position had never been searched"
              + (exhibit.place().key().isEmpty()
                  ? "."
                  : ". Its key is " + exhibit.place().key() + "."));
    }
    if (exhibit.alike() > 1) {
      facts.add(
          Text.format(
              "Of %,d hits that were judged, at least %,d are like this one.",
              exhibit.judged(), exhibit.alike()));
    }
    return wording(
        exhibit.cause(),
        facts,
        drawing(exhibit.place()) + "reached " + places.line(exhibit.place()));
  }

  private Wording ofKey(Exhibit.OfKey exhibit) {
    NodePlace first = exhibit.first();
    NodePlace second = exhibit.second();
    boolean isShared = exhibit.cause() == Cause.ONE_KEY_TWO_POSITIONS;
    String fact =
        isShared
            ? Text.format(
                "The first position, in %s, and the second, in %s, both have the key %s.",
                places.where(first), places.where(second), second.key())
            : Text.format(
                "It has the key %s in %s, and %s in %s.",
                first.key(), places.where(first), second.key(), places.where(second));
    String boards =
        isShared && ChessNotation.parse(first.position()).isPresent()
            ? Differences.sideBySide(
                    List.of(Lines.drawn(first.position()), Lines.drawn(second.position())))
                + "\n"
                + first.position()
                + "\n"
                + second.position()
                + "\n"
            : drawing(first) + (isShared ? drawing(second) : "");
    return wording(
        exhibit.cause(),
        List.of(fact),
        boards + "first reached " + places.line(first) + "\nthen reached " + places.line(second));
  }

  private String drawing(NodePlace place) {
    String shown = places.shown(place).stripTrailing();
    return Stream.of(Lines.drawn(shown), shown)
        .distinct()
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Wording wording(Cause cause, List<String> facts, String drawing) {
    List<String> words =
        switch (cause) {
          case WRONG_DEPTH ->
              List.of(
                  "The table answered a search with the result of a shallower one.",
                  "Store the depth that was searched, and use an entry only if that is at least the depth that is left.");
          case WRONG_BOUND ->
              List.of(
                  "The table took a bound for more than it says.",
                  "Store a value as a lower bound if it is at least beta, and as an upper one if it is at most the alpha that the node was given; cut off on each only from its own side.");
          case MATE_DISTANCE ->
              List.of(
                  "The table gave a mate at another distance than the search had found.",
                  "Store a mate by its distance from the node: add the ply to a win and take it from a loss, and undo that in the lookup.");
          case STORED_AFTER_STOP ->
              List.of(
                  "The table answered with the entry of a search that had been stopped.",
                  "After each recursive call, also in ProbCut and the like, return at once if the search has been stopped, and store nothing.");
          case STORED_PARTIAL_SEARCH ->
              List.of(
                  "The table answered with the result of a search that had left a move out.",
                  "Store nothing under the position's key while a move is excluded, as for a singular extension or a later MultiPV line.");
          case EMPTY_SLOT ->
              List.of(
                  "The table answered with an empty slot, whose zeros matched part of the key.",
                  "Give an empty slot a flag or a depth that can never cut off.");
          case OTHER_NODES_ENTRY ->
              List.of(
                  "The table answered for a position that had never been searched.",
                  "Store each result under the key of its own position, and compare more of the key in the lookup than the bits that choose the slot.");
          case ONE_KEY_TWO_POSITIONS ->
              List.of(
                  "Two different positions have the same key.",
                  "Make the key depend on all that differs between them, by random numbers from a generator with at least 64 bits of state.");
          case TWO_KEYS_ONE_POSITION ->
              List.of(
                  "One position has two keys.",
                  "Make each move change the key by all that it changes in the position; if the key holds more on purpose, print that in POSITION too.");
          case UNBACKED_HIT -> List.of("", "");
        };
    return new Wording(words.get(0), words.get(1), facts, "", drawing);
  }
}
