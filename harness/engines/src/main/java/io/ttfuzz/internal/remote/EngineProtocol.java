package io.ttfuzz.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Observer.Detail;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.process.ChildProcess;
import io.ttfuzz.internal.process.Countdown;
import io.ttfuzz.internal.process.NoAnswerException;
import java.time.Duration;

/** Version 1 of the line protocol for engines in any language. */
final class EngineProtocol implements Protocol {
  private static final Duration TIME_TO_EXIT = Duration.ofMillis(300);

  @Override
  public Traits greet(ChildProcess child, Countdown countdown) throws NoAnswerException {
    child.send("ttfuzz 1\n".getBytes(UTF_8));
    while (true) {
      String line = child.readLine(countdown);
      if (ReadyLine.isOne(line)) {
        return ReadyLine.parse(line);
      }
      // Engines often greet with their name first.
      child.log(line);
    }
  }

  @Override
  public byte[] encode(FlatCase source, Traits traits, boolean inject, boolean recordsInside) {
    StringBuilder text = new StringBuilder(1024);
    appendGame(text, source.game());
    // Nothing follows the last search, so a crash always falls in the case that caused it.
    int end = text.length();
    for (int index = 0; index < source.stepCount(); index++) {
      Step step = source.step(index);
      if (step instanceof Step.Call asked) {
        Step.Call call = traits.given(asked);
        text.append("search ").append(call.node());
        text.append(' ').append(traits.scale().toOwn(call.alpha()));
        text.append(' ').append(traits.scale().toOwn(call.beta())).append(' ').append(call.depth());
        text.append(call.stop() > 0 ? " stop " + call.stop() : "").append('\n');
        end = text.length();
      } else if (step instanceof Step.Clear && text.length() == end) {
        text.append("clear\n");
      } else if (step instanceof Step.Resize resize && traits.has(Feature.CAPACITY)) {
        text.append("capacity ").append(resize.capacity()).append('\n');
      }
    }
    text.setLength(end);
    return text.toString().getBytes(UTF_8);
  }

  @Override
  public void readCase(
      ChildProcess child, FlatCase source, Traits traits, Duration callTimeout, Observer observer)
      throws NoAnswerException {
    AnswerLines answers = new AnswerLines(source.game().size(), traits, observer);
    for (int index = 0; index < source.stepCount(); index++) {
      if (traits.emptiesOwnTable(source.step(index))) {
        observer.noted(Detail.CLEARED);
      } else if (source.step(index) instanceof Step.Call call) {
        observer.called(index, traits.given(call));
        Countdown countdown = new Countdown(callTimeout);
        boolean answered = false;
        while (!answered) {
          answered = answers.relay(nextLine(child, countdown));
        }
      }
    }
  }

  @Override
  public byte[] farewell() {
    return "quit\n".getBytes(UTF_8);
  }

  /** An engine that never flushes gives up its answers when it exits. */
  @Override
  public boolean heldOutputBack(ChildProcess child) {
    child.closeInput();
    Countdown countdown = new Countdown(TIME_TO_EXIT);
    try {
      String line = "";
      while (!line.startsWith("value") && !ReadyLine.isOne(line)) {
        line = child.readLine(countdown);
      }
      return true;
    } catch (NoAnswerException stillSilent) {
      return false;
    }
  }

  private static void appendGame(StringBuilder text, FlatGame game) {
    text.append("game ").append(game.size()).append('\n');
    for (int node = 0; node < game.size(); node++) {
      text.append("node ").append(node).append(' ').append(game.colour(node));
      text.append(' ').append(game.eval(node)).append(' ').append(game.moveCount(node));
      for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
        text.append(' ').append(game.target(edge));
      }
      text.append('\n');
    }
    for (int node = game.mateCount() > 0 ? 0 : game.size(); node < game.size(); node++) {
      if (game.isMated(node)) {
        text.append("mate ").append(node).append('\n');
      }
    }
    for (int edge = game.captureCount() > 0 ? 0 : game.edgeCount();
        edge < game.edgeCount();
        edge++) {
      if (game.isCapture(edge)) {
        int node = game.source(edge);
        text.append("capture ")
            .append(node)
            .append(' ')
            .append(edge - game.firstEdge(node))
            .append('\n');
      }
    }
  }

  private static String nextLine(ChildProcess child, Countdown countdown) throws NoAnswerException {
    String line = child.readLine(countdown);
    while (line.isEmpty() || line.startsWith("info")) {
      child.log(line);
      line = child.readLine(countdown);
    }
    return line;
  }
}
