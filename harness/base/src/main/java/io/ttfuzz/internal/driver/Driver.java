package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Takes the failures of one search to findings, for every command and assertion. It shrinks a
 * failure, confirms that the small case really fails, and has its kind name it. All of that comes
 * out of one {@link Budget}.
 */
public final class Driver<C, F extends Failure> implements AutoCloseable {
  /** A failure that comes half of the time then passes for a steady one in few findings of 100. */
  private static final int RUNS_TO_CONFIRM = 4;

  /** Where runs are cheap, so many also catch out most failures that come nine times in ten. */
  private static final int CHEAP_RUNS_TO_CONFIRM = 20;

  /** The experiments that name a bug have fixed numbers of runs, which add up to less. */
  private static final int RUNS_TO_NAME = 50_000;

  /** A second shrink pays several runs for each candidate. */
  private static final int MOST_CAREFUL_TRIALS = 2000;

  /** A shrink may take one part in so many of the time that is left. */
  private static final int PARTS_FOR_SHRINKING = 3;

  /** A case that was read. Every driver of its kind can run it. */
  public record Loaded(Object source, boolean mayBeFlaky) {}

  private record Confirmed<F>(F failure, Repeat repeat) {}

  private final Tester<C, F> tester;
  private final LongSupplier clock;

  /** Takes over a search. The clock gives nanoseconds. */
  public Driver(Tester<C, F> tester, LongSupplier clock) {
    this.tester = tester;
    this.clock = clock;
  }

  /** A built-in search is never slow, so its findings need not depend on the machine's load. */
  public static <C, F extends Failure> Driver<C, F> of(Tester<C, F> tester) {
    return new Driver<>(tester, tester.subject().builtIn() ? () -> 0 : System::nanoTime);
  }

  public Tester<C, F> tester() {
    return tester;
  }

  public Subject subject() {
    return tester.subject();
  }

  /** What is built in does the same every time. That includes a recording, which may be huge. */
  public Loaded read(Path file, Consumer<String> notes) {
    return new Loaded(tester.read(file, notes), !subject().builtIn() && FlakyMark.isOn(file));
  }

  public Loaded reread(Path file, String token, boolean mayBeFlaky) {
    return new Loaded(tester.reread(file, token), mayBeFlaky);
  }

  /** Runs a case. One that may be flaky runs until it fails, as far as a budget allows. */
  @SuppressWarnings("unchecked") // A case is only given to the drivers of its kind.
  public Outcome<F> run(Loaded loaded, Watcher watcher) {
    Budget budget =
        new Budget(loaded.mayBeFlaky() ? FlakyMark.RUNS_TO_PASS - 1 : 0, clock, watcher);
    Outcome<F> outcome;
    do {
      outcome = tester.run((C) loaded.source());
    } while (outcome.failures().isEmpty() && outcome.whyNotJudged().isEmpty() && budget.allows(1));
    return outcome;
  }

  /** Shrinks, confirms and names a failure. */
  public Finding minimize(Failure seen, Watcher watcher) {
    F original = own(seen);
    Budget budget = budget(original, watcher);
    F small = shrink(original, Trials.Rule.ONCE, budget);
    Confirmed<F> result = confirm(small, budget);
    if (result.repeat() == Repeat.FLAKY) {
      result = afterPass(original, small, budget);
    }
    return investigator(seen).explain(result.failure(), result.repeat(), budget);
  }

  /** Confirms and names a failure whose case is to stay as it is. */
  public Finding examine(Failure seen, Watcher watcher) {
    Budget budget = budget(own(seen), watcher);
    return investigator(seen).explain(own(seen), confirm(own(seen), budget).repeat(), budget);
  }

  /** Names a failure of a case that was confirmed earlier. */
  public Finding explain(Failure seen, Repeat repeat, Watcher watcher) {
    return investigator(seen).explain(own(seen), repeat, budget(own(seen), watcher));
  }

  /** Returns what a failure seems to come to: its cause, and a size that shrinking will reach. */
  public Finding guess(Failure seen, Watcher watcher) {
    Budget budget = budget(own(seen), watcher);
    F rough = seen.endsProcess() ? own(seen) : shrink(own(seen), Trials.Rule.ROUGH, budget);
    return investigator(seen).explain(rough, Repeat.UNCONFIRMED, budget);
  }

  public Optional<String> namedCause(Failure seen, Watcher watcher) {
    return investigator(seen).namedCause(own(seen), budget(own(seen), watcher));
  }

  @Override
  public void close() {
    tester.close();
  }

  /** The quick trials may have been misled by chance, or by what the search kept between them. */
  private Confirmed<F> afterPass(F original, F passed, Budget budget) {
    Confirmed<F> whole =
        passed.text().equals(original.text())
            ? new Confirmed<>(original, Repeat.FLAKY)
            : confirm(original, budget);
    if (whole.repeat() == Repeat.STEADY) {
      Confirmed<F> careful =
          confirm(
              shrink(original, tester.forgets() ? Trials.Rule.ALWAYS : Trials.Rule.AFRESH, budget),
              budget);
      return careful.repeat() == Repeat.STEADY ? careful : whole;
    }
    return whole.repeat() == Repeat.FLAKY && !original.endsProcess()
        ? new Confirmed<>(shrink(original, Trials.Rule.OFTEN, budget), Repeat.FLAKY)
        : whole;
  }

  private F shrink(F failure, Trials.Rule rule, Budget budget) {
    int most = investigator(failure).mostTrials(failure);
    boolean isFirst = rule == Trials.Rule.ONCE || rule == Trials.Rule.ROUGH;
    Budget part =
        budget.part(isFirst ? most : Math.min(most, MOST_CAREFUL_TRIALS), PARTS_FOR_SHRINKING);
    return investigator(failure).shrink(failure, new Trials<>(tester, rule, part));
  }

  /** Runs a failure's case again, from a new process on, and returns the latest failure. */
  private Confirmed<F> confirm(F failure, Budget budget) {
    // Each run of a hang takes the whole timeout.
    boolean isOnceEnough = subject().builtIn() || failure.signature().kind() == FailureKind.TIMEOUT;
    int least = isOnceEnough ? 1 : RUNS_TO_CONFIRM;
    boolean isCheap = !isOnceEnough && tester.forgets() && !failure.endsProcess();
    List<F> seen = new ArrayList<>(List.of(failure));
    Repeat repeat =
        budget.repeat(
            least,
            isCheap ? CHEAP_RUNS_TO_CONFIRM : least,
            () -> {
              if (seen.size() == 1 || !tester.forgets()) {
                tester.restart();
              }
              return investigator(failure).rerun(failure).map(seen::add).isPresent();
            });
    return new Confirmed<>(repeat == Repeat.STEADY ? seen.get(seen.size() - 1) : failure, repeat);
  }

  private Budget budget(F failure, Watcher watcher) {
    return new Budget(
        (long) investigator(failure).mostTrials(failure) + RUNS_TO_NAME,
        investigator(failure).mostTime(failure),
        clock,
        watcher);
  }

  @SuppressWarnings("unchecked") // It is only given that failure, and those that it returns.
  private Investigator<F> investigator(Failure failure) {
    return (Investigator<F>) tester.investigator(own(failure));
  }

  @SuppressWarnings("unchecked") // A failure is only given to the driver of its search.
  private F own(Failure failure) {
    return (F) failure;
  }
}
