package io.ttfuzz.internal.judge;

import io.ttfuzz.game.Step;

/** The call that a search is answering, as the search got it. A judge reuses one. */
final class CallInPlay {
  int step;
  int node;
  int alpha;
  int beta;
  int depth;
  int stop;

  Step.Call toCall() {
    return new Step.Call(node, alpha, beta, depth, stop);
  }
}
