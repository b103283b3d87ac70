package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.core.Invocation;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.remote.Host;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write the kit for a language, and a working adapter to start from.",
    footer = {
      "  ttfuzz init c --trace",
      "  ttfuzz init c",
      "  ttfuzz init python --game --out my-adapter"
    })
final class InitCommand implements Subcommand {

  @Parameters(
      index = "0",
      paramLabel = "LANGUAGE",
      description = "c, c++, python, java or javascript.")
  String language = "";

  @Option(
      names = "--game",
      description = "Write an adapter for your own game, and not for ttfuzz's generated games.")
  boolean ownGame;

  @Option(
      names = "--trace",
      description = "Write the kit for tracing your real search, and a small search that uses it.")
  boolean trace;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files go (default: the current folder).")
  Path folder = Path.of("");

  /**
   * What a language gets.
   *
   * @param files the names to write, each with the name of its source among the examples
   * @param commands what builds and fuzzes the adapter
   */
  private record Kit(Map<String, String> files, List<String> commands) {}

  @Override
  public int run(Console console) {
    Kit kit = trace ? traceKit() : kit();
    Map<Path, byte[]> files = new TreeMap<>();
    kit.files()
        .forEach(
            (name, source) ->
                files.put(
                    folder.resolve(name),
                    TextFile.resource(InitCommand.class, "kits/" + source).getBytes(UTF_8)));
    try {
      write(files);
    } catch (IOException e) {
      throw BadInputException.of("cannot write to " + folder.toAbsolutePath(), e);
    }
    console
        .out()
        .println(
            Text.printable(
                "Wrote "
                    + Text.list(files.keySet().stream().map(Path::toString).toList())
                    + (trace
                        ? ". Try the example, then wrap your own search in the same way:"
                        : ". Try the adapter, then put your "
                            + (ownGame ? "game" : "search")
                            + " in it:")));
    kit.commands().forEach(line -> console.out().println("  " + Text.printable(line)));
    return Console.exitCode(Status.PASSED);
  }

  private Kit kit() {
    String flag = ownGame ? "--game" : "--engine";
    return switch (language.toLowerCase(Locale.ROOT)) {
      case "c" -> compiled(flag, "cc", "adapter.c", ownGame ? "reversi.c" : "chess.c");
      case "c++", "cpp" ->
          ownGame
              ? compiled(flag, "c++", "adapter.cpp", "coins.cpp")
              : compiled(flag, "cc", "adapter.c", "chess.c");
      case "python", "py" ->
          new Kit(
              Map.of("ttfuzz.py", "ttfuzz.py", "adapter.py", ownGame ? "connect.py" : "engine.py"),
              List.of(fuzz(flag, ShellWords.join(List.of("python3", path("adapter.py"))))));
      case "javascript", "js", "node" ->
          // This ending works whatever a package.json nearby says of modules.
          new Kit(
              ownGame
                  ? Map.of("ttfuzz.cjs", "ttfuzz.cjs", "adapter.cjs", "domineering.cjs")
                  : Map.of("adapter.cjs", "engine.js"),
              List.of(fuzz(flag, ShellWords.join(List.of("node", path("adapter.cjs"))))));
      case "java" -> {
        String name = ownGame ? "GameAdapter" : "Adapter";
        yield new Kit(
            Map.of(name + ".java", name + ".java"),
            List.of(
                line("javac", "-cp", Host.ownClasspath(), path(name + ".java")),
                fuzz("--class", name, "--classpath", path(""))));
      }
      default ->
          throw new BadInputException(
              "there is no kit for "
                  + Text.quote(language)
                  + "; there are c, c++, python, java and javascript");
    };
  }

  private Kit traceKit() {
    if (ownGame) {
      throw new BadInputException("give either --trace or --game");
    }
    String source =
        switch (language.toLowerCase(Locale.ROOT)) {
          case "c" -> "search.c";
          case "c++", "cpp" -> "search.cpp";
          default ->
              throw new BadInputException(
                  "there is no kit for tracing in "
                      + Text.quote(language)
                      + "; there are c and c++, and any other language can print the lines of docs/trace.md");
        };
    return new Kit(
        Map.of("ttfuzz_trace.h", "ttfuzz_trace.h", source, source),
        List.of(
            line(
                source.endsWith(".c") ? "cc" : "c++",
                "-O2",
                "-DTTFUZZ_TRACE",
                "-o",
                path("search"),
                path(source)),
            line(path("search")) + " > " + line(path("search.trace")),
            ShellWords.join(Invocation.words()) + " check " + line(path("search.trace"))));
  }

  private Kit compiled(String flag, String compiler, String adapter, String source) {
    String header = ownGame ? "ttfuzz_game.h" : "ttfuzz.h";
    return new Kit(
        Map.of(header, header, adapter, source),
        List.of(
            line(compiler, "-O2", "-o", path("adapter"), path(adapter)),
            fuzz(flag, ShellWords.join(List.of(path("adapter"))))));
  }

  /**
   * Checks all files before it writes any, since an adapter that is there holds the user's work.
   */
  private void write(Map<Path, byte[]> files) throws IOException {
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (Files.exists(file.getKey(), LinkOption.NOFOLLOW_LINKS)
          && !Arrays.equals(Files.readAllBytes(file.getKey()), file.getValue())) {
        throw new BadInputException(
            file.getKey()
                + " is there already, so nothing was written; move it, or give --out another folder");
      }
    }
    Files.createDirectories(folder.toAbsolutePath());
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }
  }

  /**
   * A relative path starts with a dot, so that it is taken for neither a flag nor a command on
   * PATH.
   */
  private String path(String name) {
    return Path.of(".").resolve(folder).resolve(name).toString();
  }

  private static String line(String... words) {
    return ShellWords.join(List.of(words));
  }

  private static String fuzz(String... options) {
    return ShellWords.join(Invocation.words()) + " fuzz " + line(options);
  }
}
