package io.ttfuzz.internal.traces;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.Exhibit;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.name.Naming;
import io.ttfuzz.internal.trace.read.TraceFile;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.rule.Checker;
import io.ttfuzz.internal.traces.report.TraceReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges traces that were recorded. They need no search, and so cannot change. */
public final class TraceFileTester implements Tester<Path, TraceFileTester.Recorded> {
  public static final String EXTENSION = ".trace";

  private static final Subject SUBJECT =
      new Subject("trace", Promise.WITNESS, true, EXTENSION, List.of());

  /**
   * A failure whose case is the part of the trace that shows it. {@code others} are the causes
   * beside its own.
   */
  public record Recorded(Exhibit exhibit, List<String> others) implements TraceFailure {
    @Override
    public String text() {
      return exhibit.trace();
    }

    @Override
    public CaseSize size() {
      return sizeOf(text().lines().filter(line -> line.startsWith("ttf enter")).count());
    }
  }

  private final Subject subject;

  public TraceFileTester(@Nullable Promise promise) {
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
  public Outcome<Recorded> run(Path file) {
    Judgement judgement = judge(file);
    long nodes = judgement.count(Judgement.NODES);
    if (nodes == 0) {
      throw new BadInputException(file + ": it has no line with 'ttf enter', so it is no trace");
    }
    Tally tally = new Tally();
    TraceCounts.add(judgement, tally);
    List<String> causes =
        judgement.exhibits().stream().map(exhibit -> Text.label(exhibit.cause())).toList();
    List<Recorded> failures =
        judgement.exhibits().stream()
            .map(
                exhibit ->
                    new Recorded(
                        exhibit,
                        causes.stream()
                            .filter(cause -> !cause.equals(Text.label(exhibit.cause())))
                            .toList()))
            .toList();
    String unjudged =
        failures.isEmpty() ? TraceCounts.whyUnjudged(judgement.counts()).orElse(null) : null;
    return new Outcome<>(
        failures,
        List.of(new Outcome.Call(unjudged, () -> new Outcome.Description("", Map.of()))),
        tally,
        List.of(),
        earlier -> Optional.empty(),
        () ->
            new Outcome.Drawing(
                failures.isEmpty() ? "# No node of this trace is wrong.\n" : failures.get(0).text(),
                sizeOf(nodes),
                new TraceReport(null, place -> "", false)));
  }

  @Override
  public List<Recorded> fuzz(String token, Tally tally) {
    throw new BadInputException("a recorded trace has no token");
  }

  @Override
  public Optional<Recorded> rerun(Recorded failure) {
    return Optional.of(failure);
  }

  @Override
  public void restart() {}

  @Override
  public int mostTrials(Recorded failure) {
    return 0;
  }

  @Override
  public Recorded shrink(Recorded failure, Trials<Recorded> trials) {
    return failure;
  }

  @Override
  public Finding explain(Recorded failure, Repeat repeat, Budget budget) {
    Finding finding =
        failure.explained(repeat, place -> Text.format("line %,d", place.line()), false);
    return failure.others().isEmpty()
        ? finding
        : new Finding(
            failure,
            repeat,
            finding.cause(),
            finding.wording().and("The trace also shows " + Text.list(failure.others()) + "."),
            finding.size(),
            finding.blame(),
            Map.of("otherCauses", failure.others()),
            finding.renderer());
  }

  @Override
  public void close() {}

  private static Judgement judge(Path file) {
    String name = file.toString();
    Checker checker = new Checker(LiveTrace.NOTATION, LiveTrace.MOST_BYTES);
    TraceReader reader = new TraceReader(name, checker);
    TraceFile.read(file, name, reader);
    if (checker.looksLikeExcerpt()) {
      checker = Checker.forExcerpt(LiveTrace.NOTATION, LiveTrace.MOST_BYTES);
      TraceFile.read(file, name, new TraceReader(name, checker));
    }
    return Naming.of(
        checker.take(),
        reader.sawNow(),
        LiveTrace.NOTATION,
        listener -> TraceFile.read(file, name, new TraceReader(name, listener)),
        Naming.Beyond.NOTHING);
  }

  private static CaseSize sizeOf(long nodes) {
    return new CaseSize((int) nodes, 1, 0, Text.count(nodes, "node"));
  }
}
