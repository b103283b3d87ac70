package io.ttfuzz.internal.owngame.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.remote.GameServer;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.search.OwnGame;
import io.ttfuzz.search.Trace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The way to one running adapter. Every command has one answer. */
public interface Wire {
  void send(List<String> commands);

  /**
   * Returns the next answer, without its mark. Each time that one is overdue, it asks whether to
   * wait on.
   */
  String receive(BooleanSupplier waitsOn) throws NoAnswerException;

  /** Ends the adapter at once, and returns its last words, to follow a sentence. */
  String kill();

  void quit();

  GameTap tap();

  /** Returns an adapter that runs on the caller's thread, where only its trace can end a hang. */
  static Wire to(OwnGame<?, ?> game) {
    GameServer<?, ?> server = new GameServer<>(game);
    Deque<String> unanswered = new ArrayDeque<>();
    GameTap tap = new GameTap();
    Consumer<String> lines =
        line -> {
          byte[] bytes = line.getBytes(UTF_8);
          tap.takes(bytes, 0, bytes.length);
          if (tap.trace().isCut()) {
            throw new CancellationException("the rest of the search cannot be judged");
          }
        };
    return new Wire() {
      @Override
      public void send(List<String> commands) {
        unanswered.addAll(commands);
      }

      @Override
      public String receive(BooleanSupplier waitsOn) throws NoAnswerException {
        String answer = Trace.during(lines, () -> server.answer(unanswered.remove()));
        if (tap.trace().isCut()) {
          throw new NoAnswerException(
              MissingAnswer.Reason.TIMED_OUT,
              "",
              Text.format("gave no answer within %,d nodes", GameTap.MOST_NODES));
        }
        return answer;
      }

      @Override
      public GameTap tap() {
        return tap;
      }

      @Override
      public String kill() {
        return "";
      }

      @Override
      public void quit() {}
    };
  }
}
