package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.script.Script;
import java.util.Optional;

/**
 * A failure, with what experiments show of it.
 *
 * @param hider what hid a repetition, if that is known
 * @param engine what the engine calls itself, or nothing
 */
public record UciEvidence(
    UciFailure failure,
    Repeat repeat,
    Alone alone,
    Optional<UciBug> bug,
    Optional<Hider> hider,
    String engine) {
  public static final String WARM = "-on-a-warm-table";

  public static UciEvidence of(
      UciFailure failure, Repeat repeat, UciExaminer examiner, UciReferee referee, Budget budget) {
    String engine = examiner.engine().name();
    if (repeat == Repeat.FLAKY) {
      return new UciEvidence(
          failure, repeat, Alone.UNKNOWN, Optional.empty(), Optional.empty(), engine);
    }
    Alone alone =
        failure.rulings().size() == 1
            ? Alone.FAILS
            : budget.allows(1) ? alone(failure, examiner, referee) : Alone.UNKNOWN;
    Optional<Hider> hider =
        failure
            .repetition()
            .filter(any -> budget.allows(1))
            .flatMap(
                repetition ->
                    new HiddenDraws(examiner, referee)
                        .hider(failure.cutShort().source().script(), repetition));
    return new UciEvidence(
        failure,
        repeat,
        alone,
        UciBug.of(failure, alone, examiner, referee, budget),
        hider,
        engine);
  }

  private static Alone alone(UciFailure failure, UciExaminer examiner, UciReferee referee) {
    Script upToIt = failure.cutShort().source().script();
    UciRuling alone = examiner.afresh().alone(upToIt, upToIt.last(), referee);
    if (alone.flaws().contains(failure.flaw())) {
      return Alone.FAILS;
    }
    return alone.flaws().isEmpty() && alone.repetition() == null && alone.couldShow(failure.flaw())
        ? Alone.PASSES
        : Alone.UNKNOWN;
  }

  public String cause() {
    String suffix = repeat == Repeat.FLAKY ? "-flaky" : alone == Alone.PASSES ? WARM : "";
    return bug.map(Text::label).orElse(Text.label(failure.flaw()) + suffix);
  }
}
