package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Script;
import java.util.List;
import java.util.Optional;

/** Tells why a run without a flaw is yet no evidence that a stored finding's flaw is gone. */
public record Gaps(
    UciExaminer examiner, UciReferee referee, Script script, List<UciRuling> rulings) {
  public Optional<String> of(Outcome.Earlier finding) {
    return inAnyCall()
        .or(
            () ->
                finding.isMinimal()
                    ? inLastCall(UciFlaw.ofCause(finding.cause()))
                    : Optional.empty());
  }

  /** A search that is stopped leaves another table than it did when the case failed. */
  private Optional<String> inAnyCall() {
    return rulings.stream()
        .filter(ruling -> ruling.reply() != null && ruling.reply().stopped())
        .map(UciRuling::detail)
        .findFirst();
  }

  /** The last call of a minimal case is the one that had the flaw. */
  private Optional<String> inLastCall(UciFlaw flaw) {
    UciRuling last = rulings.get(rulings.size() - 1);
    Reply reply = last.reply();
    if (reply == null || !last.couldShow(flaw)) {
      return Optional.of(last.detail().isEmpty() ? "the engine gave no line" : last.detail());
    }
    Position position = script.last().position();
    if (!referee.endgames().covers(position)) {
      return Optional.empty();
    }
    Distance truth = referee.endgames().distance(position);
    return switch (flaw) {
      case MISSED_MATE, LONG_MATE ->
          Optional.of("the engine stopped short of the mate's depth")
              .filter(
                  gap -> !truth.equals(last.claim()) && !referee.mustBeSeen(script.last(), reply));
      case SHORT_MATE -> byHabit(reply, truth);
      case MOVE_GIVES_UP_MATE ->
          position.moves().stream()
              .filter(move -> move.equals(ChessMove.parse(reply.bestMove())))
              .findFirst()
              .flatMap(move -> byHabit(reply, referee.endgames().distance(position, move)));
      default -> Optional.empty();
    };
  }

  /** A habit is too weak to accuse an answer, but it is reason enough not to call its bug fixed. */
  private Optional<String> byHabit(Reply reply, Distance truth) {
    return Optional.of(
            "the mate is right as it is printed, but too short as the engine seems to count")
        .filter(gap -> examiner.reading().isShortByHabit(reply, truth));
  }
}
