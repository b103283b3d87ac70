package io.ttfuzz.internal.trace.judgement;

import io.ttfuzz.internal.text.Text;

/** The part of a search that a finding is in. */
public enum Phase {
  /** The trace does not show it. */
  UNKNOWN(""),
  SEARCH("In the search"),
  STORE("In the store"),
  TABLE("In the table"),
  LOOKUP("In the lookup");

  /** How a finding begins. */
  public final String words;

  Phase(String words) {
    this.words = words;
  }

  /** Returns its name in the JSON, which is empty if it is unknown. */
  public String label() {
    return this == UNKNOWN ? "" : Text.label(this);
  }
}
