package io.ttfuzz.internal.owngame.rules;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.Heap;
import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.kind.StoppedException;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.remote.QuotedWord;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.TraceListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks an adapter about positions. It stands on one at a time, and is moved there by playing and
 * undoing. Every undo is checked, so no answer rests on a position that was silently changed.
 *
 * <p>Rules that fail are bad input. Only a search that fails is a finding.
 */
public final class Rules implements AutoCloseable {
  public static final String NOT_REPEATABLE =
      "from one asking to the next; the rules must not depend on chance or on earlier calls";

  private enum Verb {
    UNDO,
    PLAY,
    MOVES,
    /** Stands for the last look, and is not sent. */
    STAY
  }

  /** A command, with the position that the adapter is on after it. */
  private record Request(Verb verb, Moves at) {}

  private final Supplier<Wire> wires;
  private final AnswerCosts costs = new AnswerCosts();
  private final Abilities abilities;
  private final String start;
  private @Nullable Wire wire;
  private GameTap tap = new GameTap();
  private boolean hasTraced;

  private Moves here = Moves.NONE;
  private Moves lastPlayed = Moves.NONE;
  private BooleanSupplier isStopped = () -> false;
  private boolean forgetsByRestart;
  private boolean hasSearched;

  /** The positions from the start to here. */
  private final List<PositionView> path = new ArrayList<>();

  /** Starts an adapter, and later another whenever one has ended. */
  public Rules(Supplier<Wire> wires) {
    this.wires = wires;
    try {
      abilities = connect();
      start = askStart().identity();
      restart();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  public Abilities abilities() {
    return abilities;
  }

  public boolean isRunning() {
    return wire != null;
  }

  /** Returns the trace of the latest process, also once that has ended. */
  public GameTap tap() {
    return tap;
  }

  /** Tells whether any of its processes has printed a trace. */
  public boolean hasTraced() {
    return hasTraced || tap.trace().hasTraced();
  }

  /** From now on, any question throws a {@link StoppedException} once a run is over. */
  public void stopWhen(BooleanSupplier runIsOver) {
    isStopped = runIsOver;
  }

  /**
   * Does some work to its end even if the run is over meanwhile, since a failure would be lost with
   * it.
   */
  public <T> T withoutStopping(Supplier<T> work) {
    BooleanSupplier before = isStopped;
    isStopped = () -> false;
    try {
      return work.get();
    } finally {
      isStopped = before;
    }
  }

  /** Goes to a new start. The keys that were seen until now no longer count. */
  public PositionView restart() {
    if (wire == null) {
      connect();
    } else if (abilities.undoes()) {
      // Its start may be the very object that the moves were made on.
      visit(List.of(Moves.NONE), false);
    }
    costs.startAnew();
    PositionView view = askStart();
    if (!view.identity().equals(start)) {
      throw refusal("the start position differs " + NOT_REPEATABLE);
    }
    return view;
  }

  /** Returns what is at the end of each line, with one wait for all. The moves must be legal. */
  public List<Visit> visit(List<Moves> lines, boolean withChoices) {
    if (wire == null) {
      restart();
    }
    long began = System.nanoTime();
    List<Request> requests = new ArrayList<>();
    Moves from = here;
    for (Moves to : lines) {
      int shared = from.shared(to);
      for (Moves line = from; line.count() > shared; line = line.before()) {
        requests.add(new Request(Verb.UNDO, line.before()));
      }
      int firstPlay = requests.size();
      for (Moves line = to; line.count() > shared; line = line.before()) {
        requests.add(firstPlay, new Request(Verb.PLAY, line));
      }
      requests.add(new Request(withChoices ? Verb.MOVES : Verb.STAY, to));
      from = to;
    }
    send(
        requests.stream()
            .filter(request -> request.verb() != Verb.STAY)
            .map(Rules::command)
            .toList());
    List<Visit> visits = new ArrayList<>();
    for (Request request : requests) {
      switch (request.verb()) {
        case UNDO -> readUndo(request.at());
        case PLAY -> {
          if (!readPlay(request.at())) {
            throw refusal(
                "the moves "
                    + here.where()
                    + " had "
                    + Text.quote(request.at().last())
                    + " and now do not, so they differ "
                    + NOT_REPEATABLE);
          }
        }
        case MOVES -> visits.add(new Visit(here, top(), read(here, Answers::choices)));
        case STAY -> visits.add(new Visit(here, top(), null));
      }
    }
    costs.noteMoves(
        requests.stream().filter(request -> request.verb() == Verb.PLAY).count(),
        System.nanoTime() - began);
    return visits;
  }

  public Visit visit(Moves line, boolean withChoices) {
    return visit(List.of(line), withChoices).get(0);
  }

  /** Goes along moves that may be illegal, and says which is, or returns null. */
  public @Nullable String whyIllegal(Moves line) {
    visit(line.first(wire == null ? 0 : here.shared(line)), false);
    while (here.count() < line.count()) {
      Moves next = line.first(here.count() + 1);
      send(List.of(command(new Request(Verb.PLAY, next))));
      if (!readPlay(next)) {
        return Text.quote(next.last()) + " is no legal move " + here.where();
      }
    }
    return null;
  }

  /**
   * From now on, an adapter that has no forget is started anew to empty its table. That is slow.
   */
  public void forgetSurely() {
    forgetsByRestart |= !abilities.forgets();
  }

  /** The same for one whose forget has been seen to leave something behind. */
  public void distrustForget() {
    forgetsByRestart = true;
  }

  public void forget() {
    forget(null);
  }

  /** The same, with someone who is shown the nodes of the calls that follow. */
  public void forget(@Nullable TraceListener observer) {
    if (forgetsByRestart && hasSearched) {
      close();
    }
    if (wire == null) {
      restart();
    }
    tap.beginCase(observer);
    send(List.of("forget"));
    read(here, answer -> Answers.words(answer, "ok", 0));
  }

  /**
   * Makes a call, on whose position the adapter stands. Slow rules are no hang, so the search also
   * gets the time that they need for the positions that can follow.
   */
  public Answer search(Play.Call call, IntSupplier positions) {
    long began = System.nanoTime();
    hasSearched = true;
    tap.beginCall(call);
    send(List.of("search " + (abilities.stops() ? call.limits() : call.depth()), "look"));
    Answer found;
    try {
      found =
          Answers.found(
              requireNonNull(wire)
                  .receive(
                      () ->
                          (tap.trace().hasNewNodes()
                                  || (!tap.trace().isCut()
                                      && System.nanoTime() - began
                                          < costs.nanosToSearch(positions.getAsInt())))
                              && goesOn()));
    } catch (NoAnswerException e) {
      return new Answer.Missing(e.saying("The adapter " + ending(e)).missing);
    }
    tap.awaitMark();
    PositionView after = read(here, answer -> Answers.view(answer, abilities), false);
    if (!after.equals(top())) {
      throw refusal(
          Text.format(
              "the search of depth %d %s left another position or key than it was given; look for a move that it does not undo, or give it a copy",
              call.depth(), here.where()));
    }
    return found;
  }

  /** Ends the adapter. The next question starts another. */
  @Override
  public void close() {
    if (wire != null) {
      wire.quit();
    }
    wire = null;
  }

  private Abilities connect() {
    wire = wires.get();
    hasTraced |= tap.trace().hasTraced();

    tap.trace().close();
    tap = wire.tap();
    hasSearched = false;
    send(List.of("ttfuzz-game 1"));
    List<String> words = read(Moves.NONE, answer -> Answers.words(answer, "ready", 0));
    tap.ready(words.contains("marks"));
    return Abilities.of(words);
  }

  private PositionView askStart() {
    send(List.of("start"));
    here = Moves.NONE;
    path.clear();
    path.add(readView(here));
    return top();
  }

  private static String command(Request request) {
    return request.verb() == Verb.PLAY
        ? "play " + QuotedWord.of(request.at().last())
        : Text.label(request.verb());
  }

  private boolean readPlay(Moves to) {
    Optional<PositionView> view =
        read(
            to,
            answer ->
                answer.equals("illegal")
                    ? Optional.empty()
                    : Optional.of(Answers.view(answer, abilities)));
    if (view.isPresent()) {
      path.add(view.get());
      here = to;
      lastPlayed = to;
    }
    return view.isPresent();
  }

  private void readUndo(Moves to) {
    Visit after = new Visit(here, readView(here), null);
    path.remove(path.size() - 1);
    here = to;
    if (after.view().equals(top())) {
      return;
    } else if (!abilities.undoes()) {
      throw refusal(
          "the position "
              + to.where()
              + " had another text, side or key once "
              + Text.quote(after.moves().last())
              + " had been played from it; 'play' must return a new position, and no method may change its argument");
    }
    kill();
    throw new BadUndoException(lastPlayed, new Visit(to, top(), null), after);
  }

  private PositionView readView(Moves at) {
    return read(at, answer -> Answers.view(answer, abilities));
  }

  @FunctionalInterface
  private interface Parser<T> {
    T parse(String answer) throws NoAnswerException;
  }

  private <T> T read(Moves at, Parser<T> parser) {
    return read(at, parser, true);
  }

  private <T> T read(Moves at, Parser<T> parser, boolean mayStop) {
    try {
      String answer = requireNonNull(wire).receive(() -> false);
      if (mayStop && goesOn() && !costs.hasRoomFor(answer)) {
        kill();
        throw new BadInputException(
            "the positions and moves of a region do not fit in the memory; "
                + Heap.advice()
                + ", or lower --nodes or --threads");
      }
      return parser.parse(answer);
    } catch (NoAnswerException e) {
      throw new BadInputException(at.where() + ", the adapter " + ending(e), e);
    }
  }

  private boolean goesOn() {
    if (isStopped.getAsBoolean()) {
      kill();
      throw new StoppedException();
    }
    return true;
  }

  /**
   * Kills the adapter, and says what it did. Its log matters only if it could not say that itself.
   */
  private String ending(NoAnswerException e) {
    String log = kill();
    boolean hasSaidIt =
        e.missing.reason() == MissingAnswer.Reason.THREW
            || e.missing.reason() == MissingAnswer.Reason.SENT_BAD_LINE;
    return e.getMessage() + (hasSaidIt ? "" : "." + log);
  }

  private BadInputException refusal(String why) {
    kill();
    return new UnreliableRulesException(why);
  }

  private String kill() {
    tap.trace().cutShort();
    String log = wire == null ? "" : wire.kill();
    wire = null;
    return log;
  }

  private void send(List<String> commands) {
    if (!commands.isEmpty()) {
      requireNonNull(wire).send(commands);
    }
  }

  private PositionView top() {
    return path.get(path.size() - 1);
  }
}
