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
    return found.orElseGet(
        () -> lacking(names[0] + " is not on PATH, and " + setting + " does not name it"));
  }

  /** Finds a C compiler that also has its headers and can link. */
  public static Path cc(Path scratch) throws IOException, InterruptedException {
    Files.writeString(
        scratch.resolve("trial.c"), "#include <stdio.h>\nint main(void) { return 0; }\n");
    return working(scratch, find("TTFUZZ_CC", "cc"), "-o", "trial", "trial.c");
  }

  /** The same for C++. */
  public static Path cxx(Path scratch) throws IOException, InterruptedException {
    Files.writeString(scratch.resolve("trial.cpp"), "#include <cstdio>\nint main() {}\n");
    return working(scratch, find("TTFUZZ_CXX", "c++"), "-o", "trial", "trial.cpp");
  }

  /** Finds a Python that is new enough for the kit. */
  public static Path python(Path scratch) throws IOException, InterruptedException {
    return working(
        scratch,
        find("TTFUZZ_PYTHON", "python3"),
        "-c",
        "import sys, typing; sys.exit(sys.version_info < (3, 8))");
  }

  /**
   * Returns a program if it passes a trial that has nothing of ours in it. Part of it may be
   * missing.
   */
  public static Path working(Path scratch, Path program, String... trial)
      throws IOException, InterruptedException {
    try {
      output(scratch, program, trial);
      return program;
    } catch (AssertionError failed) {
      return lacking(program + " is not wholly installed: " + failed.getMessage());
    }
  }

  /** Skips the test, or in CI fails it. */
  public static Path lacking(String what) {
    if (System.getenv("TTFUZZ_REQUIRE_TOOLS") != null) {
      throw new AssertionError(what);
    }
    System.err.println("Skipping a test: " + what);
    return Assumptions.abort(what);
  }

  /** Returns the living processes whose command names a folder. */
  public static Stream<ProcessHandle> processesOf(Path folder) {
    return ProcessHandle.allProcesses()
        .filter(process -> process.info().commandLine().orElse("").contains(folder.toString()));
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

  /** Finds a cargo that can build. */
  public static Path cargo(Path scratch) throws IOException, InterruptedException {
    Files.writeString(scratch.resolve("trial.rs"), "fn main() {}\n");
    working(scratch, find("TTFUZZ_RUSTC", "rustc"), "--edition=2021", "trial.rs");
    return working(scratch, find("TTFUZZ_CARGO", "cargo"), "--version");
  }

  /** Makes sure of what the kit of a language needs. */
  public static void requireLanguage(String language, Path scratch)
      throws IOException, InterruptedException {
    switch (language) {
      case "c" -> cc(scratch);
      case "c++" -> cxx(scratch);
      case "python" -> python(scratch);
      case "javascript" -> find("TTFUZZ_NODE", "node");
      case "rust" -> cargo(scratch);
      case "go" -> working(scratch, find("TTFUZZ_GO", "go"), "version");
      case "c#" -> working(scratch, find("TTFUZZ_DOTNET", "dotnet"), "--version");
      default -> {}
    }
  }
}
