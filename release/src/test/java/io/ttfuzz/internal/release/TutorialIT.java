package io.ttfuzz.internal.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorials from the zip alone. Below a command, "..." stands for any lines or for the
 * end of an id, and all else must be printed as it is. A diff is an edit to make.
 */
class TutorialIT {
  private static final Pattern STEP =
      Pattern.compile(
          "(?m)^\\$ (.*)\n((?:(?!\\$ |```).*\n)*)|^```diff\n--- (.*)\n-(.*)\n\\+(.*)\n");

  @TempDir Path temp;

  @Test
  void onGeneratedGames() throws Exception {
    Terminal terminal = Terminal.open(Shell.SH, temp);
    Tools.python(temp);
    follow(terminal, "docs/tutorial.md", 0, 0, 1, 0, 0, 0);
  }

  @Test
  void theTrace() throws Exception {
    Terminal terminal = Terminal.open(Shell.SH, temp);
    Tools.cc(temp);
    followTheTrace(terminal);
  }

  @Test
  @Tag("windows")
  void theTraceOnWindows() throws Exception {
    followTheTrace(Terminal.open(Shell.CMD, temp));
  }

  private void followTheTrace(Terminal terminal) throws Exception {
    String page = "docs/tutorial-trace.md";
    assertThat(follow(terminal, page, 0, 0, 1, 0, 0, 0, 1))
        .containsPattern(asPattern(read(terminal, "README.md").split("```\n", -1)[1]))
        .doesNotContain("solving");
    List<String> source = read(terminal, "tutorial/engine.c").lines().toList();
    assertThat(Pattern.compile("(?s)```c\n(.*?)```").matcher(read(terminal, page)).results())
        .isNotEmpty()
        .allSatisfy(
            shown -> assertThat(source).containsSubsequence(shown.group(1).lines().toList()));
  }

  /** Returns all that a page's commands print. */
  private static String follow(Terminal terminal, String page, Integer... expectedStatuses)
      throws Exception {
    StringBuilder all = new StringBuilder();
    List<Integer> statuses = new ArrayList<>();
    for (MatchResult step : STEP.matcher(read(terminal, page)).results().toList()) {
      if (step.group(1) == null) {
        terminal.edit(step.group(3), step.group(4), step.group(5));
        continue;
      }
      // These are the two changes that the page asks for on Windows.
      Terminal.Printed printed =
          terminal.type(
              terminal.shell() == Shell.CMD
                  ? step.group(1).replaceFirst("^\\./", ".\\\\").replaceFirst("^cc ", "gcc ")
                  : step.group(1));
      String text = printed.text().replace('\\', '/');
      statuses.add(printed.status());
      assertThat(text)
          .as(step.group(1))
          .matches(step.group(2).isEmpty() ? "(?s).*" : asPattern(step.group(2)));
      all.append(text);
    }
    assertThat(statuses).containsExactly(expectedStatuses);
    return all.toString();
  }

  private static String asPattern(String shown) {
    return shown
        .lines()
        .map(
            line ->
                line.strip().equals("...")
                    ? "(?s:.*?)"
                    : Pattern.quote(line + "\n").replace("-.../", "-\\E\\w+\\Q/"))
        .collect(joining());
  }

  private static String read(Terminal terminal, String file) throws IOException {
    return Files.readString(terminal.folder().resolve(file));
  }
}
