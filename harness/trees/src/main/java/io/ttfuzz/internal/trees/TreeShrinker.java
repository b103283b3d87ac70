package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.diagnose.Bug;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.remote.RemotePlayer;
import io.ttfuzz.internal.shrink.Effort;
import io.ttfuzz.internal.shrink.Goal;
import io.ttfuzz.internal.shrink.Shrinker;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has the passes of {@link Shrinker} propose smaller cases for one failure. */
final class TreeShrinker {
  /** The effort where each candidate is dear: a round trip to a process, a crash or a hang. */
  private static final long SLOW_WORK = 80_000;

  private static final Duration SHORTEST_TIMEOUT = Duration.ofMillis(150);
  private static final int MOST_NODES_REMEMBERED = 32;

  private final TreeTester tester;
  private final Examiner examiner;
  private final Trials<TreeFailure> trials;
  private final TreeFailure seen;

  /** The latest candidate to fail, which is the best one whenever the passes rest. */
  private TreeFailure latest;

  private TreeFailure best;

  TreeShrinker(TreeTester tester, TreeFailure seen, Trials<TreeFailure> trials) {
    this.tester = tester;
    this.trials = trials;
    this.seen = seen;
    examiner = tester.examiner();
    latest = seen;
    best = seen;
  }

  /** Shrinking drifts toward the bug with the smallest case, which would hide any other. */
  TreeFailure shrink() {
    Case source = examiner.fitted(seen.source().get());
    TreeFailure original = attempt(source).orElse(null);
    if (original == null) {
      return seen;
    } else if (trials.isRough() || seen.endsProcess()) {
      return greedily(original);
    }
    TreeFailure small = smallest(original, any -> true);
    Optional<String> family = familyOf(source);
    return family.isEmpty()
            || family.equals(familyOf(small.source().get()))
            || trials.budget().isOver()
        ? small
        : smallest(original, candidate -> family.equals(familyOf(candidate)));
  }

  private TreeFailure smallest(TreeFailure original, Predicate<Case> isWanted) {
    Function<Case, Optional<TreeFailure>> wanted =
        candidate -> attempt(candidate).filter(any -> isWanted.test(candidate));
    // About a third of all candidates have been tried before.
    Map<String, Optional<TreeFailure>> tried = new HashMap<>();
    Function<Case, Optional<TreeFailure>> remembering =
        candidate ->
            candidate.game().size() > MOST_NODES_REMEMBERED
                ? wanted.apply(candidate)
                : tried.computeIfAbsent(candidate.toString(), text -> wanted.apply(candidate));
    boolean isRemote = examiner.player() instanceof RemotePlayer;
    BooleanSupplier isOver = trials.budget()::isOver;
    Shrinker.shrink(
        original.source().get(),
        goal(original, isRemote ? remembering : wanted),
        isRemote
            ? new Effort(Effort.FULL, SLOW_WORK, trials.watcher()::isHurried, isOver)
            : new Effort(Effort.FULL, isOver));
    return best;
  }

  /** Waiting out every hang would leave no time to shrink. The result gets the full timeout. */
  private TreeFailure greedily(TreeFailure original) {
    Duration full = tester.callTimeout();
    Duration brief =
        Collections.min(
            List.of(full, Collections.max(List.of(full.dividedBy(10), SHORTEST_TIMEOUT))));
    examiner.player().setCallTimeout(seen.signature().kind() == FailureKind.TIMEOUT ? brief : full);
    try {
      Shrinker.shrinkGreedily(
          original.source().get(),
          goal(original, this::attempt),
          new Effort(SLOW_WORK, trials.budget()::isOver));
      return latest;
    } finally {
      examiner.player().setCallTimeout(full);
    }
  }

  private Goal goal(TreeFailure original, Function<Case, Optional<TreeFailure>> run) {
    latest = original;
    return new Goal(
        this::fitted,
        candidate -> {
          Optional<TreeFailure> failure = run.apply(candidate);
          latest = failure.orElse(latest);
          return failure.isPresent();
        },
        minimum -> {
          best = latest;
          trials.watcher().reached(best);
        });
  }

  private Optional<TreeFailure> attempt(Case candidate) {
    try {
      return trials.attempt(() -> tester.failsLike(seen, candidate));
    } catch (LimitException outOfRange) {
      return Optional.empty();
    }
  }

  private Optional<String> familyOf(Case source) {
    return tester.diagnosis().bugOf(source, trials.budget()).map(Bug::family);
  }

  private @Nullable Case fitted(Case candidate) {
    try {
      return examiner.fitting(candidate).compact();
    } catch (LimitException outOfRange) {
      return null;
    }
  }
}
