package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.tracedrun.chess.SituationFinder;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.client.TraceTap;
import io.ttfuzz.internal.uci.client.UciClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes calls on one table, each of which may depend on the answers so far. */
final class TableRun {
  final List<Reply> replies = new ArrayList<>();
  final SituationFinder finder;

  private final UciClient client;
  private final List<String> setup;
  private final BooleanSupplier isOver;
  private final List<GameCall> calls = new ArrayList<>();
  private final MoveSigns signs = new MoveSigns();
  private @Nullable NoAnswerException end;

  /** Tells from a trace that its root has a move. */
  private static final class MoveSigns implements TraceListener {
    private @Nullable String first;
    volatile boolean areSeen;

    void beginCall() {
      first = null;
      areSeen = false;
    }

    @Override
    public void entered(Node node) {
      if (!areSeen) {
        first = first == null ? node.position() : first;
        areSeen = !first.equals(node.position());
      }
    }

    @Override
    public void left(Node node) {
      if (node.hasHit()) {
        areSeen = true;
      }
    }
  }

  TableRun(
      UciClient client,
      List<String> setup,
      @Nullable TraceListener observer,
      BooleanSupplier isOver) {
    this.client = client;
    this.setup = setup;
    this.isOver = isOver;
    finder = new SituationFinder(client.tap().trace().mate());
    TraceListener own = finder.and(signs);
    client
        .tap()
        .use(
            new TraceTap.Setup(
                false, observer == null ? own : own.and(observer), taken -> isOver.getAsBoolean()));
  }

  boolean canGoOn() {
    return calls.isEmpty()
        || (client.isRunning() && !client.tap().trace().isCut() && !isOver.getAsBoolean());
  }

  /** Returns nothing if the engine ends, or no further call can be judged. */
  Optional<Reply> make(GameCall call) {
    if (!canGoOn()) {
      return Optional.empty();
    }
    boolean isFirst = calls.isEmpty();
    calls.add(call);
    signs.beginCall();
    try {
      Reply reply =
          client.search(
              isFirst
                  ? call.after(Stream.concat(setup.stream(), call.before().stream()).toList())
                  : call,
              isFirst);
      replies.add(reply);
      return Optional.of(reply);
    } catch (NoAnswerException e) {
      end = e;
      return Optional.empty();
    }
  }

  GameCalls calls() {
    return new GameCalls(client.protocol(), client.setup(), setup, List.copyOf(calls));
  }

  /** Tells whether the trace of the last call shows that the game is not over. */
  boolean hasShownAMove() {
    return signs.areSeen;
  }

  Optional<NoAnswerException> end() {
    return Optional.ofNullable(end);
  }
}
