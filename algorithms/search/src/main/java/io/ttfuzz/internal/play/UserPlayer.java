package io.ttfuzz.internal.play;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.text.Text;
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
        new OwnTableCase(own, traits, source, observer).play();
      } else {
        machine.play(source, inject, observer);
      }
    } catch (OverBudgetException e) {
      observer.misbehaved(new MissingAnswer(Reason.TIMED_OUT, "", String.valueOf(e.getMessage())));
    } catch (LimitException oracleLimit) {
      throw oracleLimit;
    } catch (Throwable thrown) {
      observer.misbehaved(
          new MissingAnswer(Reason.THREW, thrown.getClass().getSimpleName(), stackTrace(thrown)));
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
}
