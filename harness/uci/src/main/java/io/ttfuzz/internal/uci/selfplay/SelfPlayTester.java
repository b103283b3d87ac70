package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.tracedrun.TraceInvestigator;
import io.ttfuzz.internal.tracedrun.chess.Situation;
import io.ttfuzz.internal.uci.Reach;
import io.ttfuzz.internal.uci.client.Protocol;
import io.ttfuzz.internal.uci.client.UciClient;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Puts games and single cases to one engine. */
record SelfPlayTester(Subject subject, SelfPlayEngine engine)
    implements Tester<GameCalls, Failure> {
  /** The others need the rules of chess. A mate needs its score. */
  private static final Set<Situation> SEEN =
      EnumSet.of(
          Situation.STOP,
          Situation.MULTI_PV,
          Situation.CROWDED_TABLE,
          Situation.MANY_NODES,
          Situation.TAKE_BACK,
          Situation.LONG_GAME,
          Situation.END_OF_GAME);

  /** Plays a game, counts what it shows, and returns what went wrong. */
  List<Failure> play(long seed, Tally tally, BooleanSupplier isOver) {
    SelfPlayGame game = new SelfPlayGame(engine, seed, isOver);
    game.play();
    List<Outcome<Failure>> outcomes = game.judged.stream().map(JudgedRun::uncounted).toList();
    List<Failure> failures =
        outcomes.stream().flatMap(outcome -> outcome.countIn(tally).stream()).toList();
    boolean isJudged = outcomes.stream().anyMatch(outcome -> outcome.whyNotJudged().isEmpty());
    // A few short calls may have no hit, which says nothing of the engine's lines.
    IntStream.range(0, outcomes.size())
        .filter(table -> !isJudged || !game.judged.get(table).isClean())
        .forEach(table -> outcomes.get(table).unjudged().forEach(tally::countUnjudgedCall));
    if (game.hasLostItsList) {
      tally.countUnjudgedCall(
          "the engine did not list its moves for 'go perft 1', so the game ended there");
    }
    if (game.judged.stream().anyMatch(table -> table.trace().isTraced())) {
      Reach.count(SEEN, game.reached, tally);
    }
    tally.count(SelfPlayKind.GAMES, 1);
    tally.countCase(failures, isJudged, subject.promise());
    tally.nameCase(SelfPlayKind.token(seed));
    return failures;
  }

  @Override
  public GameCalls read(Path file, Consumer<String> notes) {
    GameCalls read = GameCallsReader.read(file, notes);
    UciClient client = engine.client;
    List<GameCall> calls =
        read.all().stream()
            .map(call -> call.after(call.before().stream().map(this::inItsWords).toList()))
            .toList();
    return new GameCalls(
        client.protocol(), client.setup(), client.beyondSetup(read.setup()), calls);
  }

  private String inItsWords(String command) {
    return command.equals(Protocol.UCI.newGame()) || command.equals(Protocol.USI.newGame())
        ? engine.client.protocol().newGame()
        : command;
  }

  @Override
  public Outcome<Failure> run(GameCalls calls) {
    restart();
    return JudgedRun.of(engine.make(calls), engine).uncounted().counted(subject.promise());
  }

  @Override
  public List<Failure> fuzz(String token, Tally tally) {
    restart();
    List<Failure> failures = play(SelfPlayKind.seedOf(token), tally, () -> false);
    Reach.forget(tally);
    return failures;
  }

  @Override
  public Investigator<?> investigator(Failure failure) {
    return failure instanceof NoAnswer
        ? new NoAnswerInvestigator(engine)
        : new TraceInvestigator<>(engine.run, new GameCallEdits(), (candidate, failed) -> true);
  }

  @Override
  public void restart() {
    engine.restart();
  }

  @Override
  public boolean forgets() {
    return false;
  }

  @Override
  public List<String> warnings() {
    return engine.client.warnings().stream().map(rest -> subject.name() + " " + rest).toList();
  }

  @Override
  public void close() {
    engine.close();
  }
}
