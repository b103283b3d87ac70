package io.ttfuzz.internal.generate;

import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.SplitMix64;

/** Builds a layered game, with the mates, draws and captures that the family has. */
final class Tactics {
  /** All rates are in sixteenths, and 0 leaves the feature out of the case. */
  private static final int[] MATE_RATES = {0, 0, 2, 4, 8, 8, 12, 16};

  private static final int[] EARLY_MATE_RATES = {0, 0, 2, 5};
  private static final int[] CAPTURE_RATES = {0, 0, 2, 4, 6, 8, 12, 16};
  private static final int LEAST_NODES_FOR_EARLY_MATES = 5;

  private final SplitMix64 random;
  private final EvalRange evals;
  private final LayeredGame games;
  private final Features features;
  private final FlatGame layers = new FlatGame(32, 128);

  Tactics(SplitMix64 random, EvalRange evals, LayeredGame games, Features features) {
    this.random = random;
    this.evals = evals;
    this.games = games;
    this.features = features;
  }

  void build(FlatGame game, int exactNodes) {
    int mateRate = features.has(Feature.MATE) ? random.pick(MATE_RATES) : 0;
    boolean hasRoom = exactNodes == 0 || exactNodes >= LEAST_NODES_FOR_EARLY_MATES;
    int earlyMateRate = mateRate > 0 && hasRoom ? random.pick(EARLY_MATE_RATES) : 0;
    if (earlyMateRate == 0) {
      games.build(game, exactNodes);
    } else {
      layers.clear();
      games.build(layers, Math.max(0, exactNodes - 2));
      addEarlyMates(game, earlyMateRate);
    }
    if (features.has(Feature.MATE)) {
      markLeaves(game, mateRate);
    }
    if (features.has(Feature.CAPTURES)) {
      markCaptures(game, random.pick(CAPTURE_RATES));
    }
  }

  /**
   * Layers end mostly in one side's leaves, all far down. This adds a mate for each side, which
   * some nodes on the way can give at once.
   */
  private void addEarlyMates(FlatGame game, int rate) {
    int whiteIsMated = layers.size();
    int blackIsMated = whiteIsMated + 1;
    // Both mates must be reached, by the last node of each colour if by no other.
    int lastOfOneColour = layers.size() - 1;
    int lastOfTheOther = lastOfOneColour;
    while (layers.colour(lastOfTheOther) == layers.colour(lastOfOneColour)) {
      lastOfTheOther--;
    }
    for (int node = 0; node < layers.size(); node++) {
      game.addNode(layers.colour(node), layers.eval(node));
      int moves = layers.moveCount(node);
      boolean mates =
          node == lastOfOneColour
              || node == lastOfTheOther
              || (node > 0 && random.below(16) < rate);
      int place = mates ? random.below(moves + 1) : -1;
      for (int move = 0; move <= moves; move++) {
        if (move == place) {
          game.addMove(layers.colour(node) > 0 ? blackIsMated : whiteIsMated);
        }
        if (move < moves) {
          game.addMove(layers.child(node, move));
        }
      }
    }
    for (int colour = 1; colour >= -1; colour -= 2) {
      game.addNode(colour, evals.from((int) random.next()));
      game.markMate(game.size() - 1);
    }
    game.measure();
  }

  private void markLeaves(FlatGame game, int mateRate) {
    boolean draws = features.has(Feature.DRAWS);
    if (draws) {
      game.scoreMates();
    }
    for (int node = 0; node < game.size(); node++) {
      if (game.moveCount(node) > 0 || game.isMated(node)) {
        continue;
      }
      if (random.below(16) < mateRate) {
        game.markMate(node);
      } else if (draws) {
        game.setNode(node, game.colour(node), 0, game.firstEdge(node));
      }
    }
  }

  private void markCaptures(FlatGame game, int rate) {
    // No depth bounds quiescence, so where the game unfolds large, captures must not branch.
    boolean mayBranch = games.safeDepth() == Limits.PLIES;
    for (int node = 0; node < game.size() && rate > 0; node++) {
      for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
        // A case file could not say that only one of two moves to a node is a capture.
        if (random.below(16) < rate && movesTo(game, node, game.target(edge)) == 1) {
          game.markCapture(edge);
          if (!mayBranch) {
            break;
          }
        }
      }
    }
  }

  private static int movesTo(FlatGame game, int node, int child) {
    int count = 0;
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      count += game.target(edge) == child ? 1 : 0;
    }
    return count;
  }
}
