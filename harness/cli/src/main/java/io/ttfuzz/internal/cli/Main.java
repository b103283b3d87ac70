package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.store.RunRecord;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code ttfuzz} command. */
@Command(
    name = "ttfuzz",
    description =
        "Finds bugs in game-tree searches that use a transposition table. Add a few lines to your search, and it checks every store and cutoff, and names the faulty line.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    versionProvider = Main.Version.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttfuzz init tutorial --out tutorial   a traced chess engine with a bug",
      "  ttfuzz init c --trace                 the lines for your own search",
      "  ttfuzz fuzz --uci ./my-engine         check a chess engine's table",
      "  ttfuzz init python --game             an adapter for another game",
      "  ttfuzz fuzz                           two published searches, generated games",
      "",
      "New here? Start with docs/tutorial-trace.md.",
      "",
      "Exit status: 0 passed; 1 a search failed; 2 bad input, or nothing could be",
      "judged; 3 ttfuzz itself failed."
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (arguments.length > 0 && Set.of("fuzz", "replay", "report").contains(arguments[0])) {
      Preload.start(Stream.of(arguments).noneMatch(word -> word.matches("--(game|uci)(=.*)?")));
    }
    Console.runAndExit(commandLine(arguments), arguments);
  }

  /** Builds only the command that is asked for, since picocli is slow to reflect on the rest. */
  static CommandLine commandLine(String... arguments) {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("init", InitCommand::new);
    commands.put("fuzz", FuzzCommand::new);
    commands.put("replay", ReplayCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("shrink", ShrinkCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("collect", CollectCommand::new);
    commands.put("annotate", AnnotateCommand::new);
    commands.put("list", ListCommand::new);
    commands.put("completion", CompletionCommand::new);
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = new CommandLine(new Main());
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    return line;
  }

  /** Supplies {@code --version}. */
  public static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"ttfuzz " + RunRecord.ttfuzzVersion()};
    }
  }
}
