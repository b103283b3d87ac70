package io.ttfuzz.internal.driver;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/**
 * A search whose runs fail or pass as a script says, on a clock that only its runs move. A case is
 * a number, and its smaller cases are the numbers below it.
 */
final class ScriptedSearch
    implements Tester<Integer, ScriptedSearch.Wrong>, Investigator<ScriptedSearch.Wrong> {
  record Wrong(int number, FailureKind kind, int run) implements Failure {
    @Override
    public Signature signature() {
      return new Signature(kind, Verdict.UNSOUND);
    }

    @Override
    public String text() {
      return Integer.toString(number);
    }

    @Override
    public CaseSize size() {
      return new CaseSize(1, number, 0, "");
    }
  }

  /** Each run as its case, with a minus if it passed, and each new process as a slash. */
  final List<String> log = new ArrayList<>();

  /** Tells whether a case fails, by how many runs it has had before. */
  BiPredicate<Integer, Integer> fails = (number, earlier) -> number > 0;

  FailureKind kind = FailureKind.VALUE;
  boolean builtIn;
  boolean forgets = true;
  int mostTrials = 10_000;
  long millisPerRun;
  long millis = 5_000;

  /** How many runs the naming got, and whether the shrinking was rough. */
  int runsToName;

  boolean wasRough;
  boolean isClosed;

  private final Map<Integer, Integer> runs = new HashMap<>();

  Driver<Integer, Wrong> driver() {
    return new Driver<>(this, () -> TimeUnit.MILLISECONDS.toNanos(millis));
  }

  Wrong failure(int number) {
    return new Wrong(number, kind, 0);
  }

  /** Returns the log with each stretch of equal runs as "case x times". */
  String story() {
    List<String> parts = new ArrayList<>();
    for (int from = 0, to = 0; from < log.size(); from = to) {
      while (to < log.size() && log.get(to).equals(log.get(from))) {
        to++;
      }
      parts.add(log.get(from) + (to - from > 1 ? "x" + (to - from) : ""));
    }
    return String.join(" ", parts);
  }

  @Override
  public Subject subject() {
    return new Subject("mine", Promise.WITNESS, builtIn, ".number", List.of());
  }

  @Override
  public Integer read(Path file, Consumer<String> notes) {
    return Integer.valueOf(TextFile.read(file).replaceAll("(?m)^#.*", "").strip());
  }

  @Override
  public Outcome<Wrong> run(Integer number) {
    Outcome.Call call = new Outcome.Call(number < 0 ? "it is negative" : null, null);
    return new Outcome<>(
        once(number).stream().toList(), List.of(call), new Tally(), List.of(), null, null);
  }

  @Override
  public List<Wrong> fuzz(String token, Tally tally) {
    return run(Integer.valueOf(token)).failures();
  }

  @Override
  public Investigator<Wrong> investigator(Wrong failure) {
    return this;
  }

  @Override
  public Optional<Wrong> rerun(Wrong failure) {
    return once(failure.number());
  }

  @Override
  public void restart() {
    log.add("/");
  }

  @Override
  public boolean forgets() {
    return forgets;
  }

  @Override
  public int mostTrials(Wrong failure) {
    return mostTrials;
  }

  @Override
  public Wrong shrink(Wrong failure, Trials<Wrong> trials) {
    wasRough = trials.isRough();
    Wrong best = failure;
    for (Optional<Wrong> next = Optional.of(failure); next.isPresent(); ) {
      best = next.get();
      trials.watcher().reached(best);
      int candidate = best.number() - 1;
      next = trials.budget().isOver() ? Optional.empty() : trials.attempt(() -> once(candidate));
    }
    return best;
  }

  @Override
  public Finding explain(Wrong failure, Repeat repeat, Budget budget) {
    for (; budget.allows(1); runsToName++) {
      millis += millisPerRun;
    }
    return new Finding(
        failure,
        repeat,
        "bug",
        Wording.of("It is wrong."),
        failure.size(),
        Finding.BlamedStore.NONE,
        Map.of(),
        model -> Map.of());
  }

  @Override
  public Optional<String> namedCause(Wrong failure, Budget budget) {
    return Optional.of("bug").filter(any -> budget.allows(1));
  }

  @Override
  public void close() {
    isClosed = true;
  }

  private Optional<Wrong> once(int number) {
    millis += millisPerRun;
    int run = runs.merge(number, 1, Integer::sum);
    boolean isFailure = fails.test(number, run - 1);
    log.add(number + (isFailure ? "" : "-"));
    return isFailure ? Optional.of(new Wrong(number, kind, run)) : Optional.empty();
  }
}
