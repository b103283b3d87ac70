package io.ttfuzz.internal.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that tests hand our output to. */
public final class Tools {
  private Tools() {}

  /** Finds a program by a setting or on PATH. Without it the test is skipped, except in CI. */
  public static Path find(String setting, String... names) {
    Optional<Path> found =
        Stream.concat(
                Stream.ofNullable(System.getenv(setting)).map(Path::of),
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                    .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name))))
            .filter(Files::isExecutable)
            .findFirst();
    String missing = names[0] + " is not on PATH, and " + setting + " does not name it";
    if (found.isEmpty() && System.getenv("TTFUZZ_REQUIRE_TOOLS") != null) {
      throw new AssertionError(missing);
    } else if (found.isEmpty()) {
      System.err.println("Skipping a test: " + missing);
    }
    return found.orElseGet(() -> Assumptions.abort(missing));
  }

  /** Runs a program that must succeed, and returns all that it printed. */
  public static String output(Path folder, Path program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new AssertionError(command + " failed:\n" + output);
    }
    return output;
  }
}
