package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plays cases on one engine, and has each answer judged. */
public final class UciExaminer implements AutoCloseable {
  private final UciClient engine;
  private final MateCounting counting;

  public UciExaminer(UciCommand command, Endgames endgames) {
    engine = new UciClient(command);
    counting = MateCounting.of(engine, endgames);
  }

  public UciClient engine() {
    return engine;
  }

  /** Returns what is odd about the engine but no finding, as the rest of a sentence. */
  public Optional<String> warning() {
    return counting.warning();
  }

  /** Runs all calls, unless the engine ends first. */
  public List<Ruling> rulings(Script script, Referee referee) {
    return play(script, referee, false);
  }

  public @Nullable UciFailure failure(Script script, Referee referee) {
    return UciFailure.firstIn(play(script, referee, true));
  }

  /** Runs a case in a new process, where nothing of an earlier case can be left. */
  public @Nullable UciFailure freshFailure(Script script, Referee referee) {
    engine.close();
    return failure(script, referee);
  }

  /** Runs a case up to its first flaw, and counts what it shows. */
  public @Nullable UciFailure judge(Script script, Referee referee, Promise promise, Tally tally) {
    List<Ruling> rulings = play(script, referee, true);
    for (Ruling ruling : rulings) {
      UciFlaw flaw = ruling.flaw();
      tally.count("calls", 1);
      tally.count("matesAnnounced", ruling.claim() == null ? 0 : 1);
      tally.count("matesConfirmed", ruling.confirmsMate() ? 1 : 0);
      if (flaw == null ? ruling.claim() != null : !flaw.kind().isMisbehaviour()) {
        tally.callVerdicts[(flaw == null ? Verdict.AGREES : Verdict.UNSOUND).ordinal()]++;
      }
      tally.moveVerdicts[Verdict.UNSOUND.ordinal()] +=
          flaw != null && flaw.kind() == Kind.MOVE ? 1 : 0;
    }
    UciFailure failure = UciFailure.firstIn(rulings);
    if (failure != null) {
      tally.count(failure, promise);
    }
    return failure;
  }

  @Override
  public void close() {
    engine.close();
  }

  private List<Ruling> play(Script script, Referee referee, boolean toFirstFlaw) {
    List<Ruling> rulings = new ArrayList<>();
    List<String> owed = new ArrayList<>();
    boolean newGame = true;
    for (Go call : script.calls()) {
      owed.addAll(call.before());
      if (call.position().moves().isEmpty()) {
        // No GUI asks here, and engines answer anything.
        rulings.add(new Ruling(null, null, null, "the game is over, so the engine was not asked"));
        continue;
      }
      Ruling ruling = ask(call.after(List.copyOf(owed)), newGame, referee);
      rulings.add(ruling);
      owed.clear();
      newGame = false;
      if (!engine.isRunning() || (toFirstFlaw && ruling.flaw() != null)) {
        break;
      }
    }
    return rulings;
  }

  private Ruling ask(Go call, boolean newGame, Referee referee) {
    try {
      return referee.rule(call, engine.search(call, newGame), counting);
    } catch (NoAnswerException e) {
      return new Ruling(
          null,
          null,
          e.timedOut() ? UciFlaw.TIMEOUT : UciFlaw.CRASH,
          Text.printable(String.valueOf(e.getMessage())));
    }
  }
}
