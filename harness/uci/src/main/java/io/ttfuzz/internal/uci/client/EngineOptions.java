package io.ttfuzz.internal.uci.client;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options that an engine lists, and the commands that set them. */
public final class EngineOptions {
  private static final Pattern OPTION =
      Pattern.compile(
          "option name (.+?) type (\\S+)(?: default (\\S+))?(?:.* min ([0-9]{1,9}))?.*");
  private static final int MOST_LISTED = 1000;

  private record Listed(String name, String type, String usual, int least) {}

  private final Map<String, Listed> listed = new LinkedHashMap<>();

  void note(List<String> words) {
    Matcher option = OPTION.matcher(String.join(" ", words));
    if (option.matches() && listed.size() < MOST_LISTED) {
      int least = option.group(4) == null ? 1 : Integer.parseInt(option.group(4));
      listed.put(
          key(option.group(1)),
          new Listed(
              option.group(1),
              option.group(2),
              Objects.requireNonNullElse(option.group(3), ""),
              Math.max(1, least)));
    }
  }

  /** Asks for a small table, one thread and no book, unless the user asks otherwise. */
  List<String> commands(List<String> asked) {
    Map<String, String> commands = new LinkedHashMap<>();
    listed.forEach(
        (key, option) -> {
          if (key.matches("(usi_)?hash|threads")) {
            commands.put(key, command(option, Integer.toString(option.least())));
          } else if (key.matches("(usi_)?(own ?)?book") && option.type().equals("check")) {
            commands.put(key, command(option, "false"));
          }
        });
    for (String setting : asked) {
      String[] parts = setting.split("=", 2);
      Listed option = listed.get(key(parts[0]));
      if (option == null) {
        List<String> names = listed.values().stream().map(Listed::name).toList();
        throw new BadInputException(
            "the engine has no option "
                + Text.quote(parts[0])
                + "; it lists "
                + (names.isEmpty() ? "none" : Text.list(names)));
      } else if (parts.length == 1 && !option.type().equals("button")) {
        throw new BadInputException(
            "--option " + Text.quote(setting) + " needs a value, as in NAME=VALUE");
      } else if (setting.chars().anyMatch(Character::isISOControl)) {
        throw new BadInputException(
            "--option " + Text.quote(setting) + " must be one line of text");
      }
      commands.put(
          key(parts[0]),
          parts.length == 1
              ? "setoption name " + option.name()
              : command(option, parts[1].strip()));
    }
    return List.copyOf(commands.values());
  }

  private static String command(Listed option, String value) {
    return "setoption name " + option.name() + " value " + value;
  }

  /** Returns the name in a {@code setoption} command or a user's setting, in one spelling. */
  static String nameIn(String text) {
    return key(text.replaceFirst("(?i)^setoption name ", "").split(" value\\b|=", 2)[0]);
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the command that asks for several lines, if the engine can give them. */
  public Optional<String> askingForLines(int lines) {
    return Stream.of("multipv", "usi_multipv")
        .flatMap(key -> Stream.ofNullable(listed.get(key)))
        .map(option -> command(option, Integer.toString(lines)))
        .findFirst();
  }

  /** Returns the default of an option, or nothing. */
  public String usual(String name) {
    Listed option = listed.get(key(name));
    return option == null ? "" : option.usual();
  }
}
