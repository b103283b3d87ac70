package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** How a case file says that one pass of it proves nothing. It is a comment, so no id changes. */
public final class FlakyMark {
  /** A case that fails one time in ten then passes once in 37,000 checks. */
  static final int RUNS_TO_PASS = 100;

  private static final Pattern IN_CASE = Pattern.compile("(?im)^\\s*#\\s*flaky\\b");

  /** Older releases said so only in the description beside the case. */
  private static final Pattern IN_DESCRIPTION = Pattern.compile("(?m)^\\s*\"flaky\"\\s*:\\s*true");

  private FlakyMark() {}

  /** Returns the file of a failure's case, with the mark if its finding is flaky. */
  public static String file(Failure failure, Repeat repeat) {
    return repeat == Repeat.FLAKY
        ? failure.text().stripTrailing()
            + "\n# flaky: ttfuzz runs this case up to "
            + RUNS_TO_PASS
            + " times\n"
        : failure.text();
  }

  public static boolean isOn(Path file) {
    return has(file, IN_CASE) || has(file.resolveSibling("finding.json"), IN_DESCRIPTION);
  }

  /** A pipe cannot be read a second time. */
  private static boolean has(Path file, Pattern mark) {
    return Files.isRegularFile(file) && mark.matcher(TextFile.read(file)).find();
  }
}
