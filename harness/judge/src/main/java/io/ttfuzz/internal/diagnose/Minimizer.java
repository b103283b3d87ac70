package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.core.Confirmation;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.shrink.Budget;
import io.ttfuzz.internal.shrink.Goal;
import io.ttfuzz.internal.shrink.Shrinker;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Shrinks a failure, and makes sure that what it reports really fails. */
public final class Minimizer {
  /** The budget where each candidate is dear: a round trip to a process, a crash or a hang. */
  private static final long SLOW_WORK = 80_000;

  private static final Duration SLOW_TIME = Duration.ofSeconds(12);
  private static final Duration SHORTEST_TIMEOUT = Duration.ofMillis(150);

  private static final int MOST_NODES_REMEMBERED = 32;

  private final Examiner examiner;
  private final Diagnosis diagnosis;
  private final @Nullable Duration callTimeout;
  private final BooleanSupplier cancelled;
  private Consumer<Case> progress = minimum -> {};
  private BooleanSupplier hurried = () -> false;

  /**
   * Prepares to shrink.
   *
   * @param callTimeout the search's timeout if it runs in another process, and else null
   * @param cancelled tells when to make do with the best case so far
   */
  public Minimizer(Diagnosis diagnosis, @Nullable Duration callTimeout, BooleanSupplier cancelled) {
    this.examiner = diagnosis.examiner();
    this.diagnosis = diagnosis;
    this.callTimeout = callTimeout;
    this.cancelled = cancelled;
    diagnosis.stopWhen(cancelled);
  }

  /** Has a listener hear of each small case on the way, long before the smallest is explained. */
  public Minimizer telling(Consumer<Case> listener) {
    progress = listener;
    return this;
  }

  /** Has a search in another process make do with short walks, from when a test holds. */
  public Minimizer hurriedWhen(BooleanSupplier test) {
    hurried = test;
    return this;
  }

  public Explanation minimize(Case original, Violation seen) {
    Signature signature = seen.signature();
    Confirmation<Case, Evidence> rule =
        new Confirmation<>() {
          @Override
          public Optional<Evidence> failsAgain(Case source, boolean isFirst) {
            Evidence evidence = examiner.evidence(isFirst ? restarted(source) : source);
            return Optional.of(evidence).filter(run -> matches(run.violation(), signature));
          }

          /** A search gets thousands of trials, which leaves no time for restarts. */
          @Override
          public Case shrink(Case source, boolean withRestarts) {
            return withRestarts || !fails(source, signature)
                ? source
                : smallestOfItsBug(source, signature);
          }
        };
    return diagnosis.explain(
        rule.confirm(original, signature)
            .orElseGet(() -> examiner.flakyEvidence(restarted(original), seen)));
  }

  /** Shrinks a failure just enough to guess its cause, with no walk and no new process. */
  public Explanation minimizeRoughly(Case original, Violation seen) {
    Signature signature = seen.signature();

    Goal goal = new Goal(this::fitted, candidate -> fails(candidate, signature));
    Case small =
        fails(original, signature)
            ? Shrinker.shrinkGreedily(original, goal, new Budget(SLOW_WORK, cancelled))
            : original;
    return diagnosis.explain(examiner.explain(small, seen));
  }

  /** Shrinking drifts toward the bug with the smallest case, which would hide any other. */
  private Case smallestOfItsBug(Case original, Signature signature) {
    Predicate<Case> fails = candidate -> fails(candidate, signature);
    Case small = smallest(original, signature, fails);
    Optional<Object> family =
        signature.kind().isMisbehaviour() ? Optional.empty() : familyOf(original);
    return family.isEmpty() || family.equals(familyOf(small))
        ? small
        : smallest(original, signature, fails.and(candidate -> family.equals(familyOf(candidate))));
  }

  private Optional<Object> familyOf(Case source) {
    return diagnosis.bugOf(source).map(Bug::family);
  }

  private Case smallest(Case original, Signature signature, Predicate<Case> fails) {
    // About a third of all candidates have been tried before.
    Map<String, Boolean> tried = new HashMap<>();
    Predicate<Case> remembering =
        candidate ->
            candidate.game().size() > MOST_NODES_REMEMBERED
                ? fails.test(candidate)
                : tried.computeIfAbsent(candidate.toString(), text -> fails.test(candidate));
    Goal goal = new Goal(this::fitted, callTimeout == null ? fails : remembering, progress);
    long deadline = System.nanoTime() + SLOW_TIME.toNanos();
    Budget slow =
        new Budget(SLOW_WORK, () -> cancelled.getAsBoolean() || System.nanoTime() - deadline > 0);
    if (!signature.kind().isMisbehaviour()) {
      return Shrinker.shrink(
          original,
          goal,
          callTimeout == null
              ? new Budget(Budget.FULL, cancelled)
              : new Budget(Budget.FULL, SLOW_WORK, hurried, slow.expired()));
    } else if (callTimeout == null || signature.kind() == FailureKind.CRASH) {
      return Shrinker.shrinkGreedily(original, goal, slow);
    }
    // Waiting out every hang would leave no time to shrink. The result gets the full timeout.
    Duration brief = Collections.max(List.of(callTimeout.dividedBy(10), SHORTEST_TIMEOUT));
    examiner.player().setCallTimeout(Collections.min(List.of(brief, callTimeout)));
    try {
      return Shrinker.shrinkGreedily(original, goal, slow);
    } finally {
      examiner.player().setCallTimeout(callTimeout);
    }
  }

  private Case restarted(Case source) {
    examiner.player().restart();
    return source;
  }

  private @Nullable Case fitted(Case candidate) {
    try {
      return examiner.fitting(candidate).compact();
    } catch (LimitException outOfRange) {
      return null;
    }
  }

  private boolean fails(Case candidate, Signature signature) {
    try {
      return matches(examiner.violation(candidate), signature);
    } catch (LimitException outOfRange) {
      return false;
    }
  }

  private static boolean matches(@Nullable Violation violation, Signature signature) {
    // A record's equals is slow until it is optimized, which takes longer than a shrink.
    return violation != null && violation.signature().compareTo(signature) == 0;
  }
}
