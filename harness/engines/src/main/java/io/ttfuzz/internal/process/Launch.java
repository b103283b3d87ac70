package io.ttfuzz.internal.process;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Shell;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How a search's process is started, and what to say if it does not get ready.
 *
 * @param description what messages call it, such as "the engine './a'"
 * @param folder where it runs; the empty path is the current folder
 */
public record Launch(String description, List<String> command, Path folder, Duration callTimeout) {
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(10);

  public static Launch ofEngine(String commandLine, Path folder, Duration callTimeout) {
    return new Launch(
        "the engine " + Text.quote(commandLine),
        ShellWords.ofCommand(commandLine),
        folder,
        callTimeout);
  }

  /** Returns how long it may take to get ready. */
  public Duration patience() {
    return Collections.max(List.of(LEAST_PATIENCE, callTimeout));
  }

  /**
   * Starts the process.
   *
   * @throws BadInputException if it cannot start
   */
  public ChildProcess start() {
    return start(Tap.NONE);
  }

  /** The same, with something that sees its lines first. */
  public ChildProcess start(Tap tap) {
    if (command.isEmpty()) {
      throw new BadInputException("the engine's command is empty");
    }
    try {
      return new ChildProcess(located(), folder, tap);
    } catch (IOException e) {
      String reason =
          String.valueOf(e.getCause() == null ? e.getMessage() : e.getCause().getMessage())
              .replaceFirst("^.*?error[=:] ?\\d+,? \\(?([^)]*).*", "$1");
      boolean lacksInterpreter =
          reason.startsWith("No such file")
              && command.get(0).contains("/")
              && exists(command.get(0));
      throw new BadInputException(
          "cannot start "
              + description
              + ": "
              + (lacksInterpreter
                  ? "the file is there, but its interpreter or loader is not; look at its first line"
                  : reason)
              + "."
              + hintOnSpaces(),
          e);
    }
  }

  /**
   * Kills a process that did not get ready, and returns the error that says so.
   *
   * @param advice sentences, each after a space
   */
  public BadInputException notReady(ChildProcess child, NoAnswerException silence, String advice) {
    return new BadInputException(
        description
            + " did not get ready: it "
            + silence.getMessage()
            + "."
            + (silence.timedOut()
                ? " If it needs longer to start, raise --call-timeout above that."
                : "")
            + advice
            + hintOnSpaces()
            + child.killAndQuote(),
        silence);
  }

  /**
   * Windows looks for a program from the current folder, and not from the one that it is to run in.
   */
  private List<String> located() {
    List<String> words = new ArrayList<>(command);
    if (Shell.IS_WINDOWS && (exists(words.get(0)) || exists(words.get(0) + ".exe"))) {
      words.set(0, folder.resolve(words.get(0)).toString());
    }
    return words;
  }

  /** Looks for words that are the parts of one path. */
  private String hintOnSpaces() {
    for (int from = 0; from < command.size(); from++) {
      for (int to = from + 2; to <= command.size(); to++) {
        String path = String.join(" ", command.subList(from, to));
        if (exists(path)) {
          List<String> mended = new ArrayList<>(command);
          mended.subList(from, to).clear();
          mended.add(from, path);
          return " The command is split at spaces, so a path with one needs quotes of its own: \""
              + Text.printable(ShellWords.toCommand(mended))
              + "\"";
        }
      }
    }
    return "";
  }

  private boolean exists(String path) {
    try {
      return Files.isRegularFile(folder.resolve(path));
    } catch (InvalidPathException noPath) {
      return false;
    }
  }
}
