package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.endgame.EndingTable;
import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayList;
import java.util.List;

/**
 * Family u1: a plausible game near mate, and a walk along it. Stored tokens depend on every draw
 * here, so it never changes.
 */
public final class ScriptGenerator {
  private static final List<String> THREE_MEN = List.of("KkQ", "KkQ", "KkR", "KkR", "KkR", "KkP");
  private static final List<String> FOUR_MEN = List.of("KkQr", "KkRn");
  private static final int FURTHEST_MATE = 12;
  private static final int DEEPEST = 10;

  private final Endgames endgames;
  private final UciFamily family;
  private final SplitMix64 random;
  private final List<Position> game = new ArrayList<>();
  private final List<ChessMove> moves = new ArrayList<>();

  private ScriptGenerator(Endgames endgames, UciToken token) {
    this.endgames = endgames;
    family = token.family();
    random = new SplitMix64(token.seed());
  }

  public static Script generate(Endgames endgames, UciToken token) {
    return new ScriptGenerator(endgames, token).generate();
  }

  private Script generate() {
    String ending =
        any(family.men() == 4 || (family.men() == 0 && random.oneIn(4)) ? FOUR_MEN : THREE_MEN);
    Position start = nearMate(endgames.table(ending), random.between(3, FURTHEST_MATE));
    // Only where nothing can reset the clock does the distance alone say what the rule prevents.
    boolean nearLimit = family.fifty() && ending.matches("Kk[QR]") && !random.oneIn(4);
    int latestStart = GameOver.FIFTY_MOVES - endgames.distance(start).plies();
    play(
        nearLimit
            ? start.withClock(
                Math.min(GameOver.FIFTY_MOVES - 1, latestStart + random.between(-2, 4)))
            : start);
    return walk(nearLimit);
  }

  private Position nearMate(EndingTable table, int plies) {
    while (true) {
      long draw = random.next();
      int placement = (int) draw & ((1 << (6 * table.men().length())) - 1);
      boolean whiteMoves = draw < 0;
      int found = table.plies(placement, whiteMoves);
      if (found == plies || found == plies - 1) {
        boolean swapped = random.oneIn(2);
        char[] men = table.men().toCharArray();
        int[] squares = new int[men.length];
        for (int man = 0; man < men.length; man++) {
          men[man] = swapped ? Men.opposite(men[man]) : men[man];
          squares[man] = EndingTable.square(placement, man) ^ (swapped ? 56 : 0);
        }
        return Position.of(new String(men), squares, whiteMoves != swapped);
      }
    }
  }

  /** Plays mostly best moves, and stops before any position where a GUI would end the game. */
  private void play(Position start) {
    game.add(start);
    int oddsOfAnyMove = random.oneIn(2) ? 4 : 16;
    for (int plies = random.between(1, 8); plies > 0; plies--) {
      Position position = game.get(moves.size());
      ChessMove move =
          any(random.oneIn(oddsOfAnyMove) ? position.moves() : endgames.bestMoves(position));
      Position next = position.after(move);
      if (!goesOn(next) || game.stream().anyMatch(next::repeats)) {
        return;
      }
      moves.add(move);
      game.add(next);
    }
  }

  private Script walk(boolean nearLimit) {
    int count = family.calls() > 0 ? family.calls() : random.between(1, 6);
    int direction = random.between(-1, 1);
    boolean withMoves = !random.oneIn(direction > 0 ? 4 : 2);
    boolean cutsShort = random.oneIn(3);
    boolean changesSides = random.oneIn(2);
    List<Go> calls = new ArrayList<>();
    int ply = direction > 0 ? 0 : direction < 0 ? moves.size() : random.below(game.size());
    while (calls.size() < count) {
      Position position = game.get(ply);
      Go call = Go.of(position, depthFor(position));
      Position otherSide = position.withOtherSideToMove();
      if (changesSides && random.oneIn(3) && otherSide.isLegal() && goesOn(otherSide)) {
        call = call.at(otherSide, List.of());
      } else if (nearLimit && random.oneIn(4)) {
        call = call.at(position.withClock(0), List.of());
      } else if (withMoves) {
        call = call.at(game.get(0), List.copyOf(moves.subList(0, ply)));
      }
      if (cutsShort && calls.size() < count - 1 && random.oneIn(2)) {
        call = call.limitedTo(DEEPEST, "nodes " + random.between(1, 4 << random.below(11)));
      }
      calls.add(call);
      int stride = random.oneIn(4) ? 0 : random.between(1, 2);
      ply =
          direction == 0
              ? random.below(game.size())
              : Math.max(0, Math.min(moves.size(), ply + direction * stride));
    }
    return new Script(List.copyOf(calls));
  }

  /** A deep call writes mates to the table, and a shallow one must take them from there. */
  private int depthFor(Position position) {
    int plies = endgames.distance(position).plies();
    return plies < 0 || random.oneIn(2)
        ? random.between(1, DEEPEST - 1)
        : Math.min(DEEPEST, plies + random.between(0, 4));
  }

  private static boolean goesOn(Position position) {
    return !GameOver.isDrawnByRule(position) && !position.moves().isEmpty();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.below(choices.size()));
  }
}
