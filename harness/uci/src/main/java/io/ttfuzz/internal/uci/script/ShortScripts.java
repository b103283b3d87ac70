package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Family u3: short cases that are each made for one thing that a table gets wrong. The end of the
 * seed says which. Stored tokens depend on every draw here, so it never changes.
 */
final class ShortScripts {
  /** The cheapest come first. */
  enum Aim {
    KINGSIDE,
    QUEENSIDE,
    EN_PASSANT,
    PROMOTION,
    MATE,
    SEVERAL_LINES,
    OPENING,
    TRAP,
    TRAP_WITH_PAWNS,
    STOPS,
    MIDDLE_GAME,
    CROWDED
  }

  private static final int FEW_NODES = 500;
  private static final int USUAL_NODES = 8000;
  private static final int CROWDING_NODES = 60_000;
  private static final int PLIES_TO_MATE = 5;

  private final SplitMix64 random;

  private ShortScripts(long seed) {
    random = new SplitMix64(SplitMix64.output(seed, 0));
  }

  static CaseStart generate(Endgames endgames, UciToken token) {
    ShortScripts maker = new ShortScripts(token.seed());
    Aim aim = Aim.values()[(int) (token.seed() & UciToken.AIM_BITS) % Aim.values().length];
    return switch (aim) {
      case KINGSIDE ->
          maker.special(
              RandomGame.Style.CASTLING,
              (position, move) -> castles(position, move) && move.to() > move.from());
      case QUEENSIDE ->
          maker.special(
              RandomGame.Style.CASTLING,
              (position, move) -> castles(position, move) && move.to() < move.from());
      case EN_PASSANT ->
          maker.special(
              RandomGame.Style.PAWNS,
              (position, move) ->
                  RandomGame.isSpecial(position, move)
                      && move.promotion() == Men.NONE
                      && !castles(position, move));
      case PROMOTION ->
          maker.special(RandomGame.Style.PAWNS, (position, move) -> move.promotion() != Men.NONE);
      case MATE -> CaseStart.of(maker.mate(endgames));
      case SEVERAL_LINES ->
          CaseStart.of(
              new Script(
                  List.of("setoption name " + TableScripts.MULTI_PV + " value 3"),
                  maker.walk(RandomGame.Style.QUIET, 3, USUAL_NODES / 2, 0, 1, 2)));
      case OPENING -> CaseStart.of(new Script(maker.opening()));
      case TRAP, TRAP_WITH_PAWNS ->
          CaseStart.of(new Traps(maker.random, aim == Aim.TRAP_WITH_PAWNS));
      case STOPS ->
          new CaseStart(
              new Script(maker.walk(RandomGame.Style.QUIET, 14, 2 * USUAL_NODES, 0)), true, null);
      case MIDDLE_GAME ->
          CaseStart.of(new Script(maker.walk(RandomGame.Style.TRADES, 12, 2 * USUAL_NODES, 2, 0)));
      case CROWDED ->
          CaseStart.of(new Script(maker.walk(RandomGame.Style.QUIET, 20, CROWDING_NODES, 2, 0)));
    };
  }

  /**
   * Searches before and after a move, for either colour. A key that is kept up along the move then
   * meets the one that is made from the FEN. A last call lacks only the right to the move.
   */
  private CaseStart special(RandomGame.Style style, BiPredicate<Position, ChessMove> isWanted) {
    while (true) {
      for (Position position : new RandomGame(style, random).positions) {
        List<ChessMove> moves =
            position.moves().stream().filter(move -> isWanted.test(position, move)).toList();
        if (!moves.isEmpty()) {
          Position after = position.after(moves.get(random.below(moves.size())));
          return CaseStart.of(
              new Script(
                  Stream.of(
                          position,
                          after,
                          mirrored(position),
                          mirrored(after),
                          withoutRights(position))
                      .filter(each -> !each.moves().isEmpty())
                      .map(each -> limited(each, 4, FEW_NODES))
                      .toList()));
        }
      }
    }
  }

  /** Searches a mate from its start, from further on, and from its start again. */
  private Script mate(Endgames endgames) {
    Position position;
    do {
      position =
          ScriptGenerator.generate(
                  endgames, new UciToken(new UciFamily(false, false, 3, 1), random.next()))
              .last()
              .position();
    } while (endgames.distance(position).plies() < PLIES_TO_MATE);
    while (endgames.distance(position).plies() > PLIES_TO_MATE) {
      position = position.after(endgames.bestMoves(position).get(0));
    }
    Position second = position.after(endgames.bestMoves(position).get(0));
    Position third = second.after(endgames.bestMoves(second).get(0));
    return new Script(
        Stream.of(third, second, position, third)
            .map(each -> limited(each, PLIES_TO_MATE + 1, USUAL_NODES / 2))
            .toList());
  }

  /** Here most pawns can make a double step, and a deep search follows that with a null move. */
  private List<Go> opening() {
    List<Position> game = new RandomGame(RandomGame.Style.PAWNS, random).positions;
    return List.of(
        limited(game.get(Math.min(game.size() - 1, random.between(4, 12))), 9, USUAL_NODES));
  }

  /** Searches some plies before the end of a game. */
  private List<Go> walk(RandomGame.Style style, int depth, int nodes, int... pliesBack) {
    List<Position> game = new RandomGame(style, random).positions;
    return IntStream.of(pliesBack)
        .mapToObj(back -> limited(game.get(Math.max(0, game.size() - 1 - back)), depth, nodes))
        .toList();
  }

  private static Go limited(Position position, int depth, int nodes) {
    return Go.of(position, depth).limitedTo(depth, "nodes " + nodes);
  }

  private static boolean castles(Position position, ChessMove move) {
    return RandomGame.isSpecial(position, move) && Men.kind(position.at(move.from())) == 'k';
  }

  private static Position withoutRights(Position position) {
    return Fen.parse(position.toString().replaceFirst(" (\\S) \\S+ \\S+ ", " $1 - - "));
  }

  /** Turns the board upside down, and gives each side the other's men. */
  private static Position mirrored(Position position) {
    String[] fields = position.toString().split(" ", -1);
    List<String> ranks = new ArrayList<>(List.of(fields[0].split("/", -1)));
    Collections.reverse(ranks);
    fields[0] = otherColours(String.join("/", ranks));
    fields[1] = position.whiteMoves() ? "b" : "w";
    fields[2] = otherColours(fields[2]);
    fields[3] = position.whiteMoves() ? fields[3].replace('6', '3') : fields[3].replace('3', '6');
    return Fen.parse(String.join(" ", fields));
  }

  private static String otherColours(String text) {
    return text.chars()
        .mapToObj(
            letter ->
                Character.toString(
                    Character.isLetter(letter) ? Men.opposite((char) letter) : letter))
        .collect(Collectors.joining());
  }
}
