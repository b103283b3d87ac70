package io.ttfuzz.internal.uci.judge;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.endgame.ShortMates;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A bug that an engine's answers leave no doubt about. Its label is its cause. */
public enum UciBug {
  /**
   * On an empty table it prints every mate one move too short, and this one holds if it is read so.
   */
  MATES_PRINTED_SHORT,
  /** It saw a real mate, in a line where the defender had a better move that the engine knows. */
  PRUNES_WHEN_MATED;

  /**
   * Deeper searches meet positions again, where a bad entry or key could hide a defence as well.
   */
  private static final int DEEPEST_WITHOUT_TABLE = 4;

  static Optional<UciBug> of(
      UciFailure failure, Alone alone, UciExaminer examiner, UciReferee referee, Budget budget) {
    if (isMisprint(failure, examiner.reading(), referee)) {
      return Optional.of(MATES_PRINTED_SHORT);
    }
    return alone == Alone.FAILS
            && budget.allows(2 * DEEPEST_WITHOUT_TABLE)
            && skipsDefence(failure, examiner, referee)
        ? Optional.of(PRUNES_WHEN_MATED)
        : Optional.empty();
  }

  /** Tells whether a flaw can come from one of these. */
  static boolean mayCause(UciFlaw flaw) {
    return isUntrueMate(flaw) || flaw == UciFlaw.MOVE_GIVES_UP_MATE;
  }

  static boolean isMisprint(UciFailure failure, MateReading reading, UciReferee referee) {
    Go call = failure.call();
    Reply reply = failure.last().reply();
    if (!mayCause(failure.flaw()) || reply == null || reply.mate().isEmpty()) {
      return false;
    }
    int printed = reply.mate().getAsInt();
    if (failure.flaw() == UciFlaw.MOVE_GIVES_UP_MATE) {
      Position next = call.position().after(requireNonNull(ChessMove.parse(reply.bestMove())));
      return reading.wins().printsShort()
          && holds(
              next, Distance.ofMoves(-printed), reply.moves().stream().skip(1).toList(), referee);
    }
    return (printed >= 0
            && reading.wins().printsShort()
            && holds(call.position(), Distance.ofMoves(printed + 1), reply.moves(), referee))
        || (printed <= 0
            && reading.losses().printsShort()
            && holds(call.position(), Distance.ofMoves(printed - 1), reply.moves(), referee));
  }

  private static boolean skipsDefence(
      UciFailure failure, UciExaminer examiner, UciReferee referee) {
    Go call = failure.call();
    Reply reply = failure.last().reply();
    Distance claim = failure.last().claim();
    if (!isUntrueMate(failure.flaw())
        || reply == null
        || claim == null
        || !referee.endgames().covers(call.position())
        || UciReferee.legalPart(call.position(), reply.line()) != claim.plies()) {
      return false;
    }
    List<ChessMove> line = reply.moves().subList(0, claim.plies());
    Position end = call.position().after(line);
    if (!end.inCheck() || !end.moves().isEmpty()) {
      return false;
    }
    for (int left = 2; left < claim.plies(); left += 2) {
      Position before = call.position().after(line.subList(0, claim.plies() - left - 1));
      Position threatened = before.after(line.get(claim.plies() - left - 1));
      Distance mate = new Distance(left);
      if (!referee.endgames().distance(threatened).bearsOut(mate)) {
        // An engine that never plays the defence may not generate it at all.
        return atAnyShallowDepth(
                before,
                examiner,
                referee,
                ruling -> ruling.flaws().stream().anyMatch(UciBug::isUntrueMate))
            && atAnyShallowDepth(
                threatened,
                examiner,
                referee,
                ruling -> defends(threatened, mate, ruling, referee));
      }
    }
    return false;
  }

  private static boolean atAnyShallowDepth(
      Position position, UciExaminer examiner, UciReferee referee, Predicate<UciRuling> test) {
    return IntStream.rangeClosed(1, DEEPEST_WITHOUT_TABLE)
        .mapToObj(
            depth ->
                examiner
                    .afresh()
                    .rulings(new Script(List.of(Go.of(position, depth))), referee)
                    .get(0))
        .anyMatch(test);
  }

  private static boolean defends(
      Position threatened, Distance mate, UciRuling ruling, UciReferee referee) {
    ChessMove played = ruling.reply() == null ? null : ChessMove.parse(ruling.reply().bestMove());
    return played != null
        && threatened.allows(played)
        && !referee.endgames().distance(threatened, played).bearsOut(mate);
  }

  private static boolean isUntrueMate(UciFlaw flaw) {
    return flaw == UciFlaw.SHORT_MATE || flaw == UciFlaw.FALSE_MATE;
  }

  private static boolean holds(
      Position position, Distance claim, List<ChessMove> line, UciReferee referee) {
    return referee.endgames().covers(position)
        ? referee.endgames().distance(position).bearsOut(claim)
        : ShortMates.prove(position, claim, line) == ShortMates.Proof.HOLDS;
  }
}
