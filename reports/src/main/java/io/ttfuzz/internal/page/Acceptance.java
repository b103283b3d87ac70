package io.ttfuzz.internal.page;

/** What a reader is told about accepting a cause, given with its search's name. */
public record Acceptance(String cause, boolean namesBug) {
  /** A cause that only groups findings takes in those of any later bug. */
  public String whatItHides() {
    return cause
        + " names no bug, so accepting it would also hide every later bug that fails in this way. A finding's id accepts that one case alone.";
  }
}
