package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.client.TraceTap;
import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays cases on one engine, and has each answer judged. */
public final class UciExaminer implements AutoCloseable {

  private final UciClient engine;
  private final MateReading reading;

  /** Starts an engine whose way to print mates is known. */
  public UciExaminer(UciCommand command, MateReading reading) {
    engine = new UciClient(command);
    this.reading = reading;
  }

  /** Starts an engine, and learns how it prints mates. */
  public UciExaminer(UciCommand command, Endgames endgames) {
    engine = new UciClient(command);
    OtherGame.refuse(engine);
    engine.tap().hurry();
    reading =
        MateReading.of(
            new MateReading.Engine() {
              @Override
              public Reply search(Go call) throws NoAnswerException {
                return engine.search(call, true);
              }

              @Override
              public boolean traces() {
                return engine.tap().hasTraced();
              }
            },
            endgames);

    engine.tap().use(TraceTap.Setup.PLAIN);
  }

  public UciClient engine() {
    return engine;
  }

  public boolean showsMates() {
    return reading.readsAny();
  }

  public MateReading reading() {
    return reading;
  }

  /** Tells whether a failure comes only from how the engine prints its mates. */
  public boolean isMisprint(UciFailure failure, UciReferee referee) {
    return UciBug.isMisprint(failure, reading, referee);
  }

  /** Returns what is odd about the engine but no finding, each as the rest of a sentence. */
  public List<String> warnings() {
    return Stream.concat(reading.warnings().stream(), engine.warnings().stream()).toList();
  }

  /** Returns the {@code setoption} commands that the engine has when a case begins. */
  private List<String> options(Script script) {
    return Stream.concat(engine.setup().stream(), engine.beyondSetup(script.setup()).stream())
        .toList();
  }

  public UciCase caseOf(Script script, UciFamily family) {
    return new UciCase(script, family, options(script));
  }

  /** Has the next case run in a new process, where nothing of an earlier one can be left. */
  public UciExaminer afresh() {
    engine.close();
    return this;
  }

  /** Runs all calls, unless the engine ends first. */
  public List<UciRuling> rulings(Script script, UciReferee referee) {
    return play(script, referee, null, () -> {}, () -> false, () -> {});
  }

  /**
   * Does that for a case that others follow, and some other work while the engine is busy with its
   * first call. It makes no further call once the run is over.
   */
  public List<UciRuling> rulings(
      Script script, UciReferee referee, Runnable meanwhile, BooleanSupplier runIsOver) {
    return play(script, referee, null, meanwhile, runIsOver, engine::prepareNewGame);
  }

  /** Makes a call in a new game, with the options that a script has set by its end. */
  UciRuling alone(Script script, Go call, UciReferee referee) {
    List<String> options = script.calls().stream().flatMap(each -> each.before().stream()).toList();
    return rulings(script.with(List.of(call.after(options))), referee).get(0);
  }

  /** Adds the flaws that only further calls can show. */
  public List<UciRuling> completed(Script script, List<UciRuling> rulings, UciReferee referee) {
    return new HiddenDraws(this, referee).withRepliesRuled(script, rulings);
  }

  /** Runs a case up to the first call that has a flaw. */
  public Optional<UciFailure> failure(Script script, UciReferee referee, UciFlaw flaw) {
    List<UciRuling> rulings = play(script, referee, flaw, () -> {}, () -> false, () -> {});
    return UciFailure.allIn(
            caseOf(script, referee.family()),
            flaw == UciFlaw.WIN_CLAIMED_INTO_REPETITION
                ? completed(script, rulings, referee)
                : rulings)
        .stream()
        .filter(failure -> failure.flaw() == flaw)
        .findFirst()
        .map(UciFailure::cutShort);
  }

  @Override
  public void close() {
    engine.close();
    engine.tap().trace().close();
  }

  /**
   * Each answer is judged while the engine works on the next call, unless it may be the flaw that
   * ends the case.
   */
  private List<UciRuling> play(
      Script script,
      UciReferee referee,
      @Nullable UciFlaw lastFlaw,
      Runnable first,
      BooleanSupplier runIsOver,
      Runnable afterLastAnswer) {
    List<UciRuling> rulings = new ArrayList<>();
    List<String> owed = new ArrayList<>(engine.beyondSetup(script.setup()));
    List<String> options = new ArrayList<>(options(script));
    Deque<Runnable> waiting = new ArrayDeque<>(List.of(first));
    Runnable catchUp =
        () -> {
          while (!waiting.isEmpty()) {
            waiting.remove().run();
          }
        };
    boolean newGame = true;
    // Between two calls the engine would have to wait for this.
    List<Boolean> isOver =
        script.calls().stream().map(call -> call.position().moves().isEmpty()).toList();
    for (int index = 0; index < isOver.size(); index++) {

      Go call = script.calls().get(index);
      owed.addAll(call.before());
      call.before().stream()
          .filter(command -> !command.equals(Script.NEW_GAME))
          .forEach(options::add);
      if (isOver.get(index)) {
        // No GUI asks here, and engines answer anything.
        waiting.add(
            () ->
                rulings.add(
                    referee.without(
                        call, null, List.of(), "the game is over, so the engine was not asked")));
        continue;
      }
      Supplier<UciRuling> ruling =
          ask(
              call.after(List.copyOf(owed)),
              newGame,
              referee,
              List.copyOf(options),
              index == isOver.size() - 1,
              catchUp);
      waiting.add(() -> rulings.add(ruling.get()));
      owed.clear();
      newGame = false;
      if (lastFlaw != null) {
        catchUp.run();
      }
      if (!engine.isRunning()
          || engine.tap().trace().isCut()
          || runIsOver.getAsBoolean()
          || (lastFlaw != null && rulings.get(rulings.size() - 1).flaws().contains(lastFlaw))) {
        break;
      }
    }
    afterLastAnswer.run();
    catchUp.run();
    return rulings;
  }

  private Supplier<UciRuling> ask(
      Go call,
      boolean newGame,
      UciReferee referee,
      List<String> options,
      boolean isLast,
      Runnable meanwhile) {
    try {

      Supplier<Reply> reply = engine.search(call, newGame, meanwhile);
      // A traced engine has a limit on every call, and its trace shows whether that came near.
      boolean wasCutShort =
          engine.tap().hasTraced()
              ? call.stopAfter() > 0
                  || (call.nodes() > 0
                      && (engine.tap().hasStopped()
                          || 3L * engine.tap().trace().nodesOfCall() > call.nodes()))
              : call.hasLimit("nodes") && !isLast;
      return () ->
          referee.rule(call, reply.get(), reading, new Circumstances(options, wasCutShort));
    } catch (NoAnswerException e) {
      return () ->
          referee.without(
              call,
              null,
              List.of(e.timedOut() ? UciFlaw.TIMEOUT : UciFlaw.CRASH),
              Text.printable(String.valueOf(e.getMessage())));
    }
  }
}
