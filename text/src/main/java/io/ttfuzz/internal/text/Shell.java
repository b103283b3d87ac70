package io.ttfuzz.internal.text;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the user types commands into. Every command that ttfuzz prints or saves is written for
 * {@link #HERE}.
 */
public enum Shell {
  SH,
  CMD;

  public static final boolean IS_WINDOWS = File.separatorChar == '\\';

  /** The launcher for sh says so, since Windows has such shells too. */
  public static final Shell HERE = IS_WINDOWS && !Boolean.getBoolean("ttfuzz.sh") ? CMD : SH;

  private static final Pattern PLAIN_IN_CMD = Pattern.compile("[A-Za-z0-9_+=:./\\\\-]+");
  private static final Pattern PIECE_IN_CMD = Pattern.compile("\"((?:[^\"]|\"\")*+)\"|\\^?([^\"])");

  /** Only {@link #CMD} writes one of these before any single quote. */
  private static final Pattern OF_CMD = Pattern.compile("[^'\"\\\\^]*+[\"\\\\^]");

  public String line(String... words) {
    return line(List.of(words));
  }

  public String line(List<String> words) {
    if (this == SH) {
      return ShellWords.join(words);
    }
    List<String> quoted = new ArrayList<>();
    for (String word : words) {
      // In a program's name, cmd takes a slash for a switch, and an equals sign for a space.
      boolean breaksName = quoted.isEmpty() && word.matches(".*[/=].*");
      quoted.add(PLAIN_IN_CMD.matcher(word).matches() && !breaksName ? word : quotedForCmd(word));
    }
    return String.join(" ", quoted);
  }

  /** Returns the lines that run a command with an environment variable, and leave that unset. */
  public List<String> withVariable(String name, String value, String command) {
    return this == SH
        ? List.of(name + "=" + line(value) + " " + command)
        : List.of(
            "set " + name + "=" + value.replaceAll("[&|<>()^%]", "^$0"),
            command,
            "set " + name + "=");
  }

  /** Returns the lines that run others in a folder, and come back. */
  public List<String> inFolder(String folder, List<String> lines) {
    return this == SH
        ? List.of("(" + line("cd", folder) + " && " + String.join(" && ", lines) + ")")
        : Stream.of(List.of(line("pushd", folder)), lines, List.of("popd"))
            .flatMap(List::stream)
            .toList();
  }

  /**
   * Undoes {@link #line}, for whichever shell it was written.
   *
   * @throws BadInputException if a quote is not closed
   */
  public static List<String> wordsOf(String line) {
    if (!OF_CMD.matcher(line).lookingAt()) {
      return ShellWords.split(line);
    }
    List<StringBuilder> words = new ArrayList<>(List.of(new StringBuilder()));
    for (MatchResult piece : PIECE_IN_CMD.matcher(line).results().toList()) {
      if (piece.group().equals(" ")) {
        words.add(new StringBuilder());
      } else {
        words
            .get(words.size() - 1)
            .append(
                piece.group(1) == null
                    ? piece.group(2)
                    : piece
                        .group(1)
                        .replaceAll("(\\\\+)\\1(?=\"|\\z)", "$1")
                        .replace("\"\"", "\""));
      }
    }
    return words.stream().map(StringBuilder::toString).toList();
  }

  /**
   * cmd expands %NAME% even in quotes, so each percent sign stands outside them. The program halves
   * the backslashes before a quote.
   */
  private static String quotedForCmd(String word) {
    return word.isEmpty()
        ? "\"\""
        : Stream.of(word.split("%", -1))
            .map(
                part ->
                    part.isEmpty()
                        ? ""
                        : '"'
                            + part.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"")
                            + '"')
            .collect(joining("^%"));
  }
}
