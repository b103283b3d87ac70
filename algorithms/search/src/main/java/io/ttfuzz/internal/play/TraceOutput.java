package io.ttfuzz.internal.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the lines of {@link io.ttfuzz.search.Trace} go. */
public final class TraceOutput {
  private static final @Nullable PrintStream FILE =
      open(System.getenv().getOrDefault("TTFUZZ_TRACE", ""));
  private static final boolean IS_ASKED_FOR =
      !System.getenv().getOrDefault("TTFUZZ_TRACE", "").isEmpty();
  private static final ThreadLocal<@Nullable TraceOutput> OF_THREAD =
      ThreadLocal.withInitial(() -> IS_ASKED_FOR ? new TraceOutput(TraceOutput::print) : null);

  /** Spares a search that is not traced the look at its thread. A thread sees its own write. */
  private static boolean mayBeOn = IS_ASKED_FOR;

  /** The innermost open node's position, ply and mark, and how often a node has given up. */
  public String position = "";

  public int ply = -1;
  public boolean isPartial;
  public long giveUps;

  private final Consumer<String> lines;

  private TraceOutput(Consumer<String> lines) {
    this.lines = lines;
  }

  /** Returns null unless this thread is traced. */
  public static @Nullable TraceOutput current() {
    return mayBeOn ? OF_THREAD.get() : null;
  }

  /** Does some work, and gives the lines that this thread traces meanwhile to a listener. */
  public static <T> T during(Consumer<String> lines, Supplier<T> work) {
    TraceOutput before = OF_THREAD.get();
    mayBeOn = true;
    OF_THREAD.set(new TraceOutput(lines));
    try {
      return work.get();
    } finally {
      OF_THREAD.set(before);
    }
  }

  public void say(String line) {
    lines.accept(line);
  }

  private static void print(String line) {
    (FILE == null ? System.out : FILE).print(line + "\n");
  }

  private static @Nullable PrintStream open(String name) {
    if (name.isEmpty() || name.equals("-")) {
      return null;
    }
    try {
      PrintStream file =
          new PrintStream(new BufferedOutputStream(new FileOutputStream(name)), false, UTF_8);
      Runtime.getRuntime().addShutdownHook(new Thread(file::flush));
      return file;
    } catch (FileNotFoundException e) {
      throw new UncheckedIOException("cannot write the trace that TTFUZZ_TRACE names", e);
    }
  }
}
