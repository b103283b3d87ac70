package io.ttfuzz.game;

/** What a value says about the true value of its node. */
public enum Flag {
  /** The true value equals it. */
  EXACT,
  /** The true value is at least as high. */
  LOWER,
  /** The true value is at most as high. */
  UPPER
}
