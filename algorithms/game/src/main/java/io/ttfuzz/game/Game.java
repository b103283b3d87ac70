package io.ttfuzz.game;

/**
 * A turn-based game: a directed acyclic graph of positions, numbered from 0.
 *
 * <p>A node's number is its identity, and so its key in a transposition table.
 */
public interface Game {
  /** The bound of a full window. Every eval lies strictly inside it. */
  int INFINITY = 1_000_000_000;

  /** Returns the number of nodes. */
  int size();

  /** Returns 1 if White is to move at the node, and -1 if Black is. */
  int colour(int node);

  /** Returns the node's static evaluation from White's view. */
  int eval(int node);

  /** Returns the node's static evaluation for the side to move. */
  default int score(int node) {
    return colour(node) * eval(node);
  }

  /** Returns the number of moves at the node; 0 if the game ends there. */
  int moveCount(int node);

  /** Returns the node that a move leads to. Moves count from 0, and two may lead to one node. */
  int child(int node, int move);

  /**
   * Tells whether the side to move has lost. Such a node has no moves, and still has an eval. Only
   * a search that asks for mates meets one.
   */
  default boolean isMated(int node) {
    return false;
  }

  /**
   * Tells whether a quiescence search takes the move. Only a search that has one meets such moves.
   */
  default boolean isCaptureMove(int node, int move) {
    return false;
  }

  /** Returns the node's name in case files and reports. */
  String name(int node);
}
