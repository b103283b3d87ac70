package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.core.Status;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Print a script that completes commands and flags in bash and zsh.",
    footer = "  source <(ttfuzz completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.out().print(AutoComplete.bash("ttfuzz", Main.commandLine(console)));
    return Console.exitCode(Status.PASSED);
  }
}
