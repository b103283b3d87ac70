package io.ttfuzz.internal.uci.judge;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A case with what the engine did in it.
 *
 * @param failure the one that its report is about
 * @param engine what the engine calls itself, or nothing
 */
public record UciEvidence(
    Script script,
    List<Ruling> rulings,
    @Nullable UciFailure failure,
    Repeat repeat,
    Optional<UciBug> bug,
    String engine) {
  /**
   * What a new process does with the failing call. Each has the end that it gives the cause's name.
   */
  public enum Repeat {
    FAILS_ALONE(""),
    PASSES_ALONE("-on-a-warm-table"),
    /** On an empty table its answer could not be judged. */
    UNKNOWN(""),
    /** Not even the whole case failed again. */
    FLAKY("-flaky");

    private final String suffix;

    Repeat(String suffix) {
      this.suffix = suffix;
    }
  }

  /** Runs a case as it is, and its first failing call alone. */
  public static UciEvidence of(Script script, UciExaminer examiner, Referee referee) {
    List<Ruling> rulings = examiner.afresh().rulings(script, referee);
    UciFailure first = UciFailure.allIn(rulings).stream().findFirst().orElse(null);
    return first == null
        ? new UciEvidence(
            script, rulings, null, Repeat.UNKNOWN, Optional.empty(), examiner.engine().name())
        : examined(script, rulings, first, examiner, referee);
  }

  /** Takes a failure that has just been seen, and runs its call alone. */
  public static UciEvidence of(
      Script script, UciFailure failure, UciExaminer examiner, Referee referee) {
    return examined(
        script.firstCalls(failure.rulings().size()), failure.rulings(), failure, examiner, referee);
  }

  private static UciEvidence examined(
      Script script,
      List<Ruling> rulings,
      UciFailure failure,
      UciExaminer examiner,
      Referee referee) {
    Repeat repeat = alone(script, failure, examiner, referee);
    Go call = script.calls().get(failure.rulings().size() - 1);
    return new UciEvidence(
        script,
        rulings,
        failure,
        repeat,
        UciBug.of(call, failure, repeat, examiner, referee),
        examiner.engine().name());
  }

  private static Repeat alone(
      Script script, UciFailure failure, UciExaminer examiner, Referee referee) {
    Script upToIt = script.firstCalls(failure.rulings().size());
    if (upToIt.calls().size() == 1) {
      return Repeat.FAILS_ALONE;
    }
    List<String> options = upToIt.calls().stream().flatMap(call -> call.before().stream()).toList();
    Ruling alone =
        examiner
            .afresh()
            .rulings(script.with(List.of(upToIt.last().after(options))), referee)
            .get(0);
    if (alone.flaws().contains(failure.flaw())) {
      return Repeat.FAILS_ALONE;
    }
    return alone.flaws().isEmpty() && alone.couldShow(failure.flaw())
        ? Repeat.PASSES_ALONE
        : Repeat.UNKNOWN;
  }

  /** Returns the name of its failure's cause. */
  public String cause() {
    return bug.map(Text::label).orElse(Text.label(requireNonNull(failure).flaw()) + repeat.suffix);
  }

  /** Returns the reason of each call that is not judged. */
  public List<String> unjudged() {
    return rulings.stream().filter(ruling -> !ruling.counts()).map(Ruling::detail).toList();
  }

  public Outcome outcome() {
    return Outcome.of(UciFailure.allIn(rulings), rulings.size(), unjudged());
  }
}
