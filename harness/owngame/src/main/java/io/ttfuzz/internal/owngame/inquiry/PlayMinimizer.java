package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.finding.Confirmation;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.script.Play;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Shrinks a fault, and makes sure that what it reports really fails. */
public final class PlayMinimizer implements Confirmation<Play, Hearing> {
  private static final Duration LONGEST = Duration.ofSeconds(8);

  /** Each trial that fails costs a process, and a hang its whole timeout. */
  private static final Duration LONGEST_WITH_RESTARTS = Duration.ofSeconds(4);

  private final Adapter adapter;
  private final Fault seen;
  private final BooleanSupplier cancelled;

  public PlayMinimizer(Adapter adapter, Fault seen, BooleanSupplier isCancelled) {
    this.adapter = adapter;
    this.seen = seen;
    boolean restarts =
        seen.flaw().kind().isMisbehaviour() || seen.flaw() == Flaw.UNDO_CHANGES_POSITION;
    long deadline = System.nanoTime() + (restarts ? LONGEST_WITH_RESTARTS : LONGEST).toNanos();
    cancelled = () -> isCancelled.getAsBoolean() || System.nanoTime() - deadline > 0;
  }

  public PlayFinding minimize() {
    boolean mayBeSteady =
        !isWrongAnswer()
            || cancelled.getAsBoolean()
            || shrinker(CallShrinker.Odds.ALWAYS).filter(CallShrinker::repeats).isPresent();
    Optional<Hearing> confirmed =
        mayBeSteady ? confirm(seen.play(), seen.signature()) : Optional.empty();
    return confirmed
        .map(hearing -> examined(hearing, PlayFinding.Repeat.ALWAYS))
        .orElseGet(this::flaky);
  }

  /** Makes single edits only, and starts no new process. */
  public PlayFinding minimizeRoughly() {
    Fault small =
        shrinker(CallShrinker.Odds.ONCE).map(shrinker -> shrinker.edit().best()).orElse(seen);
    return examined(Hearing.recalling(adapter, small), PlayFinding.Repeat.SELDOM);
  }

  @Override
  public Optional<Hearing> failsAgain(Play source, boolean isFirst) {
    if (isFirst) {
      adapter.rules().close();
    }
    return Optional.of(Hearing.of(adapter, source)).filter(hearing -> alike(hearing).isPresent());
  }

  @Override
  public Play shrink(Play source, boolean withRestarts) {
    if (withRestarts) {
      return source;
    } else if (seen instanceof Fault.OfKey ofKey) {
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
  private PlayFinding flaky() {
    Optional<CallShrinker> shrinker =
        shrinker(CallShrinker.Odds.OFTEN)
            .filter(any -> isWrongAnswer())
            .map(found -> found.edit().explore());
    Fault small = shrinker.map(CallShrinker::best).orElse(seen);
    boolean repeats = !small.equals(seen) || shrinker.filter(CallShrinker::repeats).isPresent();
    return examined(
        Hearing.recalling(adapter, small),
        repeats ? PlayFinding.Repeat.OFTEN : PlayFinding.Repeat.SELDOM);
  }

  private boolean isWrongAnswer() {
    return seen instanceof Fault.OfSearch && !seen.flaw().kind().isMisbehaviour();
  }

  private Optional<CallShrinker> shrinker(CallShrinker.Odds odds) {
    Stagehand.Staged staged = adapter.stagehand().stage(seen.play().calls());
    return Optional.ofNullable(staged.stage())
        .map(stage -> new CallShrinker(stage, staged.calls(), seen, odds, cancelled));
  }

  private PlayFinding examined(Hearing hearing, PlayFinding.Repeat repeat) {
    return PlayFinding.examined(adapter, hearing, alike(hearing).orElseThrow(), repeat);
  }

  private Optional<Fault> alike(Hearing hearing) {
    return hearing.faults().stream()
        .filter(
            fault ->
                fault.signature().equals(seen.signature())
                    && fault.variety().equals(seen.variety()))
        .findFirst();
  }
}
