package io.ttfuzz.internal.judge;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Recording;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Player;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs single cases through one search. They must be {@linkplain #fitting fitted} to it, and their
 * injected entries must have witnesses.
 */
public final class Examiner implements AutoCloseable {
  private final String name;
  private final Promise promise;
  private final Player player;

  private final Oracle oracle = new Oracle();
  private final FlatCase flat = new FlatCase();
  private final Judge judge;

  /** What happened in one case. */
  public record Played(@Nullable Violation violation, Recording recording, Tally tally) {}

  /** Takes over a search. */
  public Examiner(String name, Promise promise, Player player) {
    this.name = name;
    this.promise = promise;
    this.player = player;
    judge = new Judge(oracle, promise);
  }

  public Player player() {
    return player;
  }

  /** Returns how a case must change before the methods below may run it. */
  public Fitting fitting(Case source) {
    return new Fitting(source, player.traits());
  }

  /** Returns the case as the search gets it, and refuses one that has no call for it. */
  public Case fitted(Case source) {
    Case fitted = fitting(source).compact();
    if (fitted == null) {
      throw new LimitException(
          name + " takes none of the case's calls, since each is on a node without moves");
    }
    return fitted;
  }

  public @Nullable Violation violation(Case source) {
    return judge.judge(player, load(source));
  }

  /** Runs a case, and records its calls but not what happens inside them. */
  public Played outcome(Case source) {
    return record(source, false);
  }

  /**
   * Runs cases with full recordings. A search with its own table gets them all at once. The list
   * ends with the first case that has no answer.
   *
   * @param meant the games to judge by, which may differ in evals that the search does not reach
   */
  public List<Played> recordAll(List<Case> sources, List<Game> meant) {
    List<FlatCase> loaded = sources.stream().map(source -> new FlatCase().load(source)).toList();
    loaded.forEach(player.traits()::requireInRange);
    if (player.traits().ownsTable()) {
      loaded.forEach(source -> player.expect(source, false));
    }
    List<Played> all = new ArrayList<>();
    try {
      for (FlatCase source : loaded) {
        RecordingJudge recorder = new RecordingJudge(oracle, promise, source.game(), true);
        oracle.load(FlatGame.frozenCopy(meant.get(all.size())));
        all.add(recorder.play(player, source));
        if (all.get(all.size() - 1).violation() instanceof Violation.NoAnswer) {
          break;
        }
      }
      return all;
    } finally {
      if (all.size() < loaded.size()) {
        player.restart();
      }
    }
  }

  /** Runs a case with a full recording. */
  public Evidence evidence(Case source) {
    Played outcome = record(source, true);
    return evidence(source, outcome.violation(), outcome.recording(), false);
  }

  /** Records a violation that was seen before. It is flaky if it is known to be, or stays away. */
  public Evidence explain(Case source, Violation seen, boolean isFlaky) {
    Played again = record(source, true);
    boolean repeats =
        again.violation() != null && again.violation().signature().equals(seen.signature());
    return evidence(
        source, repeats ? again.violation() : seen, again.recording(), isFlaky || !repeats);
  }

  /** Tells whether the search goes without some of the case's changes to the table. */
  public boolean skipsStepsOf(Case source) {
    return player.traits().ownsTable()
        ? !source.steps().stream()
            .allMatch(step -> player.traits().takes(step) || step.equals(Steps.NEVER))
        : !judge.injects() && Steps.injections(source.steps()) > 0;
  }

  @Override
  public void close() {
    player.close();
  }

  private Evidence evidence(
      Case source, @Nullable Violation violation, Recording recording, boolean flaky) {
    return new Evidence(
        name, promise, player.traits().features(), source, violation, recording, flaky);
  }

  private Played record(Case source, boolean looksInside) {
    RecordingJudge recorder = new RecordingJudge(oracle, promise, source.game(), looksInside);
    return recorder.play(player, load(source));
  }

  private FlatCase load(Case source) {
    oracle.load(flat.load(source).game());
    // Every answer needs this. Asking first refuses a case that is too large before it is searched.
    for (Step step : source.steps()) {
      if (step instanceof Step.Call call && call.stop() == 0 && promise != Promise.MATES) {
        oracle.expansions().reference(call.node(), call.depth());
      }
    }
    return flat;
  }
}
