package io.ttfuzz.internal.owngame.inquiry;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.keys.Chance;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.referee.Umpire;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case with what came of it, and what experiments showed of its first fault.
 *
 * @param needed the earlier calls, from 0, without any one of which the failing call passes
 * @param proof why a collision is no accident
 */
public record PlayFinding(
    Hearing hearing,
    @Nullable Fault fault,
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
  public static PlayFinding of(Adapter adapter, Play play) {
    Hearing hearing = Hearing.of(adapter, play);
    return examined(
        adapter, hearing, hearing.faults().stream().findFirst().orElse(null), Repeat.ALWAYS);
  }

  static PlayFinding examined(
      Adapter adapter, Hearing hearing, @Nullable Fault fault, Repeat repeat) {
    Umpire umpire = hearing.umpire();
    if (!(fault instanceof Fault.OfSearch) || umpire == null) {
      Optional<Chance.Proof> proof =
          fault instanceof Fault.OfKey ofKey && ofKey.flaw() == Flaw.ONE_KEY_TWO_POSITIONS
              ? adapter
                  .chance()
                  .against(new Collision(ofKey.seen().get(0), ofKey.seen().get(1), ofKey.plies()))
              : Optional.empty();
      return new PlayFinding(
          hearing, fault, repeat, Alone.UNKNOWN, List.of(), Optional.empty(), proof);
    }
    List<Ruling> rulings = hearing.rulings().subList(0, fault.play().steps());
    boolean answered = !fault.flaw().kind().isMisbehaviour();
    if (answered) {
      Region.requireAlikeOnEveryLine(
          adapter.rules(),
          rulings.stream()
              .map(ruling -> Map.entry(ruling.call().moves(), ruling.spot()))
              .distinct()
              .toList());
    }
    Stage stage = Stage.of(adapter.rules(), umpire.region());
    List<Stage.Placed> calls =
        rulings.stream().map(ruling -> new Stage.Placed(ruling.call(), ruling.spot())).toList();
    int last = calls.size() - 1;
    Alone alone =
        repeat == Repeat.SELDOM
            ? Alone.UNKNOWN
            : last > 0 && endsWell(stage, calls.subList(last, last + 1))
                ? Alone.PASSES
                : Alone.FAILS;
    List<Integer> needed =
        IntStream.range(0, alone == Alone.PASSES && last <= MOST_CALLS_LEFT_OUT ? last : 0)
            .filter(
                left ->
                    endsWell(
                        stage,
                        IntStream.rangeClosed(0, last)
                            .filter(call -> call != left)
                            .mapToObj(calls::get)
                            .toList()))
            .boxed()
            .toList();
    return new PlayFinding(
        hearing,
        fault,
        repeat,
        alone,
        needed,
        answered ? adapter.misreadings().behind(umpire.region(), rulings) : Optional.empty(),
        Optional.empty());
  }

  private static boolean endsWell(Stage stage, List<Stage.Placed> calls) {
    return Stream.generate(() -> stage.play(calls))
        .limit(RUNS_TO_PASS)
        .allMatch(
            rulings ->
                rulings.size() == calls.size() && rulings.get(calls.size() - 1).flaw() == null);
  }

  public boolean isFlaky() {
    return repeat != Repeat.ALWAYS;
  }

  /** Returns the name of its fault's cause. */
  public String cause() {
    return misreading
        .map(found -> found.kind().cause())
        .orElseGet(() -> requireNonNull(fault).cause());
  }

  /** Returns the rulings up to that of its fault, or all. */
  public List<Ruling> rulings() {
    return fault instanceof Fault.OfSearch
        ? hearing.rulings().subList(0, fault.play().steps())
        : hearing.rulings();
  }

  /** Returns how many positions can follow its calls, or else how many lie along its lines. */
  public int positions() {
    if (fault instanceof Fault.OfKey || rulings().isEmpty()) {
      return (fault == null ? hearing.play() : fault.play())
          .audited().stream().mapToInt(moves -> moves.count() + 1).sum();
    }
    return Region.reachable(rulings().stream().map(Ruling::spot).toList()).size();
  }
}
