package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.remote.GameHost;
import io.ttfuzz.internal.text.ShellWords;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the user named the adapter.
 *
 * @param target a command, or the name of a class
 * @param classpath where that class is; null for a command
 */
record AdapterSource(String target, @Nullable String classpath) implements Serializable {
  String usualName() {
    return classpath == null ? "game" : target;
  }

  List<String> flags() {
    return classpath == null
        ? List.of("--game", target)
        : List.of("--class", target, "--classpath", classpath);
  }

  List<String> command() {
    return classpath == null ? ShellWords.split(target) : GameHost.command(target, classpath);
  }
}
