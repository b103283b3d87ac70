package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.core.Invocation;
import io.ttfuzz.internal.remote.Host;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Shell;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code init} writes for each language into a folder, and the commands that try it. */
record Kits(Path folder) {
  private static final String LANGUAGES = "c, c++, python, java, javascript and rust";
  private static final String CC = Shell.IS_WINDOWS ? "gcc" : "cc";

  /** Apple's compiler and an old MinGW take C++98 unless they are told. */
  private static final String CXX = (Shell.IS_WINDOWS ? "g++" : "c++") + " -std=c++14";

  private static final String PYTHON = Shell.IS_WINDOWS ? "python" : "python3";
  private static final String TRACE = "search.trace";
  private static final String VARIABLE = "TTFUZZ_TRACE";
  private static final String JAVA_HELPER = "io/ttfuzz/search/Trace.java";

  /**
   * What a language gets.
   *
   * @param files the names to write, each with the name of its source among the examples
   * @param commands what builds and checks the example
   */
  record Kit(Map<String, String> files, List<String> commands) {}

  Kit adapter(String language, boolean ownGame) {
    String flag = ownGame ? "--game" : "--engine";
    return switch (usualName(language)) {
      case "c" -> compiled(flag, CC, "adapter.c", ownGame ? "reversi.c" : "chess.c");
      case "c++" ->
          ownGame
              ? compiled(flag, CXX, "adapter.cpp", "coins.cpp")
              : compiled(flag, CC, "adapter.c", "chess.c");
      case "python" ->
          new Kit(
              Map.of("ttfuzz.py", "ttfuzz.py", "adapter.py", ownGame ? "connect.py" : "engine.py"),
              List.of(ttfuzz("fuzz", flag, command(PYTHON, path("adapter.py")))));
      case "javascript" ->
          // This ending works whatever a package.json nearby says of modules.
          new Kit(
              ownGame
                  ? Map.of("ttfuzz.cjs", "ttfuzz.cjs", "adapter.cjs", "domineering.cjs")
                  : Map.of("adapter.cjs", "engine.js"),
              List.of(ttfuzz("fuzz", flag, command("node", path("adapter.cjs")))));
      case "java" -> {
        String name = ownGame ? "GameAdapter" : "Adapter";
        yield new Kit(
            Map.of(name + ".java", name + ".java"),
            List.of(javac(name), ttfuzz("fuzz", "--class", name, "--classpath", path(""))));
      }
      case "rust" ->
          new Kit(
              cargoProject(ownGame ? "game.rs" : "engine.rs"),
              List.of(
                  cargo("build"), ttfuzz("fuzz", flag, command(path("target/release/adapter")))));
      default ->
          throw new BadInputException(
              Text.format(
                  "there is no adapter for %s; there are %s. Go and C# have a kit for --trace. In any language, you can speak the lines of docs/protocol.md",
                  Text.quote(language), LANGUAGES));
    };
  }

  Kit trace(String language) {
    return switch (usualName(language)) {
      case "c" -> compiledTrace(CC, "search.c");
      case "c++" -> compiledTrace(CXX, "search.cpp");
      case "python" ->
          checked(
              asTheyAre("ttfuzz_trace.py", "search.py"), traced(line(PYTHON, path("search.py"))));
      case "javascript" ->
          checked(
              asTheyAre("ttfuzz_trace.cjs", "search.cjs"),
              traced(line("node", path("search.cjs"))));
      case "java" ->
          checked(
              Map.of("TracedSearch.java", "TracedSearch.java", JAVA_HELPER, "Trace.java"),
              line("javac", path("TracedSearch.java"), path(JAVA_HELPER)),
              traced(line("java", "-cp", path(""), "TracedSearch")));
      case "rust" -> checked(cargoProject("search.rs"), traced(cargo("run")));
      case "go" ->
          checked(
              asTheyAre("go.mod", "main.go", "ttfuzz/trace.go"),
              Shell.HERE.inFolder(path(""), Shell.HERE.withVariable(VARIABLE, TRACE, "go run .")));
      case "c#" ->
          checked(
              asTheyAre("Search.csproj", "Search.cs", "Ttf.cs"),
              line("dotnet", "build", "--output", path("bin"), path("Search.csproj")),
              traced(line("dotnet", path("bin/Search.dll"))));
      default ->
          throw new BadInputException(
              Text.format(
                  "there is no kit for %s; there are go, c#, %s. In any language, you can print the lines yourself: docs/trace.md has them under 'The lines'",
                  Text.quote(language), LANGUAGES));
    };
  }

  /** Returns the chess engine of docs/tutorial-trace.md. */
  Kit tutorial() {
    return new Kit(
        Map.of(
            "engine.c",
            "tutorial/engine.c",
            "board.h",
            "tutorial/board.h",
            "ttfuzz_trace.h",
            "ttfuzz_trace.h"),
        List.of(
            line(CC, "-O2", "-DTTFUZZ_TRACE", "-o", path("engine"), path("engine.c")),
            ttfuzz("fuzz", "--uci", command(path("engine")), "--fail-fast")));
  }

  private Kit compiled(String flag, String compiler, String adapter, String source) {
    String header = flag.equals("--game") ? "ttfuzz_game.h" : "ttfuzz.h";
    return new Kit(
        Map.of(header, header, adapter, source),
        List.of(
            compiler + " " + line("-O2", "-o", path("adapter"), path(adapter)),
            ttfuzz("fuzz", flag, command(path("adapter")))));
  }

  private Kit compiledTrace(String compiler, String source) {
    return checked(
        asTheyAre("ttfuzz_trace.h", source),
        compiler + " " + line("-O2", "-DTTFUZZ_TRACE", "-o", path("search"), path(source)),
        List.of(line(path("search")) + " > " + line(path(TRACE))));
  }

  private Kit checked(Map<String, String> files, String build, List<String> run) {
    return checked(files, Stream.concat(Stream.of(build), run.stream()).toList());
  }

  private Kit checked(Map<String, String> files, List<String> commands) {
    return new Kit(
        files, Stream.concat(commands.stream(), Stream.of(ttfuzz("check", path(TRACE)))).toList());
  }

  private List<String> traced(String command) {
    return Shell.HERE.withVariable(VARIABLE, path(TRACE), command);
  }

  private String javac(String name) {
    return line("javac", "-cp", Host.ownClasspath(), path(name + ".java"));
  }

  private String cargo(String verb) {
    return line(
        "cargo",
        verb,
        "--release",
        "--manifest-path",
        path("Cargo.toml"),
        "--target-dir",
        path("target"));
  }

  /**
   * A relative path starts with a dot, so that it is taken for neither a flag nor a command on
   * PATH.
   */
  private String path(String name) {
    return Path.of(".").resolve(folder).resolve(name).toString();
  }

  private static Map<String, String> cargoProject(String main) {
    return Map.of("Cargo.toml", "project.toml", "src/ttfuzz.rs", "ttfuzz.rs", "src/main.rs", main);
  }

  private static Map<String, String> asTheyAre(String... names) {
    return Stream.of(names).collect(Collectors.toMap(name -> name, name -> name));
  }

  private static String usualName(String language) {
    String name = language.toLowerCase(Locale.ROOT);
    return Map.of(
            "cpp",
            "c++",
            "py",
            "python",
            "js",
            "javascript",
            "node",
            "javascript",
            "rs",
            "rust",
            "golang",
            "go",
            "csharp",
            "c#",
            "cs",
            "c#")
        .getOrDefault(name, name);
  }

  private static String line(String... words) {
    return Shell.HERE.line(words);
  }

  /** Returns a command that ttfuzz itself is to split. */
  private static String command(String... words) {
    return ShellWords.toCommand(List.of(words));
  }

  private static String ttfuzz(String... words) {
    return Invocation.line(List.of(words));
  }
}
