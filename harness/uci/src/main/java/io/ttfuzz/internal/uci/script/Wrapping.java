package io.ttfuzz.internal.uci.script;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins a command that a terminal or a mail program has broken into lines, at a space or inside a
 * word.
 */
final class Wrapping {
  static final String MOVE = "[a-h][1-8][a-h][1-8][qrbn]?";

  private static final Pattern WHOLE =
      Pattern.compile(
          "position (?:startpos|fen (?:[kqrbnp1-8]{1,8}/){7}[kqrbnp1-8]{1,8} [wb](?: (?:-|[kqa-h]{1,4})(?: (?:-|[a-h][36])(?: \\d+){0,2})?)?)(?: moves(?: "
              + MOVE
              + ")*+)?"
              + "|go(?: (?:(?:"
              + String.join("|", GoLimits.NUMBERED)
              + ") -?\\d+|"
              + String.join("|", GoLimits.BARE)
              + "|"
              + MOVE
              + "))*+",
          Pattern.CASE_INSENSITIVE);

  /** A command, and how many of the lines after its first belong to it. */
  record Joined(String text, int more) {}

  private Wrapping() {}

  /**
   * Takes in lines for as long as they go on with a command, and keeps those that make it whole.
   */
  static Joined join(String first, List<LogLine> following, int longest) {
    String text = trimmed(first);
    Joined best = new Joined(first, 0);
    for (int more = 0; more < following.size() && text.length() <= longest; more++) {
      LogLine next = following.get(more);
      String piece = trimmed(next.text());
      if (next.role() != LogLine.Role.OTHER || next.isNamed() || piece.isEmpty()) {
        break;
      }
      List<String> ways = List.of(text + " " + piece, text + piece);
      Optional<String> whole =
          ways.stream().filter(way -> WHOLE.matcher(way).matches()).findFirst();
      Optional<String> soFar =
          whole.or(() -> ways.stream().filter(Wrapping::canBecomeWhole).findFirst());
      if (soFar.isEmpty()) {
        break;
      }
      text = soFar.get();
      best = whole.isPresent() ? new Joined(text, more + 1) : best;
    }
    return best;
  }

  /** Takes off the marks of quoting and of continuation. */
  static String trimmed(String text) {
    return text.replaceAll("^[>| ]+|[\"'“”]|\\\\$", "").strip();
  }

  private static boolean canBecomeWhole(String text) {
    Matcher matcher = WHOLE.matcher(text);
    return matcher.matches() || matcher.hitEnd();
  }
}
