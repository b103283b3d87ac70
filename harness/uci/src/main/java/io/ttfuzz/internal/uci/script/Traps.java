package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cases of family u3 that test repetition. The engine is asked for its move in a won ending,
 * and then gets games after which that move, or a reply to it, draws. Stored tokens depend on every
 * draw here.
 */
public final class Traps {
  /** The table is filled at this depth, and a trap is never deeper. */
  public static final int DEEPEST = 6;

  /** Many a search tests for repetition only above its horizon. */
  public static final int SHALLOWEST = 3;

  private enum Table {
    EMPTY,
    SEARCHED,
    FOLLOWED
  }

  private static final List<Table> TABLES =
      List.of(Table.SEARCHED, Table.SEARCHED, Table.SEARCHED, Table.FOLLOWED, Table.EMPTY);

  /**
   * Only a reply that the search holds to be poor shows a lookup that comes first, off the
   * principal line.
   */
  private static final int MOST_REPLIES = 3;

  private final SplitMix64 random;
  private final Position position;

  Traps(SplitMix64 random, boolean withPawns) {
    this.random = random;
    position =
        Stream.generate(() -> placed(withPawns))
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
  }

  /** Returns the call that asks for the engine's move. */
  Script question() {
    return new Script(List.of(Go.of(position, DEEPEST)));
  }

  /**
   * Returns a trap for a move, and some for replies to it. A move that cannot be undone has none.
   */
  public List<Script> against(ChessMove move) {
    if (!position.allows(move)) {
      return List.of();
    }
    List<ChessMove> replies = new ArrayList<>(position.after(move).moves());
    Collections.rotate(replies, random.below(Math.max(1, replies.size())));
    return Stream.concat(
            trap(List.of(move)).stream(),
            replies.stream()
                .flatMap(reply -> trap(List.of(move, reply)).stream())
                .limit(MOST_REPLIES))
        .toList();
  }

  private Optional<Script> trap(List<ChessMove> line) {
    // Pruning may hide a reply, so on an empty table that shows nothing.
    Table table = TABLES.get(random.below(TABLES.size() + 1 - line.size()));
    return TrapHistory.before(position, line, random.between(SHALLOWEST, DEEPEST))
        .map(
            call ->
                new Script(
                    switch (table) {
                      case EMPTY -> List.of(call);
                      case SEARCHED -> List.of(Go.of(position, DEEPEST), call);
                      case FOLLOWED -> followed(line, call);
                    }));
  }

  /** Plays the line first, so that the engine has searched it before it could be a repetition. */
  private List<Go> followed(List<ChessMove> line, Go last) {
    List<ChessMove> game = Stream.concat(line.stream(), last.moves().stream()).toList();
    return IntStream.rangeClosed(0, game.size() / 2)
        .mapToObj(
            turn ->
                Go.of(position, 2 * turn == game.size() ? last.depth() : DEEPEST)
                    .at(position, List.copyOf(game.subList(0, 2 * turn))))
        .toList();
  }

  /** Puts a queen or a rook on the side to move, perhaps with two pawns that block each other. */
  private Optional<Position> placed(boolean withPawns) {
    boolean white = random.oneIn(2);
    String men = "Kk" + Men.of(random.oneIn(2) ? 'q' : 'r', white) + (withPawns ? "Pp" : "");
    int pawn = random.between(8, 47);
    int[] squares = {random.below(64), random.below(64), random.below(64), pawn, pawn + 8};
    return Optional.of(Position.of(men, squares, white))
        .filter(
            each ->
                each.men() == men.length()
                    && each.isLegal()
                    && !each.inCheck()
                    && !each.moves().isEmpty());
  }
}
