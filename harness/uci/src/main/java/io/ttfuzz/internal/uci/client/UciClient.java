package io.ttfuzz.internal.uci.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.process.ChildProcess;
import io.ttfuzz.internal.process.Countdown;
import io.ttfuzz.internal.process.Launch;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.EngineTrace;
import io.ttfuzz.internal.uci.script.UciCall;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An engine's process. As a GUI does, it ignores every line that it has no use for. Every wait has
 * an end, and a process that misbehaves is killed; the next game starts another.
 */
public final class UciClient implements AutoCloseable {

  /** A short call timeout only cuts searches short. It must not make a hang of a busy machine. */
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(2);

  /** A search with more lines of scores than this is shown by its last ones. */
  private static final int MOST_SCORES = 1024;

  private static final String ID_NAME = "id name ";
  private static final Pattern END_OF_PERFT = Pattern.compile("(?i)\\s*(nodes|total|bestmove)");

  private final UciCommand command;
  private final Launch launch;
  private final Duration patience;
  private final TraceTap tap;
  private EngineOptions options = new EngineOptions();

  private List<String> setup = List.of();
  private String name = "";
  private @Nullable ChildProcess process;

  /** Whether a case has set options, which the next must not inherit. */
  private boolean altered;

  /** Whether the engine owes the answer to a {@code ucinewgame}. */
  private boolean isPreparing;

  /**
   * Starts the engine.
   *
   * @throws BadInputException if it does not get ready
   */
  public UciClient(UciCommand command) {
    this.command = command;
    tap = new TraceTap(command.callTimeout());
    patience = Collections.max(List.of(LEAST_PATIENCE, command.callTimeout().multipliedBy(2)));
    launch = Launch.ofEngine(command.line(), Path.of(""), command.callTimeout());
    start();
  }

  /** Returns the {@code setoption} commands that the engine gets at its start. */
  public List<String> setup() {
    return setup;
  }

  /** Returns those of a file's first options that change something. */
  public List<String> beyondSetup(List<String> commands) {
    return commands.stream().filter(line -> !setup.contains(line) && !isOverridden(line)).toList();
  }

  /** Tells whether the user's {@code --option} sets the option that a line of a log sets. */
  public boolean isOverridden(String line) {
    return command.options().stream()
        .map(EngineOptions::nameIn)
        .anyMatch(EngineOptions.nameIn(line)::equals);
  }

  /** Returns what the engine calls itself, or nothing. */
  public String name() {
    return name;
  }

  public boolean isRunning() {
    return process != null;
  }

  public Protocol protocol() {
    return command.protocol();
  }

  public EngineOptions options() {
    return options;
  }

  public TraceTap tap() {
    return tap;
  }

  /** Returns what is odd about the engine but no finding, each as the rest of a sentence. */
  public List<String> warnings() {
    return process != null && !tap.hasTraced() && process.lastWords().contains("ttf leave ")
        ? List.of("prints its trace to stderr, where it is not judged; print it to stdout")
        : List.of();
  }

  /**
   * Runs a call.
   *
   * @param newGame whether it is the first of a case
   * @throws NoAnswerException with all that is known of the engine's end
   */
  public Reply search(UciCall call, boolean newGame) throws NoAnswerException {
    return search(call, newGame, () -> {}).get();
  }

  /** Lets the engine empty its table already, while the last answer of a case is judged. */
  public void prepareNewGame() {
    if (process != null && !altered && !isPreparing) {
      // Berserk loses one that comes while its search thread is still going to sleep, and a trace
      // would show the old entries.
      send(process, (protocol().newGame() + "\n").repeat(tap.hasTraced() ? 2 : 1) + "isready");
      isPreparing = true;
    }
  }

  /**
   * Runs a call, and does other work while the engine is busy with it. The answer is read when it
   * is asked for.
   */
  public Supplier<Reply> search(UciCall call, boolean newGame, Runnable meanwhile)
      throws NoAnswerException {
    if (newGame && altered) {
      close();
    }
    ChildProcess child = running();
    try {
      if (newGame) {
        prepareNewGame();
        isPreparing = false;
        await(child, "readyok", launch.patience(), line -> {});
        tap.beginCase();
      }
      for (String before : call.before()) {
        altered |= !before.equals(protocol().newGame());
        settle(child, before, launch.patience());
      }
      boolean asks = protocol().isReadyCheaply();
      if (!asks && (newGame || !call.before().isEmpty())) {
        // The usual GUIs of shogi begin a game after 'readyok', and engines count on that.
        send(child, protocol().newGame());
      }
      // All goes out at once, so the engine need not wait. Its 'readyok' ends what it printed after
      // its last move.
      tap.beginCall(call, () -> send(child, "stop"));
      send(child, call.positionCommand() + (asks ? "\nisready\n" : "\n") + call.goCommand());
      meanwhile.run();
      if (asks) {
        await(child, "readyok", patience, line -> {});
      }
      return awaitMove(child, call);
    } catch (NoAnswerException e) {
      throw ended(child, e);
    }
  }

  /**
   * Returns the lines that answer {@code go perft 1}, with the total last. An engine that takes it
   * for a search gives no answer.
   */
  public List<String> perft(String positionCommand) throws NoAnswerException {
    ChildProcess child = running();
    send(child, positionCommand + "\ngo perft 1");
    // Only nodes from now on show that it searches.
    tap.trace().hasNewNodes();
    Countdown countdown = new Countdown(patience).endedBy(tap.trace()::hasNewNodes);
    List<String> lines = new ArrayList<>();
    try {
      do {
        lines.add(child.readLine(countdown));
      } while (!END_OF_PERFT.matcher(lines.get(lines.size() - 1)).lookingAt());
      return lines;
    } catch (NoAnswerException e) {
      throw ended(child, e);
    }
  }

  private ChildProcess running() {
    return process == null ? start() : process;
  }

  private NoAnswerException ended(ChildProcess child, NoAnswerException e) {
    process = null;
    tap.trace().cutShort();
    return e.saying("The engine " + e.getMessage() + "." + child.killAndQuote());
  }

  @Override
  public void close() {
    if (process != null) {
      process.quit("quit\n".getBytes(UTF_8));
    }
    process = null;
  }

  static List<String> words(String line) {
    return Collections.list(new StringTokenizer(line)).stream().map(String.class::cast).toList();
  }

  private Supplier<Reply> awaitMove(ChildProcess child, UciCall call) throws NoAnswerException {
    List<String> scores = new ArrayList<>();
    EngineTrace trace = tap.trace();
    Duration allowed = command.callTimeout().plus(call.thenStop() ? Duration.ZERO : call.clock());
    try {
      boolean goesByNodes = !call.thenStop() || call.stopAfter() > 0;
      List<String> last =
          await(
              child,
              "bestmove",
              new Countdown(allowed, () -> goesByNodes && trace.hasNewNodes())
                  .endedBy(() -> trace.isCut() || tap.isLate()),
              line -> keep(scores, line));
      boolean wasStopped = tap.hasStopped() && call.nodes() == 0 && !call.thenStop();
      return () -> Reply.of(scores, last, wasStopped);
    } catch (NoAnswerException e) {
      if (!e.timedOut()) {
        throw e;
      }
    }
    send(child, "stop");
    return awaitStopped(child, call, scores);
  }

  /** A search that goes on after {@code stop} is no hang. Its trace is judged as far as it goes. */
  private Supplier<Reply> awaitStopped(ChildProcess child, UciCall call, List<String> scores)
      throws NoAnswerException {
    EngineTrace trace = tap.trace();
    try {
      List<String> last =
          await(
              child,
              "bestmove",
              new Countdown(patience, trace::hasNewNodes).endedBy(tap.afterStop()),
              line -> keep(scores, line));
      return () -> Reply.of(scores, last, !call.thenStop());
    } catch (NoAnswerException e) {
      if (e.timedOut() && trace.isCut()) {
        process = null;
        child.kill();
        return () -> Reply.of(scores, List.of(), true);
      }
      int reached = Reply.of(scores, List.of(), true).depth();
      String ignoring =
          call.depth() > 0 && reached > call.depth()
              ? "ignores 'go depth': it went on to depth " + reached + ", and "
              : "";
      throw e.saying(ignoring + e.getMessage() + " after 'stop'");
    }
  }

  private static void keep(List<String> scores, String line) {
    if (line.startsWith("info") && line.contains("score")) {
      scores.subList(0, scores.size() < MOST_SCORES ? 0 : MOST_SCORES / 2).clear();
      scores.add(Text.shorten(line, 10_000));
    }
  }

  private ChildProcess start() {
    ChildProcess child = launch.start(tap.newProcess());
    String greeting = protocol().greeting();
    try {
      options = new EngineOptions();
      send(child, greeting);
      await(
          child,
          greeting + "ok",
          launch.patience(),
          line -> {
            options.note(words(line));
            name = line.startsWith(ID_NAME) ? line.substring(ID_NAME.length()).strip() : name;
          });
      setup = options.commands(command.options());
      settle(child, String.join("\n", setup), launch.patience());
    } catch (NoAnswerException e) {
      throw launch.notReady(
          child,
          e,
          Text.format(
              " It must answer '%s' with '%sok' and 'isready' with 'readyok'.",
              greeting, greeting));
    } catch (BadInputException e) {
      child.kill();
      throw e;
    }
    altered = false;
    isPreparing = false;

    process = child;
    return child;
  }

  private static void settle(ChildProcess child, String commands, Duration allowed)
      throws NoAnswerException {
    send(child, (commands + "\nisready").strip());
    await(child, "readyok", allowed, line -> {});
  }

  private static void send(ChildProcess child, String lines) {
    child.send((lines + "\n").getBytes(UTF_8));
  }

  /** Reads up to a line that starts with a word. Later in a line, it may be part of a log. */
  private static List<String> await(
      ChildProcess child, String word, Duration allowed, Consumer<String> others)
      throws NoAnswerException {
    return await(child, word, new Countdown(allowed), others);
  }

  private static List<String> await(
      ChildProcess child, String word, Countdown countdown, Consumer<String> others)
      throws NoAnswerException {
    while (true) {
      String line = child.readLine(countdown);
      if (line.startsWith(word)
          && (line.length() == word.length() || line.charAt(word.length()) <= ' ')) {
        return words(line);
      }
      others.accept(line);
      child.log(line);
    }
  }
}
