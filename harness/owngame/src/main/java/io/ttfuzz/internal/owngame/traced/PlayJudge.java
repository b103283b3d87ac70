package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.rules.GameTap;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.trace.name.Doubt;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.name.Naming;
import io.ttfuzz.internal.trace.name.Shares;
import io.ttfuzz.internal.trace.rule.Observations;
import io.ttfuzz.internal.traces.TraceCounts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges the trace of calls. It accuses only where the table is known to have been empty. */
final class PlayJudge {
  static final String NO_TRACE = "the search prints no trace";

  private static final int CASES_OF_THE_SAMPLE = 6;

  /** What the trace of some calls comes to. It has no judgement if there was none. */
  record Judged(@Nullable Judgement judgement, List<OfCalls> failures) {
    void countIn(Tally tally) {
      Optional.ofNullable(judgement).ifPresent(known -> TraceCounts.add(known, tally));
    }

    Optional<Doubt> doubt() {
      return Optional.ofNullable(judgement).flatMap(Judgement::doubt);
    }

    /** Returns why it is no pass, though nothing failed. */
    Optional<String> whyUnjudged(Rules rules) {
      return !failures.isEmpty()
          ? Optional.empty()
          : judgement != null ? TraceCounts.whyUnjudged(judgement.counts()) : Optional.of(NO_TRACE);
    }

    /** A wrong answer may follow from a wrong entry or key, and the trace can name that. */
    List<Failure> before(List<PlayFailure> ofRegion) {
      return Stream.<Failure>concat(
              failures.stream(),
              ofRegion.stream()
                  .filter(
                      failure ->
                          failures.isEmpty()
                              || failure instanceof PlayFailure.OfKey
                              || failure.endsProcess()))
          .toList();
    }
  }

  private final Rules rules;
  private @Nullable Shares usual;
  private boolean sawNow;
  private boolean deepensLeaves;
  private boolean forgetIsShown;

  PlayJudge(Rules rules) {
    this.rules = rules;
  }

  Judged judge(Calls calls) {
    Judged judged = judgeLatest();
    return new Judged(
        judged.judgement(),
        Stream.concat(judged.failures().stream(), calls.badAnswer().stream()).toList());
  }

  /** Judges the calls since the table was last emptied, whoever made them. */
  Judged judgeLatest() {
    GameTap tap = rules.tap();
    Observations seen = take();
    long suspects = Naming.suspects(seen).size();
    if (suspects == 0) {
      return judged(seen, Shares.NONE);
    } else if (usual != null && (tap.isFresh() || forgetIsShown)) {
      return judged(seen, usual);
    }
    return rules.withoutStopping(() -> judgeAfresh(tap.calls(), !tap.isFresh(), suspects));
  }

  private Judged judgeAfresh(List<Play.Call> calls, boolean wasUsed, long suspects) {
    boolean deepened = deepensLeaves;
    Shares shares = usual();
    rules.close();
    Calls.of(rules, calls);
    Observations afresh = take();
    forgetIsShown |= wasUsed && Naming.suspects(afresh).size() == suspects;
    // What the sample has shown of the leaves can clear a suspect too.
    if (wasUsed && deepened == deepensLeaves && Naming.suspects(afresh).isEmpty()) {
      rules.distrustForget();
    }
    return judged(afresh, shares);
  }

  private Observations take() {
    sawNow |= rules.tap().trace().sawNow();
    Observations seen = rules.tap().trace().take(deepensLeaves);
    deepensLeaves = seen.totals().deepensLeaves;
    return seen;
  }

  private Judged judged(Observations seen, Shares shares) {
    GameTap tap = rules.tap();
    if (seen.totals().nodes == 0) {
      return new Judged(null, List.of());
    }
    Judgement judgement =
        tap.trace()
            .judge(
                seen,
                sawNow,
                new Naming.Beyond() {
                  @Override
                  public Shares shares() {
                    return shares;
                  }
                });
    return new Judged(
        judgement,
        judgement.exhibits().stream()
            .<OfCalls>map(exhibit -> UnbackedPlay.of(tap.calls(), tap.starts(), exhibit))
            .toList());
  }

  /**
   * One small case can mislead about a cause, so a few fixed ones show what is usual for this
   * search.
   */
  private Shares usual() {
    if (usual == null) {
      Shares sum = Shares.NONE;
      for (int seed = 0; seed < CASES_OF_THE_SAMPLE; seed++) {
        rules.close();
        TracedCases.play(rules, TracedCases.token(rules.abilities(), 0, seed));
        sum = sum.plus(Shares.of(take(), sawNow));
      }
      usual = sum;
    }
    return usual;
  }
}
