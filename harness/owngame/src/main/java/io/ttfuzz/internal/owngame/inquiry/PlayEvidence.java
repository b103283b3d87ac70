package io.ttfuzz.internal.owngame.inquiry;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.keys.Chance;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.Referee;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case with what came of it, and what experiments showed of its first failure.
 *
 * @param needed the earlier calls, from 0, without any one of which the failing call passes
 * @param proof why a collision is no accident
 */
public record PlayEvidence(
    PlayOutcome outcome,
    @Nullable PlayFailure failure,
    Repeat repeat,
    Alone alone,
    List<Integer> needed,
    Optional<Misreadings.Misreading> misreading,
    Optional<Chance.Proof> proof) {
  /** What the failing call does on an empty table. */
  public enum Alone {
    UNKNOWN,
    FAILS,
    PASSES
  }

  /** How often the case fails when it is run again. */
  public enum Repeat {
    ALWAYS,
    OFTEN,
    SELDOM
  }

  /** A search that shuffles its moves may pass many times by luck. */
  private static final int RUNS_TO_PASS = 32;

  private static final int MOST_CALLS_LEFT_OUT = 12;

  /** Runs a case as it is, and examines what fails. */
  public static PlayEvidence of(Adapter adapter, Play play) {
    PlayOutcome outcome = PlayOutcome.of(adapter, play);
    return examined(
        adapter, outcome, outcome.failures().stream().findFirst().orElse(null), Repeat.ALWAYS);
  }

  static PlayEvidence examined(
      Adapter adapter, PlayOutcome outcome, @Nullable PlayFailure failure, Repeat repeat) {
    Referee referee = outcome.referee();
    if (!(failure instanceof PlayFailure.OfSearch) || referee == null) {
      Optional<Chance.Proof> proof =
          failure instanceof PlayFailure.OfKey ofKey && ofKey.flaw() == Flaw.ONE_KEY_TWO_POSITIONS
              ? adapter
                  .chance()
                  .against(new Collision(ofKey.seen().get(0), ofKey.seen().get(1), ofKey.plies()))
              : Optional.empty();
      return new PlayEvidence(
          outcome, failure, repeat, Alone.UNKNOWN, List.of(), Optional.empty(), proof);
    }
    List<Ruling> rulings = outcome.rulings().subList(0, failure.play().steps());
    boolean answered = !failure.flaw().kind().isMisbehaviour();
    if (answered) {
      Region.requireAlikeOnEveryLine(
          adapter.rules(),
          rulings.stream()
              .map(ruling -> Map.entry(ruling.call().moves(), ruling.position()))
              .distinct()
              .toList());
    }
    RegionRunner runner = RegionRunner.of(adapter.rules(), referee.region());
    List<RegionRunner.Placed> calls =
        rulings.stream()
            .map(ruling -> new RegionRunner.Placed(ruling.call(), ruling.position()))
            .toList();
    int last = calls.size() - 1;
    Alone alone =
        repeat == Repeat.SELDOM
            ? Alone.UNKNOWN
            : last > 0 && endsWell(runner, calls.subList(last, last + 1))
                ? Alone.PASSES
                : Alone.FAILS;
    List<Integer> needed =
        IntStream.range(0, alone == Alone.PASSES && last <= MOST_CALLS_LEFT_OUT ? last : 0)
            .filter(
                left ->
                    endsWell(
                        runner,
                        IntStream.rangeClosed(0, last)
                            .filter(call -> call != left)
                            .mapToObj(calls::get)
                            .toList()))
            .boxed()
            .toList();
    return new PlayEvidence(
        outcome,
        failure,
        repeat,
        alone,
        needed,
        answered ? adapter.misreadings().behind(referee.region(), rulings) : Optional.empty(),
        Optional.empty());
  }

  private static boolean endsWell(RegionRunner runner, List<RegionRunner.Placed> calls) {
    return Stream.generate(() -> runner.play(calls))
        .limit(RUNS_TO_PASS)
        .allMatch(
            rulings ->
                rulings.size() == calls.size() && rulings.get(calls.size() - 1).flaw() == null);
  }

  public boolean isFlaky() {
    return repeat != Repeat.ALWAYS;
  }

  /** Returns the name of its failure's cause. */
  public String cause() {
    return misreading
        .map(found -> found.kind().cause())
        .orElseGet(() -> requireNonNull(failure).cause());
  }

  /** Returns the rulings up to that of its failure, or all. */
  public List<Ruling> rulings() {
    return failure instanceof PlayFailure.OfSearch
        ? outcome.rulings().subList(0, failure.play().steps())
        : outcome.rulings();
  }

  /** Returns how many positions can follow its calls, or else how many lie along its lines. */
  public int positions() {
    if (failure instanceof PlayFailure.OfKey || rulings().isEmpty()) {
      return (failure == null ? outcome.play() : failure.play())
          .audited().stream().mapToInt(moves -> moves.count() + 1).sum();
    }
    return Region.reachable(rulings().stream().map(Ruling::position).toList()).size();
  }
}
