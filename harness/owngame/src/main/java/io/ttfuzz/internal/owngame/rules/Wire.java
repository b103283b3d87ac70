package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.remote.GameServer;
import io.ttfuzz.search.OwnGame;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;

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

  /** Returns an adapter that runs on the caller's thread, where nothing can end a hang. */
  static Wire to(OwnGame<?, ?> game) {
    GameServer<?, ?> server = new GameServer<>(game);
    Deque<String> unanswered = new ArrayDeque<>();
    return new Wire() {
      @Override
      public void send(List<String> commands) {
        unanswered.addAll(commands);
      }

      @Override
      public String receive(BooleanSupplier waitsOn) {
        return server.answer(unanswered.remove());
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
