package io.ttfuzz.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits and quotes words as a POSIX shell does. Nothing is expanded, since no shell runs. */
public final class ShellWords {
  private static final Pattern SAFE = Pattern.compile("[A-Za-z0-9_@%+=:,./-]+");

  private ShellWords() {}

  /** Splits a command that is to be run on this machine. */
  public static List<String> ofCommand(String line) {
    return split(line, Shell.IS_WINDOWS);
  }

  public static List<String> split(String line) {
    return split(line, false);
  }

  /**
   * Splits a line of a file. A word that starts with # begins a comment, and the blanks that
   * editors and web pages put in unseen part words too.
   */
  public static List<String> ofFileLine(String line) {
    return split(line, false, true);
  }

  /**
   * On Windows a backslash parts a path. There it escapes only the apostrophe that {@link #join}
   * writes.
   */
  static List<String> split(String line, boolean keepsBackslashes) {
    return split(line, keepsBackslashes, false);
  }

  private static List<String> split(String line, boolean keepsBackslashes, boolean isOfFile) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (isOfFile && !inWord && c == '#') {
        break;
      } else if (c == '\\'
          && at + 1 < line.length()
          && escapes(quote, line.charAt(at + 1))
          && (!keepsBackslashes || line.startsWith("'\\'", at - 1))) {
        if (line.charAt(++at) != '\n') {
          word.append(line.charAt(at));
          inWord = true;
        }
      } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
        inWord = true;
      } else if (quote != 0 || !(isOfFile ? isBlank(c) : " \t\n".indexOf(c) >= 0)) {
        word.append(c);
        inWord = true;
      } else if (inWord) {
        words.add(word.toString());
        word.setLength(0);
        inWord = false;
      }
    }
    if (quote != 0) {
      throw new BadInputException(
          isOfFile
              ? "a "
                  + quote
                  + " is not closed; write a move that has one in the other kind of quotes"
              : "the command " + Text.quote(line) + " has an unclosed " + quote);
    } else if (inWord) {
      words.add(word.toString());
    }
    return words;
  }

  /** Undoes {@link #ofCommand}. */
  public static String toCommand(List<String> words) {
    return join(words, Shell.IS_WINDOWS);
  }

  public static String join(List<String> words) {
    return join(words, false);
  }

  static String join(List<String> words, boolean keepsBackslashes) {
    return words.stream()
        .map(
            word ->
                SAFE.matcher(keepsBackslashes ? word.replace('\\', '/') : word).matches()
                    ? word
                    : "'" + word.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }

  private static boolean escapes(char quote, char next) {
    return quote == 0 || (quote == '"' && "$`\"\\\n".indexOf(next) >= 0);
  }
}
