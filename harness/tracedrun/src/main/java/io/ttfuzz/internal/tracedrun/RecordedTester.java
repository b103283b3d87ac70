package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.tracedrun.report.TraceReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges traces that were recorded. They need no search, and so cannot change. */
public final class RecordedTester implements Tester<Path, Failure>, Investigator<Failure> {
  public static final String EXTENSION = ".trace";

  private static final Subject SUBJECT =
      new Subject("trace", Promise.WITNESS, true, EXTENSION, List.of());

  private final Subject subject;
  private RecordedEngine latest = RecordedEngine.of(lines -> {});
  private List<Failure> found = List.of();

  public RecordedTester(@Nullable Promise promise) {
    subject = SUBJECT.with(null, promise, Subject.CALL_TIMEOUT);
  }

  public static boolean isTrace(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.trace(\\.gz)?")
        && !Files.isDirectory(file);
  }

  @Override
  public Subject subject() {
    return subject;
  }

  @Override
  public Path read(Path file, Consumer<String> notes) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": a trace is read twice, so it must be a plain file");
    }
    return file;
  }

  @Override
  public Outcome<Failure> run(Path file) {
    latest = RecordedEngine.of(file);
    TraceVerdict verdict = latest.judge();
    if (!verdict.isTraced()) {
      throw new BadInputException(
          file
              + ": it has no line with 'ttf enter', so it is no trace. If it is in UTF-16, save it as UTF-8");
    }
    found = verdict.failures();
    Tally tally = new Tally();
    verdict.countIn(tally);
    String text = found.isEmpty() ? "# No node of this trace is wrong.\n" : found.get(0).text();
    return new Outcome<>(
        found,
        List.of(
            new Outcome.Call(
                verdict.whyUnjudged().orElse(null), () -> new Outcome.Description("", Map.of()))),
        tally,
        List.of(),
        earlier -> Optional.empty(),
        () ->
            new Outcome.Drawing(
                text,
                new RecordedEngine.Nodes(text, verdict.judgement().count(Judgement.NODES)).size(),
                TraceReport.EMPTY));
  }

  @Override
  public List<Failure> fuzz(String token, Tally tally) {
    throw new BadInputException("a recorded trace has no token");
  }

  @Override
  public Investigator<Failure> investigator(Failure failure) {
    return this;
  }

  @Override
  public Optional<Failure> rerun(Failure failure) {
    return Optional.of(failure);
  }

  @Override
  public void restart() {}

  @Override
  public int mostTrials(Failure failure) {
    return 0;
  }

  @Override
  public Failure shrink(Failure failure, Trials<Failure> trials) {
    return failure;
  }

  @Override
  public Finding explain(Failure failure, Repeat repeat, Budget budget) {
    Finding finding = latest.explain(failure);
    List<Failure> others = found.stream().filter(other -> !other.isLike(failure)).toList();
    return others.isEmpty()
        ? finding
        : new Finding(
            failure,
            repeat,
            finding.cause(),
            finding
                .wording()
                .and(
                    "The trace also shows "
                        + Text.list(others.stream().map(RecordedTester::withPlace).toList())
                        + "."),
            finding.size(),
            finding.blame(),
            Map.of(
                "otherCauses",
                others.stream().map(Failure::variety).toList(),
                "otherPlaces",
                others.stream().map(other -> other.culprit().place()).toList()),
            finding.renderer());
  }

  @Override
  public void close() {}

  private static String withPlace(Failure failure) {
    return failure.variety()
        + (failure.culprit().place().isEmpty() ? "" : " at " + failure.culprit().place());
  }
}
