package io.ttfuzz.internal.play;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.text.Text;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** A game as a user's search sees it. It rejects nodes that do not exist, and notes those read. */
final class WatchedGame implements Game {
  /** Far above what any search reads within its visit budget, so only an endless loop gets here. */
  private static final long MOST_READS_PER_CALL = 20L * Limits.VISITS_PER_CALL;

  private final FlatGame game;
  private final BitSet touched = new BitSet();
  private long reads;

  WatchedGame(FlatGame game) {
    this.game = game;
  }

  void startCall() {
    touched.clear();
    reads = 0;
  }

  IntStream touched() {
    return touched.stream();
  }

  @Override
  public int size() {
    return game.size();
  }

  @Override
  public int colour(int node) {
    return game.colour(touch(node));
  }

  @Override
  public int eval(int node) {
    return game.eval(touch(node));
  }

  @Override
  public int moveCount(int node) {
    return game.moveCount(touch(node));
  }

  @Override
  public int child(int node, int move) {
    return game.child(touch(node), move);
  }

  @Override
  public boolean isMated(int node) {
    return game.isMated(touch(node));
  }

  @Override
  public boolean isCaptureMove(int node, int move) {
    return game.isCaptureMove(touch(node), move);
  }

  @Override
  public String name(int node) {
    return game.name(Objects.checkIndex(node, size()));
  }

  private int touch(int node) {
    if (++reads > MOST_READS_PER_CALL) {
      throw new OverBudgetException(
          Text.format("one call read the game %,d times", MOST_READS_PER_CALL));
    }
    touched.set(Objects.checkIndex(node, size()));
    return node;
  }
}
