package io.ttfuzz.internal.uci.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what lichess-bot's console does to a message: it wraps it in a column, and ends its first
 * line with a place in the source.
 */
final class ConsoleLog {
  private static final Pattern STYLES =
      Pattern.compile("\\e\\[[0-9;]*m|\\e\\]8;[^\\e\\a]*(?:\\e\\\\|\\a)");
  private static final Pattern LEVEL =
      Pattern.compile("^.{0,40}?\\b(?:DEBUG|INFO|WARNING|ERROR|CRITICAL)\\s");
  private static final Pattern PLACE = Pattern.compile("\\s[\\w.-]{1,40}\\.py:[0-9]{1,6}$");

  /** Only a word that is wider than the column is broken, and no column is narrower than this. */
  private static final Pattern BROKEN_WORD = Pattern.compile("\\S{14,}");

  private static final Pattern AFTER_A_PLACEMENT = Pattern.compile("[wb]( [-KQkq].*)?");

  private ConsoleLog() {}

  /**
   * Returns the lines with each such message on its first, and its others empty, so that all keep
   * their numbers.
   */
  static List<String> unwrapped(List<String> raw) {
    List<String> lines = new ArrayList<>(raw);
    for (int first = 0; first < lines.size(); first++) {
      String line = plain(lines.get(first));
      Matcher level = LEVEL.matcher(line);
      Matcher place = PLACE.matcher(line);
      if (level.find() && place.find() && place.start() >= level.end()) {
        String piece = line.substring(level.end(), place.start()).strip();
        StringBuilder message = new StringBuilder(piece);
        for (int next = first + 1; next < lines.size() && goesOn(plain(lines.get(next))); next++) {
          String more = plain(lines.set(next, "")).strip();
          message
              .append(
                  BROKEN_WORD.matcher(piece).matches() && !AFTER_A_PLACEMENT.matcher(more).matches()
                      ? ""
                      : " ")
              .append(more);
          piece = more;
        }
        lines.set(first, message.toString());
      }
    }
    return lines;
  }

  private static boolean goesOn(String line) {
    return !line.isBlank() && !LEVEL.matcher(line).find() && !PLACE.matcher(line).find();
  }

  private static String plain(String line) {
    return STYLES.matcher(line).replaceAll("").stripTrailing();
  }
}
