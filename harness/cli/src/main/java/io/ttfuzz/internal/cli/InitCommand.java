package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write the kit for a language, and a working example to start from.",
    footer = {
      "  ttfuzz init tutorial --out tutorial",
      "  ttfuzz init c --trace",
      "  ttfuzz init c",
      "  ttfuzz init python --game --out my-adapter"
    })
final class InitCommand implements Subcommand {

  @Parameters(
      index = "0",
      paramLabel = "LANGUAGE",
      description =
          "c, c++, python, java, javascript or rust. With --trace also go or c#. Or tutorial, for a traced chess engine with a bug.")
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

  @Override
  public int run(Console console) {
    if (trace && ownGame) {
      throw new BadInputException("give either --trace or --game; to have both, run init twice");
    }
    Kits kits = new Kits(folder);
    Kits.Kit kit =
        isTutorial()
            ? kits.tutorial()
            : trace ? kits.trace(language) : kits.adapter(language, ownGame);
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
                    + ". "
                    + nextStep()));
    kit.commands().forEach(line -> console.out().println("  " + Text.printable(line)));
    return Console.exitCode(Status.PASSED);
  }

  private boolean isTutorial() {
    return language.equalsIgnoreCase("tutorial") && !ownGame;
  }

  private String nextStep() {
    if (isTutorial()) {
      return "Build the engine, and let ttfuzz find its bug:";
    }
    return trace
        ? "Try the example, then wrap your own search in the same way:"
        : "Try the adapter, then put your " + (ownGame ? "game" : "search") + " in it:";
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

    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Files.createDirectories(requireNonNull(file.getKey().toAbsolutePath().getParent()));
      Files.write(file.getKey(), file.getValue());
    }
  }
}
