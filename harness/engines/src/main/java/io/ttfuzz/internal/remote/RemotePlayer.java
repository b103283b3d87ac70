package io.ttfuzz.internal.remote;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.process.ChildProcess;
import io.ttfuzz.internal.process.Countdown;
import io.ttfuzz.internal.process.Launch;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.Text;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A search in a child process. Announced cases go down the pipe together, so a round trip is paid
 * once for many. A process that misbehaves is killed, and the next one gets the cases that it left.
 */
public final class RemotePlayer implements Player {

  private static final int MANY_CASES = 64;
  private static final String FLUSH =
      " The answer came as soon as its input was closed, so it seems to hold its output back: flush stdout after every answer.";

  @SuppressWarnings("ArrayRecordComponent") // Requests are never compared.
  private record Request(FlatCase source, byte[] bytes) {}

  private final Launch launch;
  private final Protocol protocol;
  private final Traits traits;
  private final Deque<Request> unsent = new ArrayDeque<>();
  private final Deque<Request> unanswered = new ArrayDeque<>();
  private Duration callTimeout;
  private @Nullable ChildProcess process;

  private RemotePlayer(Launch launch, Protocol protocol) {
    this.launch = launch;
    this.protocol = protocol;
    callTimeout = launch.callTimeout();
    traits = start();
  }

  public static Player engine(String commandLine, Path folder, Duration callTimeout) {
    return new RemotePlayer(
        Launch.ofEngine(commandLine, folder, callTimeout), new EngineProtocol());
  }

  public static Player javaClass(String className, String classpath, Duration callTimeout) {
    return new RemotePlayer(
        new Launch(
            "the class " + Text.quote(className),
            Host.command(Host.class, className, classpath),
            Path.of(""),
            callTimeout),
        new HostProtocol());
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public void expect(FlatCase source, boolean inject) {
    unsent.add(new Request(source, protocol.encode(source, traits, inject, false)));
  }

  @Override
  public void play(FlatCase source, boolean inject, Observer observer) {
    if (unsent.isEmpty() && unanswered.isEmpty()) {
      traits.requireInRange(source);
      unsent.add(
          new Request(source, protocol.encode(source, traits, inject, observer.recordsInside())));
    }
    ChildProcess child = sendAll();
    child.expectMany(unanswered.size() > MANY_CASES);
    if (unanswered.remove().source() != source) {
      throw new IllegalStateException("cases must be played in the order of their announcement");
    }
    try {
      protocol.readCase(child, source, traits, callTimeout, observer);
    } catch (NoAnswerException e) {
      // A shorter timeout is the shrinker's, which has no use for the findings and no time.
      boolean heldBack =
          e.timedOut()
              && callTimeout.equals(launch.callTimeout())
              && protocol.heldOutputBack(child);
      String detail =
          "The search " + e.getMessage() + "." + (heldBack ? FLUSH : "") + child.killAndQuote();
      process = null;
      while (!unanswered.isEmpty()) {
        unsent.addFirst(unanswered.removeLast());
      }
      observer.misbehaved(
          heldBack
              ? new MissingAnswer(Reason.HELD_OUTPUT_BACK, "", detail)
              : e.saying(detail).missing);
    }
  }

  @Override
  public boolean died() {
    return process == null;
  }

  @Override
  public void restart() {
    close();
  }

  @Override
  public void setCallTimeout(Duration timeout) {
    callTimeout = timeout;
  }

  @Override
  public void close() {
    if (process != null && unanswered.isEmpty()) {
      process.quit(protocol.farewell());
    } else if (process != null) {
      process.kill();
    }
    process = null;
    unsent.clear();
    unanswered.clear();
  }

  private ChildProcess sendAll() {
    if (process == null) {
      start();
    }
    ChildProcess child = requireNonNull(process);
    if (!unsent.isEmpty()) {
      ByteArrayOutputStream batch = new ByteArrayOutputStream();
      unsent.forEach(request -> batch.writeBytes(request.bytes()));
      child.send(batch.toByteArray());
      unanswered.addAll(unsent);
      unsent.clear();
    }
    return child;
  }

  private Traits start() {
    ChildProcess child = launch.start();
    try {
      Traits declared = protocol.greet(child, new Countdown(launch.patience()));
      process = child;
      return declared;
    } catch (NoAnswerException e) {
      throw launch.notReady(child, e, e.timedOut() && protocol.heldOutputBack(child) ? FLUSH : "");
    }
  }
}
