package io.ttfuzz.internal.uci.client;

import io.ttfuzz.internal.text.Text;

/** The words in which an engine is spoken to. USI is the protocol of shogi engines. */
public enum Protocol {
  UCI,
  USI;

  public String greeting() {
    return Text.label(this);
  }

  public String newGame() {
    return greeting() + "newgame";
  }

  /**
   * Many a shogi engine loads its weights and empties its table when it is asked whether it is
   * ready.
   */
  boolean isReadyCheaply() {
    return this == UCI;
  }
}
