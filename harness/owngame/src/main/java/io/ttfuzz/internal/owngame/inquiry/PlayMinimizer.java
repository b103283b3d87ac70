package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.core.Confirmation;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.script.Play;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Shrinks a failure, and makes sure that what it reports really fails. */
public final class PlayMinimizer implements Confirmation<Play, PlayOutcome> {
  private static final Duration LONGEST = Duration.ofSeconds(8);

  /** Each trial that fails costs a process, and a hang its whole timeout. */
  private static final Duration LONGEST_WITH_RESTARTS = Duration.ofSeconds(4);

  private final Adapter adapter;
  private final PlayFailure seen;
  private final BooleanSupplier cancelled;

  public PlayMinimizer(Adapter adapter, PlayFailure seen, BooleanSupplier isCancelled) {
    this.adapter = adapter;
    this.seen = seen;
    boolean restarts =
        seen.flaw().kind().isMisbehaviour() || seen.flaw() == Flaw.UNDO_CHANGES_POSITION;
    long deadline = System.nanoTime() + (restarts ? LONGEST_WITH_RESTARTS : LONGEST).toNanos();
    cancelled = () -> isCancelled.getAsBoolean() || System.nanoTime() - deadline > 0;
  }

  public PlayEvidence minimize() {
    boolean mayBeSteady =
        !isWrongAnswer()
            || cancelled.getAsBoolean()
            || shrinker(CallShrinker.Odds.ALWAYS).filter(CallShrinker::repeats).isPresent();
    Optional<PlayOutcome> confirmed =
        mayBeSteady ? confirm(seen.play(), seen.signature()) : Optional.empty();
    return confirmed
        .map(outcome -> examined(outcome, PlayEvidence.Repeat.ALWAYS))
        .orElseGet(this::flaky);
  }

  /** Makes single edits only, and starts no new process. */
  public PlayEvidence minimizeRoughly() {
    PlayFailure small =
        shrinker(CallShrinker.Odds.ONCE).map(shrinker -> shrinker.edit().best()).orElse(seen);
    return examined(PlayOutcome.recalling(adapter, small), PlayEvidence.Repeat.SELDOM);
  }

  @Override
  public Optional<PlayOutcome> failsAgain(Play source, boolean isFirst) {
    if (isFirst) {
      adapter.rules().close();
    }
    return Optional.of(PlayOutcome.of(adapter, source))
        .filter(outcome -> alike(outcome).isPresent());
  }

  @Override
  public Play shrink(Play source, boolean withRestarts) {
    if (withRestarts) {
      return source;
    } else if (seen instanceof PlayFailure.OfKey ofKey) {
      return KeyShrinker.shrink(adapter, ofKey, cancelled);
    }
    Optional<CallShrinker> edited =
        shrinker(isWrongAnswer() ? CallShrinker.Odds.ALWAYS : CallShrinker.Odds.ONCE)
            .map(CallShrinker::edit);
    return edited
        .map(shrinker -> (isWrongAnswer() ? shrinker.explore() : shrinker).best())
        .orElse(seen)
        .play();
  }

  /** A wrong answer is wrong however seldom it comes, so it is still worth a small case. */
  private PlayEvidence flaky() {
    Optional<CallShrinker> shrinker =
        shrinker(CallShrinker.Odds.OFTEN)
            .filter(any -> isWrongAnswer())
            .map(found -> found.edit().explore());
    PlayFailure small = shrinker.map(CallShrinker::best).orElse(seen);
    boolean repeats = !small.equals(seen) || shrinker.filter(CallShrinker::repeats).isPresent();
    return examined(
        PlayOutcome.recalling(adapter, small),
        repeats ? PlayEvidence.Repeat.OFTEN : PlayEvidence.Repeat.SELDOM);
  }

  private boolean isWrongAnswer() {
    return seen instanceof PlayFailure.OfSearch && !seen.flaw().kind().isMisbehaviour();
  }

  private Optional<CallShrinker> shrinker(CallShrinker.Odds odds) {
    RegionCache.Located located = adapter.regions().runner(seen.play().calls());
    return Optional.ofNullable(located.runner())
        .map(runner -> new CallShrinker(runner, located.calls(), seen, odds, cancelled));
  }

  private PlayEvidence examined(PlayOutcome outcome, PlayEvidence.Repeat repeat) {
    return PlayEvidence.examined(adapter, outcome, alike(outcome).orElseThrow(), repeat);
  }

  private Optional<PlayFailure> alike(PlayOutcome outcome) {
    return outcome.failures().stream()
        .filter(
            failure ->
                failure.signature().equals(seen.signature())
                    && failure.variety().equals(seen.variety()))
        .findFirst();
  }
}
