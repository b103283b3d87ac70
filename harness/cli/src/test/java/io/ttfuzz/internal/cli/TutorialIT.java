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
 * Follows the tutorial. Below a command, "..." stands for any lines, and all else must be printed
 * as it is.
 */
class TutorialIT {
  @Test
  void eachCommandPrintsWhatTheManualShows(@TempDir Path temp) throws Exception {
    Tools.python(temp);
    for (String name : List.of("ttfuzz", "examples")) {
      Files.createSymbolicLink(temp.resolve(name), Run.CHECKOUT.resolve(name));
    }
    StringBuilder all = new StringBuilder();
    List<Integer> statuses = new ArrayList<>();
    for (MatchResult step :
        Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ |```).*\n)*)")
            .matcher(read("docs/tutorial.md"))
            .results()
            .toList()) {
      Process shell =
          new ProcessBuilder("bash", "-c", step.group(1))
              .directory(temp.toFile())
              .redirectErrorStream(true)
              .start();
      String printed = new String(shell.getInputStream().readAllBytes(), UTF_8);
      statuses.add(shell.waitFor());
      assertThat(printed)
          .as(step.group(1))
          .matches(step.group(2).isEmpty() ? "(?s).*" : asPattern(step.group(2)));
      all.append(printed);
    }
    assertThat(statuses).containsExactly(0, 0, 1, 0, 0, 0, 0, 0, 1);
    assertThat(all).containsPattern(asPattern(read("README.md").split("```\n", -1)[1]));
  }

  private static String asPattern(String shown) {
    return shown
        .lines()
        .map(line -> line.strip().equals("...") ? "(?s:.*?)" : Pattern.quote(line + "\n"))
        .collect(Collectors.joining());
  }

  private static String read(String file) throws IOException {
    return Files.readString(Run.CHECKOUT.resolve(file));
  }
}
