package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts variants of a case to a search. */
final class Trial {
  /**
   * The search crashed or hung, or cannot take a variant, or time is up, so that nothing can be
   * concluded.
   */
  static final class InconclusiveException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** So many cases go to a search together, which spares it the wait for each. */
  private static final int BATCH = 10;

  private final Examiner examiner;
  private boolean reportedHit;

  /** Whether the clock has ended a survey. Asking on would make every failure wait as long. */
  private boolean isTooSlowToSurvey;

  private final Map<Object, Object> answers = new HashMap<>();

  /** That of the failure which is being named. */
  private Budget budget = new Budget(0, () -> 0, Watcher.PATIENT);

  Trial(Examiner examiner) {
    this.examiner = examiner;
  }

  void spendFrom(Budget other) {
    budget = other;
  }

  /** Returns what an experiment shows, or a fallback if it is inconclusive. */
  static <T> T orElse(T ifInconclusive, Supplier<T> experiment) {
    try {
      return experiment.get();
    } catch (InconclusiveException e) {
      return ifInconclusive;
    }
  }

  /** Puts a question about the search to it once, when the answer is first needed. */
  @SuppressWarnings("unchecked") // A question always has the same type of answer.
  <T> T once(Object question, T ifInconclusive, Supplier<T> experiment) {
    Object known = answers.get(question);
    if (known != null) {
      return (T) known;
    }
    T answer = isTooSlowToSurvey ? ifInconclusive : orElse(ifInconclusive, experiment);
    // The next to ask may have the time that this one lacked.
    if (!budget.isOver()) {
      answers.put(question, answer);
    }
    isTooSlowToSurvey |= budget.isOutOfTime();
    return answer;
  }

  Traits traits() {
    return examiner.player().traits();
  }

  boolean has(Feature feature) {
    return traits().has(feature);
  }

  boolean takesNullWindows() {
    return !has(Feature.FULL_WINDOW) && !has(Feature.WIDE_WINDOW);
  }

  /** Returns how far the evals of a game that is made for an experiment may reach. */
  int reach() {
    return Math.min(traits().scale().largestEval(), Scale.USUAL_EVALS);
  }

  /** Returns a case as the fuzzing loop would make it. */
  Case generated(int seed) {
    return new Token(Family.DEFAULT.suiting(traits().features(), traits().generatedEvals()), seed)
        .toCase();
  }

  Variants variants() {
    return new Variants(has(Feature.DRAWS));
  }

  /** Tells whether the search has been seen to report hits. Some report only their stores. */
  boolean showsHits() {
    return reportedHit || !traits().ownsTable();
  }

  /** Tells whether a call is known to have had no hit. */
  boolean isWithoutHit(Frame call) {
    return showsHits() && !hasHit(call);
  }

  /** An entry that only lends its move is no hit, but its node is then stored a second time. */
  boolean isWithoutEntry(Frame call) {
    List<Integer> stored =
        call.actions().stream()
            .flatMap(
                action ->
                    action instanceof Action.Write write ? Stream.of(write.node()) : Stream.empty())
            .toList();
    return isWithoutHit(call) && Set.copyOf(stored).size() == stored.size();
  }

  /** A bug outside the table does this, and so does any bug of a table that hides its hits. */
  boolean isUnsoundWithoutKnownHit(Run run) {
    return run.unsound().stream().anyMatch(call -> !hasHit(call));
  }

  boolean isWrongWithoutKnownHit(Run run) {
    return run.worseThan(Verdict.WITNESSED).stream().anyMatch(call -> !hasHit(call));
  }

  private boolean hasHit(Frame call) {
    return call.subtree().stream()
        .flatMap(frame -> frame.lookups().stream())
        .anyMatch(lookup -> lookup.found() != null || traits().ownsTable());
  }

  /**
   * Runs a variant as it is fitted to the search, and judges it by the evals that it was meant to
   * have.
   */
  Run run(Case variant) {
    Run run = runToAnyEnd(variant);
    if (run.violation() instanceof Violation.NoAnswer) {
      throw new InconclusiveException();
    }
    return run;
  }

  Run runToAnyEnd(Case variant) {
    return runAll(List.of(variant)).get(0);
  }

  private List<Run> runAll(List<Case> variants) {
    if (!budget.allows(variants.size())) {
      throw new InconclusiveException();
    }

    try {
      List<Run> runs = new ArrayList<>();
      for (Examiner.Played played :
          examiner.recordAll(
              variants.stream().map(variant -> examiner.fitting(variant).numbered()).toList(),
              variants.stream().map(Case::game).toList())) {
        reportedHit = reportedHit || played.recording().calls().stream().anyMatch(this::hasHit);
        Case variant = variants.get(runs.size());
        runs.add(
            new Run(variant, played.violation(), played.recording(), Oracle.of(variant.game())));
      }
      return runs;
    } catch (LimitException outOfRange) {
      throw new InconclusiveException();
    }
  }

  /** Tells whether a test holds for any of the first cases. A seed may have none. */
  boolean any(int seeds, IntFunction<? extends @Nullable Case> cases, Predicate<Run> test) {
    return casesUntil(1, seeds, cases, test) > 0;
  }

  /** Returns after how many seeds a test has held so many times, or 0 if it never has. */
  int casesUntil(
      int times, int seeds, IntFunction<? extends @Nullable Case> cases, Predicate<Run> test) {
    int left = times;
    for (int from = 0; from < seeds; from += BATCH) {
      List<Case> batch =
          IntStream.range(from, Math.min(seeds, from + BATCH))
              .boxed()
              .<Case>flatMap(seed -> Stream.ofNullable(cases.apply(seed)))
              .toList();
      int tried = from;
      for (Run run : runAll(batch)) {
        tried++;
        if (run.violation() instanceof Violation.NoAnswer) {
          throw new InconclusiveException();
        } else if (test.test(run) && --left == 0) {
          return tried;
        }
      }
    }
    return 0;
  }

  boolean fails(Case variant) {
    return run(variant).violation() != null;
  }

  /** Returns the answers to calls that each start from an empty table. */
  List<Frame> answers(Game game, List<Step.Call> calls) {
    return run(variants().withLeavesHeld(Variants.forgetful(new Case(game, calls))))
        .recording()
        .calls();
  }
}
