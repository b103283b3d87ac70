package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorials. Below a command, "..." stands for any lines or for the end of an id, and
 * all else must be printed as it is.
 */
class TutorialIT {
  @TempDir Path temp;

  @Test
  void eachCommandPrintsWhatTheManualShows() throws Exception {
    Tools.python(temp);
    assertThat(follow("docs/tutorial.md", 0, 0, 1, 0, 0, 0, 0, 0, 1))
        .containsPattern(asPattern(read("README.md").split("```\n", -1)[1]));
  }

  @Test
  void theTraceFindsItsBugWithoutWaitingForAnEnding() throws Exception {
    Tools.cc(temp);
    Tools.find("TTFUZZ_PATCH", "patch");
    String page = "docs/tutorial-trace.md";
    assertThat(follow(page, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1)).doesNotContain("solving");
    List<String> source = Files.readAllLines(temp.resolve("tutorial/engine.c"));
    assertThat(Pattern.compile("(?s)```c\n(.*?)```").matcher(read(page)).results())
        .isNotEmpty()
        .allSatisfy(
            shown -> assertThat(source).containsSubsequence(shown.group(1).lines().toList()));
  }

  /** Runs a page's commands as on a new machine, and returns all that they print. */
  private String follow(String page, Integer... expectedStatuses) throws Exception {
    for (String name : List.of("ttfuzz", "examples")) {
      Files.createSymbolicLink(temp.resolve(name), Run.CHECKOUT.resolve(name));
    }
    StringBuilder all = new StringBuilder();
    List<Integer> statuses = new ArrayList<>();
    for (MatchResult step :
        Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ |```).*\n)*)")
            .matcher(read(page))
            .results()
            .toList()) {
      ProcessBuilder builder =
          new ProcessBuilder("bash", "-c", step.group(1))
              .directory(temp.toFile())
              .redirectErrorStream(true);
      builder.environment().put("TTFUZZ_CACHE", temp.resolve("cache").toString());
      Process shell = builder.start();
      String printed = new String(shell.getInputStream().readAllBytes(), UTF_8);
      statuses.add(shell.waitFor());
      assertThat(printed)
          .as(step.group(1))
          .matches(step.group(2).isEmpty() ? "(?s).*" : asPattern(step.group(2)));
      all.append(printed);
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
        .collect(Collectors.joining());
  }

  private static String read(String file) throws IOException {
    return Files.readString(Run.CHECKOUT.resolve(file));
  }
}
