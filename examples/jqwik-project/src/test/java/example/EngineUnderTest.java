package example;

import io.ttfuzz.game.Game;
import io.ttfuzz.search.OwnTableSearch;
import java.util.ArrayDeque;
import java.util.Deque;

/** Lets the unchanged {@link Engine} play ttfuzz's games. */
public final class EngineUnderTest implements OwnTableSearch {
  @Override
  public Searcher newGame(Game game) {
    Engine engine = new Engine();
    return call ->
        Result.of(
            engine.search(
                new GamePosition(game, call.node()), call.alpha(), call.beta(), call.depth()));
  }

  private static final class GamePosition implements Position {
    private final Game game;
    private final Deque<Integer> path = new ArrayDeque<>();

    GamePosition(Game game, int root) {
      this.game = game;
      path.push(root);
    }

    @Override
    public long key() {
      return path.element();
    }

    @Override
    public int evaluate() {
      return game.score(path.element());
    }

    @Override
    public int moveCount() {
      return game.moveCount(path.element());
    }

    @Override
    public void play(int move) {
      path.push(game.child(path.element(), move));
    }

    @Override
    public void undo() {
      path.pop();
    }
  }
}
