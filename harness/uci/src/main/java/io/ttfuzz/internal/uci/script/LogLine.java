package io.ttfuzz.internal.uci.script;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a transcript, without what its log or its page has put around it.
 *
 * @param speaker who the line is for, as far as its prefix says
 * @param isNamed whether that is an engine's name in a known kind of log
 * @param text for a command, the text from its first word on
 */
public record LogLine(Role role, String speaker, boolean isNamed, String text) {
  public enum Role {
    COMMAND,
    /** What an engine printed. */
    OUTPUT,
    COMMENT,
    OTHER
  }

  /** A kind of log. Its pattern has the groups {@code name}, {@code way} and {@code text}. */
  private record Log(Pattern line, String toEngine) {
    Log(String pattern, String toEngine) {
      this(Pattern.compile(pattern + " ?(?<text>.*)"), toEngine);
    }
  }

  private static final List<Log> LOGS =
      List.of(
          // python-chess
          new Log(".{0,200}?\\((?<name>pid=\\d+)\\)>?: (?<way><<|>>)", "<<"),
          // cutechess, xboard
          new Log(
              "(?:.{0,80}?[\\d\\] ])??(?<way>[<>])(?<name>[^<>]{1,80}?\\(\\d+\\)|first|second) ?:",
              ">"),
          // fastchess, where the number of the thread is part of the name
          new Log(
              "(?:.{0,80}?\\] ?(?!\\[|\\s))?(?<name>[^\\[\\]]{1,120}?) (?<way><---|--->)", "<---"),
          // Arena
          new Log(".{0,40}?(?<way>-->|<--)(?<name>\\d+):", "-->"));

  /** A command stands first, or after a prompt or a label such as {@code Command;}. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(\\P{L}{0,40}?|.{0,120}?[>:;$%\\]»]\\s*)((?:position|go|setoption)(?:\\s.*)?|stop after [0-9]{1,9} nodes|(?:u[cs]inewgame|stop|ponderhit|flip)[\"'”]?)",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern OUTPUT =
      Pattern.compile("(?:^|[^\\p{L}\\[])(?:info|bestmove|id|option)\\s|(?i)^\\P{L}*fen ?:");
  private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)(?:#|//|;(?! info\\b))(.*)");

  /** In a label, a number that stands alone is a time or a count, and no part of a name. */
  private static final Pattern NOT_A_NAME =
      Pattern.compile("(?<![\\p{L}\\d(#_-])\\d[\\d.:,/T-]*|[^\\p{L}\\d]");

  public static LogLine of(String raw) {
    // Terminals, pages and chats add colours, odd spaces and dashes, invisible marks and quotes.
    String text =
        raw.replaceAll("\\e\\[[0-9;]*m|\\p{Cf}", "")
            .replaceAll("\\p{Pd}", "-")
            .replaceAll("[\\p{Z}\\s`]+", " ")
            .strip()
            .replaceFirst("^[> ]*Position; (?=\\S+/)", "position fen ")
            .replaceFirst("^[> ]*Position; ", "position ")
            .replaceFirst("^[> ]*Moves;", "moves");
    Matcher comment = COMMENT.matcher(text);
    if (comment.lookingAt()) {
      return new LogLine(Role.COMMENT, "", false, comment.group(1).strip());
    }
    for (Log log : LOGS) {
      Matcher line = log.line().matcher(text);
      if (line.matches()) {
        LogLine inner = unlabelled(line.group("text"));
        return new LogLine(
            line.group("way").equals(log.toEngine()) ? inner.role : Role.OUTPUT,
            line.group("name").strip(),
            true,
            inner.text);
      }
    }
    return unlabelled(text);
  }

  private static LogLine unlabelled(String text) {
    String bare = COMMENT.matcher(text).replaceFirst("");
    Matcher command = COMMAND.matcher(bare);
    boolean isCommand = command.matches();
    if (OUTPUT.matcher(isCommand ? command.group(1) : bare).find()) {
      return new LogLine(Role.OUTPUT, "", false, bare);
    } else if (!isCommand) {
      return new LogLine(Role.OTHER, "", false, bare);
    }
    // An option's value may have anything in it.
    boolean isOption = command.group(2).toLowerCase(Locale.ROOT).startsWith("setoption");
    return new LogLine(
        Role.COMMAND,
        NOT_A_NAME.matcher(command.group(1)).replaceAll(""),
        false,
        isOption
            ? text.substring(command.start(2))
            : command.group(2).replaceAll("[\"'“”]", "").strip());
  }

  /** Returns a command's first word, in lower case. */
  public String verb() {
    return role == Role.COMMAND ? text.split(" ", 2)[0].toLowerCase(Locale.ROOT) : "";
  }
}
