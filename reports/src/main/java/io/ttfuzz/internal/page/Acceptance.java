package io.ttfuzz.internal.page;

import io.ttfuzz.internal.text.Shell;

/** What a reader is told about accepting a cause, given with its search's name. */
public record Acceptance(String cause, boolean namesBug) {
  public String flag() {
    return Shell.HERE.line("--accept", cause);
  }

  /** A cause that only groups findings takes in those of any later bug. */
  public String whatItHides() {
    return cause
        + " names no bug, so accepting it would also hide every later bug that fails in this way. A finding's id accepts that one case alone.";
  }
}
