package io.ttfuzz.internal.tracedrun.report;

import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.page.Differences;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.tracedrun.chess.ChessNotation;
import io.ttfuzz.internal.tracedrun.chess.FenGrid;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Words a finding of a trace. */
public record TraceSentences(Places places) {
  private static final int MOST_DIFFERENCES = 6;

  /** What each field of a FEN says, after the men. */
  private static final List<String> FEN_FIELDS =
      List.of("side to move", "castling rights", "en passant square");

  public Wording of(Exhibit exhibit) {
    List<String> facts = exhibit.facts().stream().map(fact -> fact.in(places::where)).toList();
    TraceCause cause = exhibit.cause();
    NodePlace first = exhibit.boards().get(0);
    NodePlace last = exhibit.last();
    if (cause.phase != Phase.UNKNOWN) {
      return new Wording(
          cause.phase.words
              + (exhibit.place().isEmpty() ? "" : " at " + exhibit.place())
              + ": "
              + cause.bug,
          cause.advice,
          facts,
          "",
          drawing(last) + "reached " + places.line(last),
          SourcePlace.of(exhibit.place()).quotedFrom(Path.of("")).orElse(""));
    } else if (exhibit.boards().size() == 1) {
      return new Wording(
          cause.bug, cause.advice, facts, "", drawing(last) + "reached " + places.line(last));
    }
    String lines = "first reached " + places.line(first) + "\nthen reached " + places.line(last);
    if (cause != TraceCause.ONE_KEY_TWO_POSITIONS) {
      return new Wording(cause.bug, cause.advice, facts, "", drawing(first) + lines);
    }
    List<String> fields = differingFields(first.position(), last.position());
    if (!fields.isEmpty()) {
      return new Wording(
          "Two positions that differ only in the " + Text.list(fields) + " have the same key.",
          "Give the key random numbers for the "
              + Text.list(fields)
              + ", and change them with every move, null moves too.",
          facts,
          "",
          drawing(first) + last.position() + "\n" + lines);
    }
    String boards =
        FenGrid.of(first.position()).isEmpty()
            ? drawing(first) + "\n" + drawing(last)
            : Differences.sideBySide(
                    List.of(Lines.drawn(first.position()), Lines.drawn(last.position())))
                + "\n"
                + first.position()
                + "\n"
                + last.position()
                + "\n";
    return new Wording(cause.bug, cause.advice, facts, "", boards + lines)
        .and(difference(first.position(), last.position()));
  }

  /** Returns in what two FENs with the same men differ. */
  private static List<String> differingFields(String one, String other) {
    List<String> first = List.of(one.split("\\s+", -1));
    List<String> second = List.of(other.split("\\s+", -1));
    boolean haveSameMen =
        ChessNotation.parse(one).isPresent()
            && ChessNotation.parse(other).isPresent()
            && first.get(0).equals(second.get(0));
    return IntStream.range(0, haveSameMen ? FEN_FIELDS.size() : 0)
        .filter(field -> !first.get(field + 1).equals(second.get(field + 1)))
        .mapToObj(FEN_FIELDS::get)
        .toList();
  }

  private static String difference(String one, String other) {
    Optional<Position> first = ChessNotation.parse(one);
    Optional<Position> second = ChessNotation.parse(other);
    if (first.isEmpty() || second.isEmpty()) {
      return "The second has " + Lines.change(one, other) + ".";
    }
    List<String> squares =
        IntStream.range(0, 64)
            .filter(square -> first.get().at(square) != second.get().at(square))
            .mapToObj(square -> "" + (char) ('a' + square % 8) + (1 + square / 8))
            .toList();
    return "Their men differ on "
        + (squares.size() > MOST_DIFFERENCES ? squares.size() + " squares" : Text.list(squares))
        + ".";
  }

  /** A board that is drawn from a FEN lacks the rest of that. */
  private String drawing(NodePlace place) {
    String shown = places.shown(place).stripTrailing();
    return Lines.drawn(shown) + "\n" + (FenGrid.of(shown).isPresent() ? shown + "\n" : "");
  }
}
