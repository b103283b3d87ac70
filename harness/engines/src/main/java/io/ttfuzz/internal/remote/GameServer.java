package io.ttfuzz.internal.remote;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.search.OwnGame;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Speaks the protocol for games on behalf of an {@link OwnGame}, as the kits do. */
public final class GameServer<P, M> {
  /** Every answer starts so, which sets it apart from what a program prints. */
  public static final String MARK = "ttfuzz ";

  /**
   * Follows on stderr all that a search has printed there, so that ttfuzz knows when it has the
   * whole trace.
   */
  public static final String END_OF_PRINTING = "ttfuzz-mark";

  private static final int SHOWN_FRAMES = 12;

  private final OwnGame<P, M> game;
  private final boolean undoes;
  private final boolean hasKey;
  private final boolean hasFreshKey;
  private final KeyTexts keys = new KeyTexts();
  private final Deque<Frame> path = new ArrayDeque<>();

  /** The user's method that is running, or ran last. */
  private String method = "";

  /** A position on the way from the start. */
  private final class Frame {
    final P position;
    final @Nullable M move;
    @Nullable List<M> moves;

    Frame(P position, @Nullable M move) {
      this.position = position;
      this.move = move;
    }
  }

  public GameServer(OwnGame<P, M> game) {
    this.game = game;
    undoes = overrides("make");
    hasKey = overrides("key");
    hasFreshKey = hasKey && overrides("freshKey");
  }

  /** Returns the answer to a command, without its mark. */
  public String answer(String command) {
    String[] words = command.split(" ", -1);
    try {
      return switch (words[0]) {
        case "ttfuzz-game" -> ready();
        case "start" -> start();
        case "moves" -> moves();
        case "play" -> play(QuotedWord.text(words[1]));
        case "undo" -> undo();
        case "search" ->
            search(Integer.parseInt(words[1]), words.length > 3 ? Integer.parseInt(words[3]) : 0);
        case "forget" -> forget();
        default -> look();
      };
    } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
      return "error " + method + " " + QuotedWord.of(describe(thrown));
    }
  }

  private String ready() {
    return "ready win "
        + game.leastWin()
        + (game.valuesAreWhites() ? " white" : "")
        + (overrides("search") ? " search" : "")
        + (hasKey ? " key" : "")
        + (hasFreshKey ? " fresh" : "")
        + (undoes ? " undo" : "")
        + (overrides("forget") ? "" : " noforget")
        + (game.takesOnlyEvenDepths() ? " even" : "")
        + (game.prunes() ? " prunes" : "")
        + (overrides("search", 3) ? " stop" : "")
        + Stream.of(game.getClass().getMethods())
            .map(Method::getName)
            .distinct()
            .sorted()
            .map(name -> " method " + QuotedWord.of(name))
            .collect(Collectors.joining());
  }

  private String start() {
    path.clear();
    keys.clear();
    path.push(new Frame(running("start").start(), null));
    return look();
  }

  private String look() {
    P position = path.element().position;
    return "position "
        + (running("whiteToMove").whiteToMove(position) ? "w " : "b ")
        + QuotedWord.of(running("show").show(position))
        + (hasKey ? " " + QuotedWord.of(keys.of(running("key").key(position))) : "")
        + (hasFreshKey ? " " + QuotedWord.of(keys.of(running("freshKey").freshKey(position))) : "");
  }

  private String moves() {
    StringBuilder names = new StringBuilder();
    listMoves().forEach(move -> names.append(' ').append(QuotedWord.of(String.valueOf(move))));
    return "moves " + running("evaluate").evaluate(path.element().position) + names;
  }

  private List<M> listMoves() {
    Frame here = path.element();
    here.moves = new ArrayList<>(running("moves").moves(here.position));
    return here.moves;
  }

  private String play(String name) {
    Frame here = path.element();
    for (M move : here.moves == null ? listMoves() : here.moves) {
      if (String.valueOf(move).equals(name)) {
        if (undoes) {
          running("make").make(here.position, move);
        }
        path.push(
            new Frame(undoes ? here.position : running("play").play(here.position, move), move));
        return look();
      }
    }
    return "illegal";
  }

  private String undo() {
    Frame left = path.pop();
    if (undoes) {
      running("undo").undo(left.position, requireNonNull(left.move));
    }
    return look();
  }

  private String search(int depth, int stop) {
    AtomicLong askings = new AtomicLong();
    OwnGame.Result result =
        running("search")
            .search(
                path.element().position, depth, () -> stop > 0 && askings.incrementAndGet() > stop);
    if (askings.get() > stop) {
      return "value 0";
    }
    return (result.hasValue() ? "value " + result.value() : "move")
        + (result.move() == null ? "" : " " + QuotedWord.of(result.move().toString()));
  }

  private String forget() {
    running("forget").forget();
    return "ok";
  }

  private OwnGame<P, M> running(String name) {
    method = name;
    return game;
  }

  private boolean overrides(String name) {
    return overrides(name, 0);
  }

  private boolean overrides(String name, int leastParameters) {
    return Stream.of(game.getClass().getMethods())
        .anyMatch(
            own ->
                own.getName().equals(name)
                    && own.getParameterCount() >= leastParameters
                    && own.getDeclaringClass() != OwnGame.class
                    && isOfTheInterface(own));
  }

  /** A class may have methods of these names for purposes of its own. */
  private static boolean isOfTheInterface(Method own) {
    return Stream.of(OwnGame.class.getMethods())
        .anyMatch(
            ours ->
                ours.getName().equals(own.getName())
                    && Arrays.equals(ours.getParameterTypes(), own.getParameterTypes()));
  }

  private static String describe(Throwable thrown) {
    return thrown
        + Stream.of(thrown.getStackTrace())
            .takeWhile(frame -> !frame.getClassName().equals(GameServer.class.getName()))
            .limit(SHOWN_FRAMES)
            .map(frame -> "\n  at " + frame)
            .collect(Collectors.joining());
  }
}
