package io.ttfuzz.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A user's terminal, in the folder of the unpacked zip. Maven is not on its PATH. */
record Terminal(Shell shell, Path folder) {
  static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

  /** What some lines printed, and the exit status of the last. */
  record Printed(int status, String text) {
    Printed expect(int wanted) {
      assertThat(status).as(text).isEqualTo(wanted);
      return this;
    }

    String after(String label) {
      assertThat(text).contains(label);
      return text.substring(text.indexOf(label) + label.length())
          .lines()
          .findFirst()
          .orElseThrow()
          .strip();
    }
  }

  /**
   * Unpacks the zip into a folder with an awkward name. The test is skipped where that shell cannot
   * be had.
   */
  static Terminal open(Shell shell, Path temp) throws IOException {
    Assumptions.assumeFalse(shell == Shell.SH && Shell.IS_WINDOWS);
    if (shell == Shell.CMD && !Shell.IS_WINDOWS && System.getenv("WINEPATH") == null) {
      Tools.lacking("WINEPATH does not lead Wine to Java, MinGW and Python for Windows");
    }
    Path folder = temp.resolve("my tools (x86)");
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of(System.getProperty("zip")), Map.of("enablePosixFileAttributes", true));
        Stream<Path> paths = Files.walk(zip.getPath("/"))) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(file.subpath(1, file.getNameCount()).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy)
            .toFile()
            .setExecutable(
                Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE));
      }
    }
    return new Terminal(shell, folder);
  }

  /**
   * Types lines into one shell. A batch file would read them by other rules, and under Wine a
   * program needs files that Wine has opened.
   */
  Printed type(String... lines) throws IOException, InterruptedException {
    List<String> typed = new ArrayList<>(List.of(lines));
    typed.add(shell == Shell.CMD ? "exit %ERRORLEVEL%" : "exit");
    Path input = Files.createTempFile(folder.getParent(), "typed", "");
    Path output = Files.createTempFile(folder.getParent(), "printed", "");
    Files.writeString(
        input,
        typed.stream().map(line -> line + (shell == Shell.CMD ? "\r\n" : "\n")).collect(joining()));
    ProcessBuilder builder =
        new ProcessBuilder(program("../" + input.getFileName(), "../" + output.getFileName()))
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    environment.put("TTFUZZ_CACHE", "cache");
    if (!Shell.IS_WINDOWS) {
      environment.put("PATH", pathWithoutMaven());
      environment.put("JAVA_HOME", System.getProperty("java.home"));
    }
    if (!Shell.IS_WINDOWS && shell == Shell.CMD) {
      environment.keySet().removeAll(List.of("JAVA_HOME", "PYTHONPATH"));
    }
    return new Printed(
        builder.start().waitFor(),
        new String(Files.readAllBytes(output), UTF_8).replace("\r\n", "\n"));
  }

  /** Replaces a text in a file, as the user would in an editor. */
  void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).containsOnlyOnce(from);
    Files.writeString(folder.resolve(file), text.replace(from, to));
  }

  private List<String> program(String input, String output) {
    String files = " <" + input + " >" + output + " 2>&1";
    if (shell == Shell.SH) {
      return List.of("sh", "-c", "sh" + files);
    }
    String session = "cmd /q /k" + files.replace('/', '\\');
    return Shell.IS_WINDOWS
        ? List.of("cmd", "/c", session)
        : List.of(Tools.find("TTFUZZ_WINE", "wine").toString(), "cmd", "/c", session);
  }

  /** Maven may share its folder with the compiler, so it is hidden behind one that fails. */
  private String pathWithoutMaven() throws IOException {
    Path first = Files.createTempDirectory(folder.getParent(), "bin");
    assertThat(
            Files.writeString(first.resolve("mvn"), "#!/bin/sh\nexit 127\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
    return first + File.pathSeparator + System.getenv("PATH");
  }
}
