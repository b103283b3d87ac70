package io.ttfuzz.internal.kind;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the cases of a search could have found, by which a pass is earned.
 *
 * @param lack what they are short of, to follow the search's name; empty if nothing
 * @param progress the same in a few words, for a run that goes on
 * @param meaning a sentence on what they showed
 * @param told the counts that need no place in the line of counts beside that
 * @param warnings each as the rest of a sentence
 * @param shares figures that follow from the counts, by their names in the JSON
 * @param columns the counts that a trace has in the table of a run; none without a trace
 */
public record Coverage(
    Level level,
    String lack,
    String progress,
    String meaning,
    Set<String> told,
    List<String> warnings,
    Map<String, Double> shares,
    List<String> columns) {
  public enum Level {
    /** The user has something to mend first, and more cases would not help. */
    IN_DOUBT,
    /** A pass would say nothing. */
    NONE,
    /** It is below the floor. That passes only if the user has limited the run. */
    THIN,
    ENOUGH
  }

  /** Weighs cases that had no trace. */
  public Coverage(Level level, String lack, String progress, String meaning, Set<String> told) {
    this(level, lack, progress, meaning, told, List.of(), Map.of(), List.of());
  }

  /** Tells whether more cases may earn a pass. */
  public boolean wantsMore() {
    return level == Level.NONE || level == Level.THIN;
  }
}
