package io.ttfuzz.internal.uci.script;

import java.util.List;
import java.util.regex.Pattern;

/**
 * fastchess tells of a fault by the engine's last info line, and then the position and the moves.
 * Of two mates that disagree it gives both engines' lines.
 */
final class FastchessWarning {
  /** With -testEnv the parts stand on one line. */
  private static final Pattern BETWEEN_PARTS =
      Pattern.compile(" :: (?=(?:Infos?|Position|Moves);)");

  private static final Pattern INFO = Pattern.compile("\\P{L}*Infos?; ");
  private static final Pattern DEPTH = Pattern.compile("\\bdepth ([0-9]{1,4})\\b");

  /** Its lines of moves may have been wrapped. */
  private static final int LINES_OF_AN_INFO = 12;

  private FastchessWarning() {}

  static List<String> parts(String line) {
    return List.of(BETWEEN_PARTS.split(line, -1));
  }

  /**
   * Returns the depth of each search that is told of above a position. There is none if that is no
   * warning's.
   */
  static List<String> depthsAbove(List<LogLine> lines, int position) {
    String info = "";
    for (int above = position - 1;
        above >= Math.max(0, position - LINES_OF_AN_INFO)
            && lines.get(above).role() != LogLine.Role.COMMAND;
        above--) {
      info = lines.get(above).text() + " " + info;
      if (INFO.matcher(info).lookingAt()) {
        return DEPTH
            .matcher(info)
            .results()
            .map(depth -> depth.group(1))
            .map(depth -> depth.equals("0") ? "1" : depth)
            .toList();
      }
    }
    return List.of();
  }
}
