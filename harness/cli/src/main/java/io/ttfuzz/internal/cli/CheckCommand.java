package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.diagnose.Diagnostician;
import io.ttfuzz.internal.explain.Sentences;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.run.CaseFiles;
import io.ttfuzz.internal.run.Examiner;
import io.ttfuzz.internal.run.Fitting;
import io.ttfuzz.internal.run.Subject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run case files through the searches (default: ttw,ttm), and judge every call.",
    footer = {
      "  ttfuzz check testdata/paper/figure3c.case",
      "  ttfuzz check ttfuzz-out/findings --engine 'python3 engine.py'"
    })
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Case files, or folders to search for them.")
  List<Path> paths = new ArrayList<>();

  @Mixin final SearchOptions searches = new SearchOptions();

  @Option(names = "--json", description = "Print a line of JSON for each file and search.")
  boolean json;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Subject> subjects = searches.subjects();
    List<Path> files = paths.stream().flatMap(path -> CaseFiles.under(path).stream()).toList();
    Map<Subject, Examiner> examiners = new LinkedHashMap<>();
    try {
      subjects.forEach(subject -> examiners.put(subject, Examiner.of(subject)));
      List<Integer> statuses = files.stream().map(file -> check(file, examiners)).toList();
      if (!json && (files.size() > 1 || Files.isDirectory(paths.get(0)))) {
        console.out().println(closing(statuses));
      }
      return Collections.max(statuses);
    } finally {
      examiners.values().forEach(Examiner::close);
    }
  }

  private static String closing(List<Integer> statuses) {
    int broken = Collections.frequency(statuses, Console.BROKEN);
    int refused = Collections.frequency(statuses, Console.BAD_INPUT);
    return "\nChecked "
        + Text.count(statuses.size(), "file")
        + (broken == 0 && refused == 0
            ? ": no promise was broken."
            : Text.format(
                    ": %,d passed, %,d broke a promise", statuses.size() - broken - refused, broken)
                + (refused == 0 ? "." : Text.format(", %,d could not be checked.", refused)));
  }

  /** One bad file does not keep the others from being checked. */
  private int check(Path file, Map<Subject, Examiner> examiners) {
    int status = Console.KEPT;
    try {
      Case source = CaseFiles.read(file, console::error);
      Oracle oracle = Oracle.of(source.game());
      for (Map.Entry<Subject, Examiner> each : examiners.entrySet()) {
        status = Math.max(status, check(file, source, oracle, each.getKey(), each.getValue()));
      }
      return status;
    } catch (BadInputException e) {
      console.error(e instanceof LimitException ? file + ": " + e.getMessage() : e.getMessage());
      return Console.BAD_INPUT;
    }
  }

  private int check(Path file, Case written, Oracle shared, Subject subject, Examiner examiner) {
    try {
      Fitting fitting = examiner.fitting(written);
      Case source = fitting.numbered();
      Oracle oracle = source.game() == written.game() ? shared : Oracle.of(source.game());
      fitting
          .notes()
          .forEach(note -> console.error(file + ": note: " + subject.name() + " " + note));
      Examiner.Outcome outcome = examiner.outcome(source);
      CheckResult result = new CheckResult(file, subject, source, outcome, oracle);
      if (examiner.skipsStepsOf(source)) {
        console.error(
            file
                + ": note: "
                + subject.name()
                + " runs without the file's changes to the table, since "
                + (examiner.player().traits().ownsTable()
                    ? "it has its own"
                    : "it promises the reference value"));
      }
      Failure failure = outcome.failure();
      console.out().print(json ? result.json() : result.text());
      if (failure != null && !json) {
        console
            .out()
            .print(
                Sentences.asText(
                        new Diagnostician(examiner).diagnose(examiner.explain(source, failure)))
                    .indent(2));
      }
      console.out().flush();
      return result.keepsPromise() ? Console.KEPT : Console.BROKEN;
    } catch (LimitException e) {
      console.error(file + ": " + subject.name() + ": " + e.getMessage());
      return Console.BAD_INPUT;
    }
  }
}
