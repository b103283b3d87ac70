package io.ttfuzz.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Shell;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A shell that kills our children once its input ends. That happens even when ttfuzz gets {@code
 * kill -9}, and no code of ours runs. There is no such guard without a shell, or on Windows, where
 * a shell has process ids of its own.
 */
final class Watchdog {
  /** Each line lists the live children. On Linux the mark also finds what they have started. */
  private static final String SCRIPT =
      """
      trap '' HUP INT TERM
      while read -r line; do children=$line; done
      [ -n "$children" ] || exit 0
      kill -9 $children
      for file in $(grep -ls "$1" /proc/[0-9]*/environ); do
        file=${file#/proc/}
        kill -9 "${file%/environ}"
      done
      """;

  private final String mark;
  private @Nullable Process shell;

  Watchdog(String mark) {
    this.mark = mark;
  }

  synchronized void watch(Collection<Process> children) {
    try {
      if (shell == null && !children.isEmpty() && !Shell.IS_WINDOWS) {
        shell =
            new ProcessBuilder("sh", "-c", SCRIPT, "ttfuzz-watchdog", mark)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
      }
      if (shell != null) {
        String line =
            children.stream()
                .map(child -> Long.toString(child.pid()))
                .collect(Collectors.joining(" "));
        shell.getOutputStream().write((line + "\n").getBytes(UTF_8));
        shell.getOutputStream().flush();
      }
    } catch (IOException noShell) {
      shell = null;
    }
  }

  synchronized void dismiss() {
    if (shell != null) {
      ChildProcess.awaitExit(shell.destroyForcibly(), Duration.ofSeconds(1));
    }
    shell = null;
  }
}
