package example;

/**
 * All that the engine's search knows of its game. A chess board implements it, and so can a test.
 */
public interface Position {
  long key();

  /** Returns the evaluation for the side to move. */
  int evaluate();

  int moveCount();

  void play(int move);

  void undo();
}
