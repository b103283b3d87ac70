package io.ttfuzz.internal.run;

import io.ttfuzz.internal.remote.Host;
import java.io.File;
import java.util.List;

/** How the user started ttfuzz, so that the commands that it prints work as they stand. */
public final class Invocation {
  /** The launcher sets this to the name that it was called by. */
  private static final String PROPERTY = "ttfuzz.command";

  private Invocation() {}

  public static List<String> words() {
    String launcher = System.getProperty(PROPERTY);
    if (launcher != null) {
      return List.of(launcher);
    }
    // Under java -jar the class path is that one file, as it was typed.
    String classpath = System.getProperty("java.class.path", "");
    boolean isBareJar =
        classpath.endsWith(".jar")
            && !classpath.contains(File.pathSeparator)
            && !Host.ownClasspath().contains(File.pathSeparator);
    return isBareJar ? List.of("java", "-jar", classpath) : List.of("./ttfuzz");
  }
}
