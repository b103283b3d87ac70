package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.campaign.plan.Drivers;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.CaseFolders;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.RecordedTester;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run case files through the searches (default: ttw,ttm), and judge every call. A .trace file needs no search.",
    footer = {
      "  ttfuzz check search.trace",
      "  ttfuzz check game.log --uci ./my-chess-engine",
      "  ttfuzz check ttfuzz-out/findings --engine ./adapter"
    })
final class CheckCommand implements Subcommand {

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Case files, or folders to search for them.")
  List<Path> paths = new ArrayList<>();

  @Mixin final SearchOptions searches = new SearchOptions();

  @Option(names = "--json", description = "Print a line of JSON for each file and search.")
  boolean json;

  private final Tally seen = new Tally();

  @Override
  public int run(Console console) {
    Targets targets = searches.targets();
    List<Path> files =
        paths.stream()
            .flatMap(path -> CaseFolders.under(path, targets.extensions()).stream())
            .toList();
    try (Drivers drivers = new Drivers()) {
      if (!files.stream().allMatch(RecordedTester::isTrace)) {
        drivers.start(targets);
      }
      drivers.warnings().forEach(warning -> console.err().println("warning: " + warning));
      List<Status> statuses =
          files.stream().flatMap(file -> check(console, file, drivers).stream()).toList();
      int refused = files.size() - statuses.size();
      if (!json && (files.size() > 1 || Files.isDirectory(paths.get(0)))) {
        console.out().println(closing(statuses, refused));
      }
      if (!json && !statuses.contains(Status.FAILED)) {
        Kinds.nextStep(seen.counts).ifPresent(step -> console.out().println("Next: " + step));
      }
      return refused > 0 ? Console.BAD_INPUT : Console.exitCode(Collections.max(statuses));
    }
  }

  private static String closing(List<Status> statuses, int refused) {
    int passed = Collections.frequency(statuses, Status.PASSED);
    int unjudged = Collections.frequency(statuses, Status.NOT_JUDGED);
    int files = statuses.size() + refused;
    return "\nChecked "
        + Text.count(files, "file")
        + (passed == files
            ? ": no promise was broken."
            : Text.format(
                    ": %,d passed, %,d broke a promise",
                    passed, Collections.frequency(statuses, Status.FAILED))
                + (unjudged == 0 ? "" : Text.format(", %,d not judged", unjudged))
                + (refused == 0 ? "." : Text.format(", %,d could not be checked.", refused)));
  }

  /** Returns nothing for a bad file, which does not keep the others from being checked. */
  private Optional<Status> check(Console console, Path file, Drivers drivers) {
    try {
      searches.requirePlayerOf(file.toString());
      List<Driver<?, ?>> players =
          RecordedTester.isTrace(file) ? List.of(searches.single(file)) : drivers.of(file);
      Driver.Loaded loaded = players.get(0).read(file, console::error);
      List<Status> statuses =
          players.stream()
              .flatMap(driver -> check(console, file, driver, loaded).stream())
              .toList();
      return statuses.size() < players.size()
          ? Optional.empty()
          : Optional.of(Collections.max(statuses));
    } catch (BadInputException e) {
      console.error(e instanceof LimitException ? file + ": " + e.getMessage() : e.getMessage());
      return Optional.empty();
    }
  }

  private Optional<Status> check(
      Console console, Path file, Driver<?, ?> driver, Driver.Loaded loaded) {
    String name = driver.subject().name();
    try {
      Checked checked = Checked.of(file, driver, loaded);
      checked
          .outcome()
          .notes()
          .forEach(note -> console.error(file + ": note: " + name + " " + note));
      console.out().print(json ? checked.json() : checked.text());
      console.out().flush();
      seen.add(checked.outcome().counts());
      return Optional.of(checked.status());
    } catch (LimitException e) {
      console.error(file + ": " + name + ": " + e.getMessage());
      return Optional.empty();
    }
  }
}
