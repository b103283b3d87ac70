package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.StoppedException;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Counts;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.tracedrun.AimedStops;
import io.ttfuzz.internal.tracedrun.TraceVerdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the cases of tokens with every judge that a search has. One that prints a trace gets cases
 * of p3 in turn with those of regions.
 */
public final class GameFuzzer {

  private final Rules rules;
  private final Promise promise;
  private final Fuzzer regions;
  private final TracedGame game;

  public GameFuzzer(Adapter adapter, Promise promise) {
    this(adapter, promise, new TracedGame(adapter.rules()));
  }

  GameFuzzer(Adapter adapter, Promise promise, TracedGame game) {

    this.promise = promise;
    this.game = game;
    rules = adapter.rules();
    regions = new Fuzzer(adapter, promise);
  }

  /**
   * Returns the token of a run's case. Making one for a region has the search answer once, which
   * shows whether it traces.
   */
  public PlayToken token(PlayToken settings, long campaignSeed, long index) {
    PlayToken ofRegion = regions.token(settings, campaignSeed, index);
    Abilities abilities = rules.abilities();
    boolean isItsTurn = index / PlayToken.CASES_PER_REGION % 2 == 0;
    boolean isForTheTrace =
        abilities.prunes()
            ? isItsTurn || !abilities.isAudited()
            : isItsTurn && settings.isForTheTrace() && rules.hasTraced();
    return isForTheTrace
        ? TracedCases.token(abilities, settings.calls(), ofRegion.seed())
        : ofRegion;
  }

  /** Runs a case, counts what it shows, and returns what went wrong. */
  public List<Failure> run(PlayToken token, Tally tally) {
    List<Failure> failures;
    try {
      failures = token.isForTheTrace() ? byTrace(token, tally) : inRegion(token, tally);
    } catch (StoppedException runIsOver) {
      // A case that is cut short is judged as far as its trace went.
      TraceVerdict verdict = game.judgeLatest();
      if (!verdict.isTraced()) {
        throw runIsOver;
      }
      verdict.countIn(tally);
      failures = verdict.failures();
    }
    tally.nameCase(token);

    if (rules.abilities().prunes()) {
      tally.count(Counts.PRUNING, 1);
    }
    tally.countCase(failures, true, promise);
    return failures;
  }

  private List<Failure> byTrace(PlayToken token, Tally tally) {
    if (!rules.abilities().searches()) {
      throw new BadInputException(
          token + " is a case for a traced search, and the adapter has no search");
    }
    try {
      CallRun calls = TracedCases.play(rules, token);
      TraceVerdict verdict = game.judgeLatest();
      List<Failure> failures = counted(calls, verdict, tally);
      tally.count(Counts.TRACED_CASES, 1);
      Optional<String> why = verdict.whyUnjudged().filter(any -> failures.isEmpty());
      why.ifPresent(any -> tally.unjudgedCases++);
      why.filter(any -> !verdict.isTraced()).ifPresent(tally::countUnjudgedCall);
      boolean isStopped = token.isForStops() && rules.abilities().stops() && token.calls() == 0;
      return isStopped
              && failures.isEmpty()
              && verdict.doubt() == null
              && calls.canGoOn()
              && !calls.steps().isEmpty()
          ? withStops(calls.steps().get(calls.steps().size() - 1).call(), tally)
          : failures;
    } catch (BadUndoException e) {
      return List.of(PlayFailure.OfKey.of(e));
    }
  }

  private List<Failure> withStops(Play.Call call, Tally tally) {
    AimedStops stops = new AimedStops();
    CallRun whole = new CallRun(rules, stops);
    int allNodes = whole.make(call);
    List<Failure> failures = new ArrayList<>(counted(whole, game.judgeLatest(), tally));
    AimedStops.Stopper stopper =
        (limit, nodesAgain) -> {
          if (!failures.isEmpty()) {
            return OptionalInt.empty();
          }
          CallRun calls = new CallRun(rules, null);
          int nodes = calls.make(call.stoppedAfter(limit));
          calls.make(call);
          tally.count(Counts.STOPS, 1);
          failures.addAll(counted(calls, game.judgeLatest(), tally));
          return OptionalInt.of(nodes);
        };
    // A search may ask at every node, or only at the deep ones.
    IntStream.of(2, 5, 20).forEach(part -> stopper.stopAndRepeat(1 + allNodes / part, allNodes));
    stops.tryAll(stopper, true);
    return failures;
  }

  private static List<Failure> counted(CallRun calls, TraceVerdict verdict, Tally tally) {
    tally.count(Counts.CALLS, calls.steps().size());
    verdict.countIn(tally);
    calls.steps().stream()
        .flatMap(step -> Stream.ofNullable(step.unjudged()))
        .forEach(tally::countUnjudgedCall);
    return TracedGame.failures(verdict, calls.badAnswer(), List.of());
  }

  private List<Failure> inRegion(PlayToken token, Tally tally) {
    long before = tally.counts.getOrDefault(Counts.CALLS, 0L);
    List<PlayFailure> failures = regions.uncounted(token, tally);
    if (!rules.hasTraced() || tally.counts.getOrDefault(Counts.CALLS, 0L) == before) {
      return List.copyOf(failures);
    }
    TraceVerdict verdict = game.judgeLatest();
    verdict.countIn(tally);
    return TracedGame.failures(verdict, Optional.empty(), failures);
  }
}
