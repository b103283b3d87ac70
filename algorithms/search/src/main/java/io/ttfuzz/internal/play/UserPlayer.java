package io.ttfuzz.internal.play;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatStep;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.Search;
import io.ttfuzz.search.TableSearch;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Runs a user's Java search in this JVM. Whatever it throws is reported as misbehaviour. */
public final class UserPlayer implements Player {
  private static final int STACK_FRAMES = 30;

  private final Search search;
  private final Traits traits;
  private final Machine machine;

  public UserPlayer(Supplier<? extends Search> factory) {
    search = factory.get();
    traits = Traits.of(search);
    machine = new Machine(new UserAlgorithm(() -> (TableSearch) factory.get()), traits);
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public void play(FlatCase source, boolean inject, Observer observer) {
    traits.requireInRange(source);
    try {
      if (search instanceof OwnTableSearch own) {
        playOwnTable(own, source, observer);
      } else {
        machine.play(source, inject, observer);
      }
    } catch (OverBudgetException e) {
      observer.misbehaved(true, String.valueOf(e.getMessage()));
    } catch (LimitException oracleLimit) {
      throw oracleLimit;
    } catch (Throwable thrown) {
      observer.misbehaved(false, stackTrace(thrown));
    }
  }

  /** Returns the start of a stack trace: the user's frames, without the harness below them. */
  public static String stackTrace(Throwable thrown) {
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    StringJoiner kept = new StringJoiner("\n");
    int frames = 0;
    for (String line : text.toString().lines().limit(4096).toList()) {
      frames = line.startsWith("\tat ") ? frames + 1 : 0;
      if (line.contains(UserPlayer.class.getName())) {
        frames = STACK_FRAMES + 1;
      }
      if (frames <= STACK_FRAMES && !line.startsWith("\tat io.ttfuzz.internal.")) {
        kept.add(line);
      }
    }
    return Text.shorten(kept.toString(), 8192);
  }

  private void playOwnTable(OwnTableSearch own, FlatCase source, Observer observer) {
    WatchedGame game = new WatchedGame(source.game());
    OwnTableSearch.Searcher searcher = null;
    for (int index = 0; index < source.stepCount(); index++) {
      FlatStep step = source.step(index);
      if (step.kind == FlatStep.Kind.CLEAR) {
        searcher = null;
        observer.cleared();
      } else if (step.kind == FlatStep.Kind.CALL) {
        int alpha = traits.alpha(step);
        int beta = traits.beta(step);
        int stop = traits.stop(step);
        observer.called(index, step.node, alpha, beta, step.depth, stop);
        searcher = searcher == null ? own.newGame(game) : searcher;
        game.startCall();
        OwnTableSearch.Result result =
            searcher.search(
                new Step.Call(
                    step.node, traits.clamp(alpha), traits.clamp(beta), step.depth, stop));
        if (observer.tracing()) {
          game.touched().forEach(observer::touched);
        }
        observer.returned(result.value(), result.move(), 0);
      }
    }
  }
}
