package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Machine;

/** Searches that close in on the root's value with null-window calls of TTW. */
enum NullWindowSearch implements Algorithm {
  /** MTD(f), with the root's own score as its first guess. */
  MTDF {
    @Override
    public int call(Machine machine, int node, int alpha, int beta, int depth) {
      int guess = machine.game().score(node);
      int lower = -INFINITY;
      int upper = INFINITY;
      while (lower < upper) {
        int test = guess == lower ? guess + 1 : guess;
        guess = machine.search(node, test - 1, test, depth);
        if (guess < test) {
          upper = guess;
        } else {
          lower = guess;
        }
      }
      return guess;
    }
  },

  /** MT-SSS*, which lowers an upper bound from infinity until it holds. */
  SSS {
    @Override
    public int call(Machine machine, int node, int alpha, int beta, int depth) {
      int guess = INFINITY;
      int test;
      // Waiting for the two to be equal could take forever: a deeper entry can lift the guess.
      do {
        test = guess;
        guess = machine.search(node, test - 1, test, depth);
      } while (guess < test);
      return guess;
    }
  };

  @Override
  public int visit(Machine machine, int node, int alpha, int beta, int depth) {
    return PhasedSearch.TTW.visit(machine, node, alpha, beta, depth);
  }
}
