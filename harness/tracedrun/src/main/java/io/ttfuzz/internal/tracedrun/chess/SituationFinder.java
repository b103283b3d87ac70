package io.ttfuzz.internal.tracedrun.chess;

import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.trace.table.PerLevel;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notes what the searches on one table have reached, by how each node's FEN differs from its
 * parent's.
 */
public final class SituationFinder implements TraceListener {
  private static final int MANY_NODES = 100_000;

  /** So many stores must put another key out of its slot. */
  private static final int EVICTIONS_OF_A_CROWD = 1000;

  /**
   * The man of each letter of a FEN, and how many squares it fills. Branches would be mispredicted.
   */
  private static final byte[] MAN = new byte[256];

  private static final byte[] SQUARES = new byte[256];

  static {
    for (int letter = '1'; letter < 128; letter++) {
      MAN[letter] = (byte) (letter > '8' ? letter : 0);
      SQUARES[letter] = (byte) (letter > '8' ? 1 : letter - '0');
    }
  }

  /** An open node's men by their squares, in the order of a FEN. */
  private static final class Board {
    final byte[] men = new byte[64];
    boolean isFen;
    boolean followsDoubleStep;
  }

  private final Set<Situation> reached = EnumSet.noneOf(Situation.class);
  private final PerLevel<Board> boards = new PerLevel<>(Board::new);
  private final Map<String, Long> owners = new HashMap<>();
  private final double mate;
  private int nodes;
  private int evictions;
  private int open;

  /** Takes the engine's score of a mate at the root, or NaN. */
  public SituationFinder(double mate) {
    this.mate = mate;
  }

  public Set<Situation> reached() {
    note(Situation.STOP, open > 0);
    return Set.copyOf(reached);
  }

  @Override
  public void entered(Node node) {
    // A search that ends by a jump leaves its nodes open.
    note(Situation.STOP, node.level < open);
    open = node.level + 1;
    Board board = boards.of(node);
    board.isFen = read(node, board.men);
    Board outer = node.outer == null ? null : boards.of(node.outer);
    board.followsDoubleStep = outer != null && node.parent() == null && outer.followsDoubleStep;
    if (outer != null && node.parent() != null && board.isFen && outer.isFen) {
      compare(outer, board);
    }
    note(Situation.MANY_NODES, ++nodes >= MANY_NODES);
  }

  @Override
  public void left(Node node) {
    open = node.level;
    note(Situation.STOP, node.mark == Node.Mark.STOPPED);
    note(Situation.MULTI_PV, node.mark == Node.Mark.PARTIAL && node.ply == 0 && node.outer == null);
    note(
        Situation.MATE,
        node.mark == Node.Mark.WHOLE
            && node.children == 0
            && node.value == node.ply - mate
            && node.value != node.enterAlpha
            && node.value != node.alpha);
  }

  @Override
  public void stored(TableLine store, @Nullable Node node) {
    if (evictions < EVICTIONS_OF_A_CROWD && !store.slot().isEmpty()) {
      Long owner = owners.put(store.slot(), store.key());
      evictions += owner != null && owner != store.key() ? 1 : 0;
      note(Situation.CROWDED_TABLE, evictions == EVICTIONS_OF_A_CROWD);
    }
  }

  private void compare(Board before, Board after) {
    int changed = 0;
    int from = 0;
    int to = 0;
    for (int square = 0; square < 64; square++) {
      if (before.men[square] != after.men[square]) {
        changed++;
        from = after.men[square] == 0 ? square : from;
        to = after.men[square] == 0 ? to : square;
      }
    }
    boolean isByPawn = changed == 2 && Men.kind((char) before.men[from]) == 'p';
    after.followsDoubleStep = isByPawn && Math.abs(to - from) == 16;
    note(to % 8 > 4 ? Situation.KINGSIDE_CASTLING : Situation.QUEENSIDE_CASTLING, changed == 4);
    note(Situation.EN_PASSANT, changed == 3);
    note(Situation.PROMOTION, isByPawn && after.men[to] != before.men[from]);
    note(Situation.NULL_MOVE_AFTER_DOUBLE_STEP, changed == 0 && before.followsDoubleStep);
  }

  private void note(Situation situation, boolean isReached) {
    if (isReached) {
      reached.add(situation);
    }
  }

  /** Reads only the placement, and without making a position, since a trace has millions. */
  private static boolean read(Node node, byte[] men) {
    Arrays.fill(men, (byte) 0);
    int square = 0;
    for (int at = 0; at < node.length && node.text[at] != ' ' && square < 64; at++) {
      byte letter = node.text[at];
      men[square] = MAN[letter & 0xFF];
      square += SQUARES[letter & 0xFF];
    }
    return square == 64;
  }
}
