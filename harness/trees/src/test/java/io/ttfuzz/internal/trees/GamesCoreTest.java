package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import com.fathzer.games.HashProvider;
import com.fathzer.games.MoveGenerator;
import com.fathzer.games.Status;
import com.fathzer.games.ai.Negamax;
import com.fathzer.games.ai.SearchContext;
import com.fathzer.games.ai.evaluation.StaticEvaluator;
import com.fathzer.games.ai.transposition.AlphaBetaState;
import com.fathzer.games.ai.transposition.BasicPolicy;
import com.fathzer.games.ai.transposition.OneLongEntryTranspositionTable;
import com.fathzer.games.ai.transposition.SizeUnit;
import com.fathzer.games.ai.transposition.TranspositionTableEntry;
import com.fathzer.games.util.exec.ExecutionContext;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.search.OwnTableSearch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Drives a library that we did not write: the Negamax of com.fathzer:games-core. */
class GamesCoreTest {
  private static final Family SMALL = Family.DEFAULT.suiting(Features.NONE, Family.SMALL_EVALS);

  @Test
  void withoutItsTableItIsPlainNegamax() {
    assertThat(Fixtures.tally(player(() -> null), Promise.REFERENCE, SMALL, 5_000).failures)
        .isZero();
  }

  @Test
  void withItsTableItKeepsTheWitness() {
    Tally tally = Fixtures.tally(player(MoveTable::new), Promise.WITNESS, SMALL, 50_000);
    assertThat(tally.failures).isZero();
    assertThat(tally.callVerdicts[Verdict.WITNESSED.ordinal()]).isPositive();
  }

  /** Its policy computes a narrowed window, but never sets the flag that makes Negamax use it. */
  @Test
  void withItsDormantNarrowingSwitchedOnItKeepsOnlyTheBracket() {
    Supplier<MoveTable> narrowing =
        () -> {
          MoveTable table = new MoveTable();
          table.setPolicy(new NarrowingPolicy());
          return table;
        };
    Tally tally = Fixtures.tally(player(narrowing), Promise.BRACKET, SMALL, 50_000);

    assertThat(tally.failures).isPositive();
    assertThat(tally.unexpected).isZero();
  }

  private static final class NarrowingPolicy extends BasicPolicy<Integer, Board> {
    @Override
    public AlphaBetaState<Integer> accept(
        TranspositionTableEntry<Integer> entry,
        int depth,
        int alpha,
        int beta,
        IntUnaryOperator toScore) {
      AlphaBetaState<Integer> state = super.accept(entry, depth, alpha, beta, toScore);
      if (state.isValueSet() || state.getAlphaUpdated() >= state.getBetaUpdated()) {
        return state;
      }
      AlphaBetaState<Integer> flagged =
          new AlphaBetaState<>(depth, alpha, beta) {
            @Override
            public boolean isAlphaBetaUpdated() {
              return true;
            }
          };
      flagged.updateAlphaBeta(state.getAlphaUpdated(), state.getBetaUpdated());
      flagged.setBestMove(state.getBestMove());
      return flagged;
    }
  }

  private static Player player(Supplier<MoveTable> tables) {
    OwnTableSearch search =
        game -> {
          Board board = new Board(game);
          StaticEvaluator<Integer, Board> evaluator = Board::score;
          OpenNegamax negamax = new OpenNegamax(SearchContext.get(board, () -> evaluator));
          negamax.setTranspositonTable(tables.get());
          return call -> {
            board.path.clear();
            board.path.push(2 * call.node());
            return OwnTableSearch.Result.of(negamax.search(call));
          };
        };
    return new UserPlayer(() -> search);
  }

  private static final class OpenNegamax extends Negamax<Integer, Board> {
    OpenNegamax(SearchContext<Integer, Board> context) {
      super(ExecutionContext.get(1, context));
    }

    int search(Step.Call call) {
      return negamax(call.depth(), call.depth(), call.alpha(), call.beta());
    }
  }

  private static final class MoveTable extends OneLongEntryTranspositionTable<Integer, Board> {
    MoveTable() {
      super(2, SizeUnit.KB);
    }

    @Override
    protected int toInt(Integer move) {
      return move == null ? 0 : move + 1;
    }

    @Override
    protected Integer toMove(int value) {
      return value == 0 ? null : value - 1;
    }
  }

  /**
   * The library scores a position without moves as a mate or a draw. So at a leaf both sides pass
   * forever, which keeps its eval at any depth. A position is twice its node, plus 1 after a pass.
   */
  private static final class Board implements MoveGenerator<Integer>, HashProvider {
    private final Game game;
    private final Deque<Integer> path = new ArrayDeque<>();

    Board(Game game) {
      this.game = game;
    }

    int score() {
      return game.eval(path.element() / 2) * (isWhiteToMove() ? 1 : -1);
    }

    @Override
    public boolean isWhiteToMove() {
      return (game.colour(path.element() / 2) > 0) == (path.element() % 2 == 0);
    }

    @Override
    public List<Integer> getMoves() {
      return IntStream.range(0, Math.max(1, game.moveCount(path.element() / 2))).boxed().toList();
    }

    @Override
    public boolean makeMove(Integer move, MoveConfidence confidence) {
      int node = path.element() / 2;
      path.push(game.moveCount(node) == 0 ? path.element() ^ 1 : 2 * game.child(node, move));
      return true;
    }

    @Override
    public void unmakeMove() {
      path.pop();
    }

    @Override
    public Status getEndGameStatus() {
      throw new AssertionError("every position has a move");
    }

    @Override
    public long getHashKey() {
      return path.element() + 1L;
    }

    @Override
    public MoveGenerator<Integer> fork() {
      return this;
    }
  }
}
