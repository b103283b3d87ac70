package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.store.Json;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.Text;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one search did with one file, as {@code check} prints it.
 *
 * @param finding what became of its first failure, if it has one
 */
record Checked(String file, Subject subject, Outcome<?> outcome, @Nullable Finding finding) {
  static Checked of(Path file, Driver<?, ?> driver, Driver.Loaded loaded) {
    Outcome<?> outcome = driver.run(loaded, Watcher.PATIENT);
    return new Checked(
        file.toString(),
        driver.subject(),
        outcome,
        outcome.failures().isEmpty()
            ? null
            : driver.examine(outcome.failures().get(0), Watcher.PATIENT));
  }

  Status status() {
    return outcome.under(subject.promise());
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            Text.format("%s: %s (%s): %s\n", file, subject.name(), heldTo(), standing()));
    doubt().ifPresent(example -> text.append("  ").append(example).append('\n'));
    coverage()
        .ifPresent(
            known -> {
              text.append("  ")
                  .append(SearchSummary.inWords(outcome.counts().counts, coverage()))
                  .append('\n');
              text.append(
                  known.level() == Coverage.Level.ENOUGH ? "  " + known.meaning() + "\n" : "");
              known
                  .warnings()
                  .forEach(warning -> text.append("  warning: ").append(warning).append('\n'));
            });
    for (Outcome.Call call : described()) {
      text.append("  ")
          .append(call.description().get().line())
          .append(call.unjudged() == null ? "\n" : "; not judged, since " + call.unjudged() + "\n");
    }
    return Text.printable(text + (finding == null ? "" : finding.wording().text().indent(2)));
  }

  String json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", Summary.FORMAT);
    json.put("file", file);
    json.put("search", subject.name());
    json.put("outcome", Text.label(status()));
    outcome.whyNotJudged().ifPresent(reason -> json.put("notJudged", reason));
    doubt().ifPresent(example -> json.put("example", example));
    json.put("calls", described().stream().map(Checked::fields).toList());
    coverage()
        .ifPresent(
            known -> {
              json.put("counts", outcome.counts().counts);
              json.put("leniencies", outcome.counts().leniencies);
              json.put("shares", known.shares());
              json.put("warnings", known.warnings());
            });
    if (finding != null) {
      Map<String, Object> failure = new LinkedHashMap<>();
      failure.put("kind", Text.label(finding.failure().signature().kind()));
      failure.put("verdict", Text.label(finding.failure().signature().verdict()));
      failure.put("expected", status() == Status.PASSED);
      failure.putAll(finding.fields());
      failure.put("cause", finding.cause());
      failure.put("phase", finding.failure().culprit().phase());
      failure.put("place", finding.failure().culprit().place());
      failure.put("flaky", finding.repeat() == Repeat.FLAKY);
      failure.put("unconfirmed", finding.repeat() == Repeat.UNCONFIRMED);
      json.put("failure", failure);
    }
    return Json.line(json) + "\n";
  }

  private String heldTo() {
    String promise = Text.label(subject.promise());
    return coverage()
        .filter(known -> !known.columns().isEmpty() && subject.promise() != Promise.NONE)
        .map(any -> "traced")
        .orElse("promise " + promise);
  }

  /** Returns where it shows what keeps the file from being judged. */
  private Optional<String> doubt() {
    return Optional.ofNullable(outcome.counts().doubt)
        .map(DoubtedCase::example)
        .filter(example -> !example.isEmpty());
  }

  private Optional<Coverage> coverage() {
    return Kinds.coverage(outcome.counts().counts, outcome.counts().examples);
  }

  /** A recorded trace is judged as a whole, and has no calls to list. */
  private List<Outcome.Call> described() {
    return outcome.calls().stream()
        .filter(call -> !call.description().get().line().isEmpty())
        .toList();
  }

  private static Map<String, Object> fields(Outcome.Call call) {
    Map<String, Object> fields = new LinkedHashMap<>(call.description().get().fields());
    if (call.unjudged() != null) {
      fields.put("notJudged", call.unjudged());
    }
    return fields;
  }

  private String standing() {
    if (finding != null) {
      return finding.failure().signature()
          + (status() == Status.FAILED ? ", BREAKS ITS PROMISE" : ", expected");
    }
    int unjudged = outcome.unjudged().size();
    return outcome
        .whyNotJudged()
        .map(reason -> "not judged, since " + reason)
        .orElse(
            unjudged == 0
                ? "passes"
                : Text.format(
                    "passes, but %,d of %,d calls could not be judged",
                    unjudged, outcome.calls().size()));
  }
}
