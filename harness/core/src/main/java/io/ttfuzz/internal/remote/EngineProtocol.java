package io.ttfuzz.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.FlatStep;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Traits;
import java.time.Duration;

/** Version 1 of the line protocol for engines in any language. */
final class EngineProtocol implements Protocol {
  @Override
  public Traits greet(ChildProcess child, Countdown countdown) throws NoAnswerException {
    child.send("ttfuzz 1\n".getBytes(UTF_8));
    while (true) {
      String line = child.readLine(countdown);
      if (new EngineLine(line).startsWith("ready")) {
        return new EngineLine(line).asReady();
      }
      // Engines often greet with their name first.
      child.log(line);
    }
  }

  @Override
  public byte[] encode(FlatCase source, Traits traits, boolean inject, boolean tracing) {
    FlatGame game = source.game();
    StringBuilder text = new StringBuilder(1024).append("game ").append(game.size()).append('\n');
    for (int node = 0; node < game.size(); node++) {
      text.append("node ").append(node).append(' ').append(game.colour(node));
      text.append(' ').append(game.eval(node)).append(' ').append(game.moveCount(node));
      for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
        text.append(' ').append(game.target(edge));
      }
      text.append('\n');
    }
    // Nothing follows the last search, so a crash always falls in the case that caused it.
    boolean clears = false;
    for (int index = 0; index < source.stepCount(); index++) {
      FlatStep step = source.step(index);
      clears |= step.kind == FlatStep.Kind.CLEAR;
      if (step.kind == FlatStep.Kind.CALL) {
        text.append(clears ? "clear\n" : "").append("search ").append(step.node);
        text.append(' ').append(traits.clamp(traits.alpha(step)));
        text.append(' ').append(traits.clamp(traits.beta(step))).append(' ').append(step.depth);
        text.append(traits.stop(step) > 0 ? " stop " + step.stop : "").append('\n');
        clears = false;
      }
    }
    return text.toString().getBytes(UTF_8);
  }

  @Override
  public void readCase(
      ChildProcess child, FlatCase source, Traits traits, Duration callTimeout, Observer observer)
      throws NoAnswerException {
    for (int index = 0; index < source.stepCount(); index++) {
      if (source.step(index).kind == FlatStep.Kind.CLEAR) {
        observer.cleared();
      } else if (source.step(index).kind == FlatStep.Kind.CALL) {
        Protocol.announceCall(source, index, traits, observer);
        EngineLine.Answer answer =
            nextAnswer(child, new Countdown(callTimeout)).asAnswer(source.game().size());
        answer.visited().forEach(observer::touched);
        observer.returned(answer.value(), answer.move(), answer.visited().size());
      }
    }
  }

  @Override
  public byte[] farewell() {
    return "quit\n".getBytes(UTF_8);
  }

  private static EngineLine nextAnswer(ChildProcess child, Countdown countdown)
      throws NoAnswerException {
    String line = child.readLine(countdown);
    while (line.isEmpty() || line.startsWith("info")) {
      child.log(line);
      line = child.readLine(countdown);
    }
    return new EngineLine(line);
  }
}
