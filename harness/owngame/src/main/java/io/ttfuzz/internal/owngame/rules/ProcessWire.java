package io.ttfuzz.internal.owngame.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.process.ChildProcess;
import io.ttfuzz.internal.process.Countdown;
import io.ttfuzz.internal.process.Launch;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.remote.GameServer;
import java.util.List;
import java.util.function.BooleanSupplier;

/** An adapter in a child process. Whatever it prints besides answers is its log. */
public final class ProcessWire implements Wire {
  private static final int MANY_COMMANDS = 48;

  private final Launch launch;
  private final ChildProcess child;
  private final GameTap tap = new GameTap();
  private boolean isReady;

  public ProcessWire(Launch launch) {
    this.launch = launch;
    child = launch.start(tap);
  }

  @Override
  public void send(List<String> commands) {
    child.expectMany(commands.size() > MANY_COMMANDS);
    child.send((String.join("\n", commands) + "\n").getBytes(UTF_8));
  }

  @Override
  public String receive(BooleanSupplier waitsOn) throws NoAnswerException {
    Countdown countdown =
        new Countdown(isReady ? launch.callTimeout() : launch.patience(), waitsOn);
    try {
      String line = child.readLine(countdown);
      for (; !line.startsWith(GameServer.MARK); line = child.readLine(countdown)) {
        if (!line.isEmpty()) {
          child.log(line);
        }
      }
      isReady = true;
      return line.substring(GameServer.MARK.length());
    } catch (NoAnswerException e) {
      if (!isReady) {
        throw launch.notReady(
            child, e, e.timedOut() ? " Does it call its kit's function that serves a game?" : "");
      } else if (e.timedOut()) {
        // Most kits then print where they are.
        child.terminate();
      }
      throw e;
    }
  }

  @Override
  public String kill() {
    return child.killAndQuote();
  }

  @Override
  public void quit() {
    child.quit("quit\n".getBytes(UTF_8));
  }

  @Override
  public GameTap tap() {
    return tap;
  }
}
