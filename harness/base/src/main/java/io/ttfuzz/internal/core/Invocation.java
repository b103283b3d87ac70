package io.ttfuzz.internal.core;

import io.ttfuzz.internal.text.ShellWords;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How ttfuzz was started, so that the commands that it prints work as they stand. */
public final class Invocation {
  /** The launcher sets this to the name that it was called by. */
  private static final String PROPERTY = "ttfuzz.command";

  private static final Pattern BEFORE_THE_COMMAND = Pattern.compile("^.*?(?= replay )");

  private Invocation() {}

  public static List<String> words() {
    String launcher = System.getProperty(PROPERTY);
    if (launcher != null) {
      return List.of(launcher);
    }
    // Under java -jar, the class path is that one file as it was typed, and so is the command.
    String classpath = System.getProperty("java.class.path", "");
    boolean isBareJar =
        classpath.endsWith(".jar")
            && !classpath.contains(File.pathSeparator)
            && System.getProperty("sun.java.command", "").startsWith(classpath);
    return isBareJar ? List.of("java", "-jar", classpath) : List.of("./ttfuzz");
  }

  /**
   * Returns the words for a file that may be read on another machine, so without this one's
   * folders.
   */
  public static List<String> portableWords() {
    return words().stream()
        .map(
            word -> Path.of(word).isAbsolute() ? String.valueOf(Path.of(word).getFileName()) : word)
        .toList();
  }

  /** Returns a stored replay command as it works here. */
  public static String localized(String command) {
    return BEFORE_THE_COMMAND
        .matcher(command)
        .replaceFirst(Matcher.quoteReplacement(ShellWords.join(words())));
  }
}
