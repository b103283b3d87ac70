package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.driver.CallsFailure;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Optional;

/** The engine has crashed or hung in the last of some calls. */
record NoAnswer(GameCalls source, FailureKind kind, String detail) implements CallsFailure {

  /** No GUI asks where the game is over, so what an engine does there is no finding. */
  static Optional<NoAnswer> in(TableRun table, SelfPlayEngine engine) {
    return table
        .end()
        .filter(any -> table.hasShownAMove() || hasAMove(table.calls().last(), engine))
        .map(
            end ->
                new NoAnswer(
                    table.calls(),
                    end.timedOut() ? FailureKind.TIMEOUT : FailureKind.CRASH,
                    Text.printable(String.valueOf(end.getMessage()))));
  }

  private static boolean hasAMove(GameCall call, SelfPlayEngine engine) {
    if (call.moves().isEmpty() && call.start().equals(GameCall.START)) {
      return true;
    } else if (engine.habits.listsMoves()) {
      return engine.movesAt(call).filter(moves -> !moves.isEmpty()).isPresent();
    }
    return engine.make(engine.caseOf(call.after(List.of()).limitedTo(1, ""))).replies.stream()
        .anyMatch(reply -> JudgedRun.isMove(reply.bestMove()));
  }

  @Override
  public Signature signature() {
    return new Signature(kind, Verdict.UNSOUND);
  }

  @Override
  public String variety() {
    return Text.label(kind);
  }
}
