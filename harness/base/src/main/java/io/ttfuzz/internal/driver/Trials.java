package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Decides for a kind's shrinker whether a candidate still fails, and when it is time to stop. */
public final class Trials<F extends Failure> {
  /**
   * What a candidate costs on top of its one run, if it needs a new process or waits out a hang.
   */
  private static final int COST_OF_PROCESS = 9;

  private static final int COST_OF_HANG = 99;

  /** How surely a candidate must fail. */
  enum Rule {
    /** Once, and single edits will do. */
    ROUGH(1, 0),
    ONCE(1, 0),
    /** Once in a new process, for a search that keeps its table from case to case. */
    AFRESH(1, 0),
    /** For a search that goes by chance, as when it shuffles its moves, but need not. */
    ALWAYS(8, 0),
    /** A wrong answer is wrong however seldom it comes, so it is still worth a small case. */
    OFTEN(4, 3);

    private final int failures;

    /** How many passes each failure, and the start, excuses. */
    private final int passesEach;

    Rule(int failures, int passesEach) {
      this.failures = failures;
      this.passesEach = passesEach;
    }
  }

  private final Tester<?, ?> tester;
  private final Rule rule;
  private final Budget budget;

  Trials(Tester<?, ?> tester, Rule rule, Budget budget) {
    this.tester = tester;
    this.rule = rule;
    this.budget = budget;
  }

  /**
   * Returns a candidate's failure, if it comes surely enough.
   *
   * @param run runs the candidate once, and returns its failure if that is like the original's
   */
  public Optional<F> attempt(Supplier<Optional<F>> run) {
    if (!budget.allows(rule == Rule.AFRESH ? 1 + COST_OF_PROCESS : 1)) {
      return Optional.empty();
    }
    if (rule == Rule.AFRESH) {
      tester.restart();
    }
    List<F> failures = new ArrayList<>();
    int passes = 0;
    do {
      Optional<F> failure = run.get();
      failure.filter(Failure::endsProcess).ifPresent(this::payForEnd);
      failure.ifPresent(failures::add);
      passes += failure.isEmpty() ? 1 : 0;
      if (failures.size() == rule.failures) {
        // A case ends with its first failing call, and the longest holds the others.
        return failures.stream().max(Comparator.comparing(each -> each.size().steps()));
      }
    } while (passes <= (failures.size() + 1) * rule.passesEach && !budget.isOver());
    return Optional.empty();
  }

  /** Tells whether only the cause and a size to beat are wanted, at a fraction of the cost. */
  public boolean isRough() {
    return rule == Rule.ROUGH;
  }

  public Budget budget() {
    return budget;
  }

  public Watcher watcher() {
    return budget.watcher();
  }

  private void payForEnd(Failure failure) {
    budget.spend(
        failure.signature().kind() == FailureKind.TIMEOUT ? COST_OF_HANG : COST_OF_PROCESS);
  }
}
