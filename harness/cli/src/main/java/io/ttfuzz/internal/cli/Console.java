package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.core.Heap;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.process.Reaper;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command's surroundings: its two streams, Ctrl-C, and how errors become exit codes. */
public record Console(PrintWriter out, PrintWriter err, Interruption interruption) {

  static final int BAD_INPUT = 2;
  static final int FAILED = 3;

  private static final long STACK_BYTES = 64L * 1024 * 1024;

  static int exitCode(Status status) {
    return switch (status) {
      case PASSED -> 0;
      case FAILED -> 1;
      case NOT_JUDGED -> BAD_INPUT;
    };
  }

  /** Runs a command as the whole process. */
  public static void runAndExit(CommandLine line, String... arguments) {
    Console console =
        new Console(utf8(FileDescriptor.out), utf8(FileDescriptor.err), new Interruption());
    AtomicInteger status = new AtomicInteger(FAILED);
    Thread command =
        new Thread(null, () -> status.set(console.execute(line, arguments)), "ttfuzz", STACK_BYTES);
    Thread onSignal = new Thread(() -> console.windDown(command, status));
    Runtime.getRuntime().addShutdownHook(onSignal);
    command.start();
    try {
      command.join();
      Runtime.getRuntime().removeShutdownHook(onSignal);
      System.exit(status.get());
    } catch (InterruptedException | IllegalStateException signalled) {
      // The hook ends the process.
    }
  }

  int execute(CommandLine line, String... arguments) {
    Converters.addTo(line);
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    line.setParameterExceptionHandler((mistake, given) -> usageError(mistake));
    line.setExecutionStrategy(this::run);
    try {
      return line.execute(arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  void error(@Nullable String message) {
    err.println("ttfuzz: " + Text.printable(String.valueOf(message)));
  }

  private int run(CommandLine.ParseResult parsed) {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    List<CommandLine> lines = parsed.asCommandLineList();
    CommandLine last = lines.get(lines.size() - 1);
    try {
      return last.getCommand() instanceof Subcommand command
          ? command.run(this)
          : usageError(new CommandLine.ParameterException(last, "Missing required subcommand"));
    } catch (RuntimeException | InterruptedException | Error thrown) {
      return failure(thrown);
    }
  }

  /** Lets a command that can wind down write its summary, and ends the process with its status. */
  private void windDown(Thread command, AtomicInteger status) {
    Duration searchesNeeded = interruption.request();
    if (searchesNeeded.isZero()) {
      Reaper.killAllForGood();
      return;
    }
    try {
      command.join(searchesNeeded.toMillis());
      Reaper.killAllForGood();
      command.join(TimeUnit.MINUTES.toMillis(1));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Reaper.killAllForGood();
    Runtime.getRuntime().halt(status.get());
  }

  private int usageError(CommandLine.ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
    } else {
      error(
          mistake.getMessage() + "; see '" + command.getCommandSpec().qualifiedName() + " --help'");
    }
    return BAD_INPUT;
  }

  private int failure(Throwable thrown) {
    if (thrown instanceof BadInputException) {
      error(thrown.getMessage());
      return BAD_INPUT;
    } else if (thrown instanceof UncheckedIOException) {
      error(thrown.getMessage());
    } else if (thrown instanceof OutOfMemoryError) {
      error("out of memory; " + Heap.advice());
    } else {
      error("internal error; please report it with the lines below");
      thrown.printStackTrace(err);
    }
    return FAILED;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
  }
}
