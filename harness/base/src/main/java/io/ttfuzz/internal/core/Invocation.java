package io.ttfuzz.internal.core;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Shell;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** How ttfuzz was started, so that the commands that it prints work as they stand. */
public final class Invocation {
  /** The launcher sets this to the name that it was called by. */
  private static final String PROPERTY = "ttfuzz.command";

  private Invocation() {}

  private static List<String> words() {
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
    return isBareJar
        ? List.of("java", "-jar", classpath)
        : List.of(Shell.HERE == Shell.CMD ? "ttfuzz" : "./ttfuzz");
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

  /** Returns a stored replay command as it works here. It may be from another system. */
  public static String localized(String command) {
    try {
      List<String> stored = Shell.wordsOf(command);
      int verb = stored.indexOf("replay");
      return verb < 0 ? command : line(stored.subList(verb, stored.size()));
    } catch (BadInputException edited) {
      return command;
    }
  }

  /** Returns the shell line that runs ttfuzz with some arguments. */
  public static String line(List<String> arguments) {
    return Shell.HERE.line(Stream.concat(words().stream(), arguments.stream()).toList());
  }

  /** Returns what to type to give Java a heap of so many gigabytes. */
  public static String withHeap(long gigabytes) {
    String option = "-Xmx" + gigabytes + "g";
    return words().size() > 1
        ? "java " + option
        : (Shell.HERE == Shell.CMD ? "set " : "") + "JAVA_OPTS=" + option;
  }
}
