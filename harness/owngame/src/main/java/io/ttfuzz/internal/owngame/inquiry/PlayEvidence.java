package io.ttfuzz.internal.owngame.inquiry;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.trace.keys.KeyChance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A failure, with what experiments show of it.
 *
 * @param result its own case, as it was seen to fail
 * @param needed the earlier calls, from 0, without any one of which the failing call passes
 * @param proof why a collision is no accident
 */
public record PlayEvidence(
    PlayResult result,
    PlayFailure failure,
    Alone alone,
    List<Integer> needed,
    Optional<Misreadings.Misreading> misreading,
    Optional<KeyChance.Proof> proof,
    Forgetting forgetting) {
  /** What is known of the adapter's way to empty its table. */
  public enum Forgetting {
    SURE,
    MISSING,
    /** The case does not repeat, which a table that stays would explain. */
    DOUBTFUL
  }

  private static final int LEAST_RUNS_TO_PASS = 4;

  /** A search that shuffles its moves may pass many times by luck. */
  private static final int RUNS_TO_PASS = 32;

  private static final int MOST_CALLS_LEFT_OUT = 12;

  public static PlayEvidence of(
      Adapter adapter, PlayFailure failure, Repeat repeat, Budget budget) {
    RegionCache.Located located = adapter.regions().locate(failure.play().calls());
    PlayResult result = PlayResult.recalling(located, failure);
    if (failure instanceof PlayFailure.OfKey ofKey) {
      Optional<KeyChance.Proof> proof =
          ofKey.flaw() == Flaw.ONE_KEY_TWO_POSITIONS
              ? adapter
                  .chance()
                  .against(new Collision(ofKey.seen().get(0), ofKey.seen().get(1), ofKey.plies()))
              : Optional.empty();
      return new PlayEvidence(
          result, failure, Alone.UNKNOWN, List.of(), Optional.empty(), proof, Forgetting.SURE);
    }
    Region region = requireNonNull(result.referee()).region();
    List<PlayRuling> rulings = result.rulings();
    Optional<Misreadings.Misreading> misreading = Optional.empty();
    if (!failure.endsProcess()) {
      region.requireAlikeOnOtherLines(
          adapter.rules(),
          rulings.stream()
              .map(ruling -> Map.entry(ruling.call().moves(), ruling.position()))
              .distinct()
              .toList());
      misreading = adapter.misreadings().behind(region, rulings, budget);
    }
    RegionRunner runner = requireNonNull(located.runner());
    List<RegionRunner.Placed> calls = located.calls();
    int last = calls.size() - 1;
    Function<IntPredicate, Alone> withCalls =
        kept ->
            lastCall(
                runner,
                IntStream.rangeClosed(0, last).filter(kept).mapToObj(calls::get).toList(),
                budget);
    // Where the whole case seldom fails, that a part of it passes shows nothing.
    boolean isTelling =
        repeat == Repeat.STEADY
            || (repeat == Repeat.FLAKY && withCalls.apply(call -> true) == Alone.FAILS);
    Alone alone =
        !isTelling
            ? Alone.UNKNOWN
            : last == 0 ? Alone.FAILS : withCalls.apply(call -> call == last);
    List<Integer> needed =
        IntStream.range(0, alone == Alone.PASSES && last <= MOST_CALLS_LEFT_OUT ? last : 0)
            .filter(left -> last == 1 || withCalls.apply(call -> call != left) == Alone.PASSES)
            .boxed()
            .toList();
    return new PlayEvidence(
        result,
        failure,
        alone,
        needed,
        misreading,
        Optional.empty(),
        !adapter.rules().abilities().forgets()
            ? Forgetting.MISSING
            : repeat == Repeat.FLAKY ? Forgetting.DOUBTFUL : Forgetting.SURE);
  }

  /**
   * Tells what the last of some calls does. It starts in a new process, since forget may miss
   * something.
   */
  private static Alone lastCall(
      RegionRunner runner, List<RegionRunner.Placed> calls, Budget budget) {
    runner.rules().close();
    Repeat passes =
        budget.repeat(
            LEAST_RUNS_TO_PASS,
            RUNS_TO_PASS,
            () -> {
              List<PlayRuling> rulings = runner.play(calls);
              return rulings.size() == calls.size() && rulings.get(calls.size() - 1).flaw() == null;
            });
    return passes == Repeat.STEADY
        ? Alone.PASSES
        : passes == Repeat.FLAKY ? Alone.FAILS : Alone.UNKNOWN;
  }

  public String cause() {
    return misreading.map(found -> found.kind().cause()).orElseGet(failure::cause);
  }
}
