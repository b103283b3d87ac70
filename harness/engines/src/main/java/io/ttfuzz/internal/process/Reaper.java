package io.ttfuzz.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Sees to it that no process that ttfuzz started outlives it. */
public final class Reaper {
  /** Passed down in the environment, where it marks even a grandchild whose parent has gone. */
  private static final String MARK = "TTFUZZ_CHILD";

  private static final Map<Process, String> LIVE = new ConcurrentHashMap<>();

  private static final String OURS = UUID.randomUUID().toString();
  private static final Watchdog WATCHDOG = new Watchdog(MARK + "=" + OURS);
  private static boolean closed;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Reaper::killAll, "ttfuzz-reaper"));
    } catch (IllegalStateException alreadyShuttingDown) {
      // Whoever holds the shutdown up calls killAllForGood before it ends.
    }
  }

  private Reaper() {}

  /** Kills all children, and lets no more start. The JVM is about to end. */
  public static synchronized void killAllForGood() {
    closed = true;
    killAll();
  }

  private static synchronized void killAll() {
    LIVE.keySet().forEach(Reaper::kill);
    WATCHDOG.dismiss();
  }

  static synchronized Process start(List<String> command, Path folder, boolean asksForTrace)
      throws IOException {
    if (closed) {
      throw new IOException("ttfuzz is shutting down");
    }
    String mark = OURS + "." + UUID.randomUUID();
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toString().isEmpty() ? null : folder.toFile());
    builder.environment().put(MARK, mark);
    // The kits' helpers go by this.
    builder.environment().compute("TTFUZZ_TRACE", (name, earlier) -> asksForTrace ? "-" : null);
    Process process = builder.start();
    LIVE.put(process, mark);
    WATCHDOG.watch(LIVE.keySet());
    return process;
  }

  /** Kills a process and all that it started. */
  static void kill(Process process) {
    String mark = LIVE.get(process);
    if (mark == null) {
      return;
    }
    List<ProcessHandle> descendants = descendants(process.toHandle()).toList();
    // The handle's kill leaves the pipes open, so the last words can still be read.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    ProcessHandle.allProcesses()
        .filter(other -> bears(other, mark))
        .forEach(ProcessHandle::destroyForcibly);
    ChildProcess.awaitExit(process, Duration.ofSeconds(1));
    LIVE.remove(process);
    WATCHDOG.watch(LIVE.keySet());
  }

  /**
   * On Windows a stranger keeps the id of a parent that has ended, and our process may have got
   * that id. The JDK's own list then has the stranger, once ours has ended too. Only its list of
   * children goes by their age.
   */
  private static Stream<ProcessHandle> descendants(ProcessHandle parent) {
    return parent.children().flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
  }

  private static boolean bears(ProcessHandle process, String mark) {
    try {
      byte[] environment =
          Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "environ"));
      return new String(environment, StandardCharsets.ISO_8859_1).contains(MARK + "=" + mark);
    } catch (IOException notLinuxOrNotOurs) {
      return false;
    }
  }
}
