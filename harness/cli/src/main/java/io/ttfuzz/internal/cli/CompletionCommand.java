package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.core.Status;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Print a script that completes commands and flags in bash and zsh.",
    footer = "  source <(ttfuzz completion)")
final class CompletionCommand implements Subcommand {

  @Override
  public int run(Console console) {
    console.out().print(AutoComplete.bash("ttfuzz", Main.commandLine()));
    return Console.exitCode(Status.PASSED);
  }
}
