package io.ttfuzz.internal.kind;

import java.util.Set;

/**
 * What the cases of a search could have found, by which a pass is earned.
 *
 * @param lack what they are short of, to follow the search's name; empty if nothing
 * @param progress the same in a few words, for a run that goes on
 * @param meaning a sentence on what a pass means
 * @param told the counts that need no place in the line of counts beside that
 */
public record Coverage(
    Level level, String lack, String progress, String meaning, Set<String> told) {
  public enum Level {
    /** A pass would say nothing. */
    NONE,
    /** It is below the floor. That passes only if the user has limited the run. */
    THIN,
    ENOUGH
  }
}
