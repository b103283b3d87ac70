package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.owngame.Floor;
import io.ttfuzz.internal.owngame.PlayTester;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.tracedrun.TraceFailure;
import io.ttfuzz.internal.tracedrun.TraceInvestigator;
import io.ttfuzz.internal.tracedrun.TraceVerdict;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Puts single cases to an adapter. It adds calls without a region to what a {@link PlayTester} has.
 */
public final class GameTester implements Tester<Play, Failure> {

  private final PlayTester regions;
  private final Rules rules;
  private final TracedGame game;

  public GameTester(Subject subject, Adapter adapter) {
    regions = new PlayTester(subject, adapter);
    rules = adapter.rules();
    game = new TracedGame(rules);
  }

  public GameFuzzer fuzzer() {
    return new GameFuzzer(regions.adapter(), subject().promise(), game);
  }

  @Override
  public Subject subject() {
    return regions.subject();
  }

  @Override
  public Play read(Path file, Consumer<String> notes) {
    return regions.read(file, notes);
  }

  @Override
  public Outcome<Failure> run(Play play) {
    boolean prunes = rules.abilities().prunes();
    try {
      if (play.calls().isEmpty()
          || !(prunes || regions.adapter().tracesAt(play.calls().get(0).moves()))) {
        return TracedOutcome.without(regions.run(play), play);
      }
      CallRun calls = CallRun.of(rules, play.calls());
      TraceVerdict verdict = game.judgeLatest();
      // A region takes long to explore, and could add nothing to a finding of the trace.
      Play rest =
          prunes || !verdict.failures().isEmpty() || calls.badAnswer().isPresent()
              ? Play.ofAudited(play.audited())
              : play;
      return new TracedOutcome(play, calls, verdict)
          .beside(regions.run(rest))
          .counted(subject().promise());
    } catch (BadUndoException e) {
      return TracedOutcome.without(regions.run(Play.ofAudited(List.of(e.made))), play);
    }
  }

  @Override
  public List<Failure> fuzz(String token, Tally tally) {
    List<Failure> failures = fuzzer().run(PlayToken.parse(token), tally);
    // One case is held to no floor.
    tally.counts.keySet().removeAll(Floor.COUNTS);
    return failures;
  }

  @Override
  public Investigator<?> investigator(Failure failure) {
    if (failure instanceof TraceFailure) {
      return new TraceInvestigator<>(game.run, new PlayEdits(rules), (candidate, failed) -> true);
    }
    return failure instanceof BadAnswer ? new BadAnswerInvestigator(rules) : regions;
  }

  @Override
  public void restart() {
    regions.restart();
  }

  @Override
  public boolean forgets() {
    return regions.forgets();
  }

  @Override
  public void close() {
    regions.close();
  }
}
