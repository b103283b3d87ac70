package io.ttfuzz.internal.game;

import io.ttfuzz.game.Promise;

/** How well a value is justified, best first. */
public enum Verdict {
  /** It fits plain depth-limited negamax. */
  AGREES,
  /** It fits some expansion: the paper's criterion. */
  WITNESSED,
  /** It has no witness, but lies between the lowest and the highest expansion. */
  BRACKETED,
  /** No expansion is that high, or that low. */
  UNSOUND;

  public boolean worseThan(Verdict other) {
    return ordinal() > other.ordinal();
  }

  public boolean keeps(Promise promise) {
    return !worseThan(
        switch (promise) {
          case REFERENCE -> AGREES;
          case WITNESS, MATES -> WITNESSED;
          case BRACKET -> BRACKETED;
          case NONE -> UNSOUND;
        });
  }

  /** Returns the worst verdict that is no finding. A lost witness is one under any promise. */
  public static Verdict tolerated(Promise promise) {
    return promise == Promise.REFERENCE ? AGREES : WITNESSED;
  }
}
