package io.ttfuzz.internal.uci.report;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.judge.UciBug;
import io.ttfuzz.internal.uci.judge.UciEvidence;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.judge.UciRuling;
import io.ttfuzz.internal.uci.script.Go;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what an engine got wrong, and how to see it. */
public final class UciSentences {
  private static final int LONGEST_DEFENCE = 20;

  private final UciEvidence evidence;
  private final UciReferee referee;

  public UciSentences(UciEvidence evidence, UciReferee referee) {
    this.evidence = evidence;
    this.referee = referee;
  }

  public Wording wording() {
    UciFailure failure = evidence.failure();

    List<String> said = evidence(failure);
    String detail =
        failure.flaw().kind().isMisbehaviour()
            ? failure.last().detail().lines().skip(1).collect(Collectors.joining("\n"))
            : "";
    return evidence
        .bug()
        .map(
            bug ->
                switch (bug) {
                  case MATES_PRINTED_SHORT ->
                      new Wording(
                          "The engine prints its mates one move too short. That is a mistake in printing, not in the search.",
                          "UCI counts moves: print (plies + 1) / 2 for a win, and -(plies / 2) for a loss.",
                          said,
                          detail);
                  case PRUNES_WHEN_MATED ->
                      new Wording(
                          "The engine prunes moves while it is being mated, and so misses the defence.",
                          "Prune a move only after another has been found that does not lose to a mate.",
                          said,
                          detail);
                })
        .or(() -> repetition().map(sentences -> sentences.wording(said)))
        .orElseGet(() -> new Wording("", "", said, detail));
  }

  private Optional<RepetitionSentences> repetition() {
    return evidence.failure().repetition().map(draw -> new RepetitionSentences(draw, evidence));
  }

  private List<String> evidence(UciFailure failure) {
    List<String> sentences = new ArrayList<>(List.of(symptom(failure)));
    List<ChessMove> defence = defence();
    if (!defence.isEmpty()) {
      boolean winIsClaimed = requireNonNull(failure.last().claim()).isWin();
      sentences.add(
          "Best play"
              + (winIsClaimed ? " after its move" : "")
              + " shows the defence that refutes it: "
              + defence.stream().map(ChessMove::toString).collect(Collectors.joining(" "))
              + ".");
    }
    if (evidence.repeat() != Repeat.FLAKY) {
      sentences.add(experiment(failure));
    }
    return sentences;
  }

  /** Returns best play to one ply past an announced mate, if that refutes it. */
  public List<ChessMove> defence() {
    UciFailure failure = evidence.failure();
    Set<UciFlaw> refuted =
        EnumSet.of(
            UciFlaw.FALSE_MATE,
            UciFlaw.SHORT_MATE,
            UciFlaw.MATE_PAST_FIFTY,
            UciFlaw.MOVE_GIVES_UP_MATE);
    if (evidence.bug().equals(Optional.of(UciBug.MATES_PRINTED_SHORT))
        || !refuted.contains(failure.flaw())
        || !referee.endgames().covers(failure.call().position())) {
      return List.of();
    }
    Distance claim = requireNonNull(failure.last().claim());
    Position position = failure.call().position();
    ChessMove own = ChessMove.parse(requireNonNull(failure.last().reply()).bestMove());
    List<ChessMove> line = new ArrayList<>();
    while (line.size() < Math.min(claim.plies() + 1, LONGEST_DEFENCE)
        && !position.moves().isEmpty()
        && !(GameOver.isDrawnByRule(position) && referee.truth(position).isDraw())) {
      boolean isOwn = line.isEmpty() && claim.isWin() && own != null && position.allows(own);
      line.add(isOwn ? own : referee.endgames().bestMoves(position).get(0));
      position = position.after(line.get(line.size() - 1));
    }
    return line;
  }

  /** Returns what the engine said to a call. */
  public static String said(UciRuling ruling) {
    Reply reply = ruling.reply();
    return reply == null
        ? "no answer"
        : (reply.score().isEmpty() ? "no score" : "score " + reply.score())
            + ", bestmove "
            + reply.bestMove();
  }

  public static String standing(UciRuling ruling) {
    if (!ruling.flaws().isEmpty()) {
      return Text.list(ruling.flaws().stream().map(UciSentences::words).toList());
    }
    return switch (ruling.judged()) {
      case ALL -> ruling.claim() != null ? "confirmed" : "legal, and no mate announced";
      case MOVES -> "legal";
      case NOTHING -> "only played";
    };
  }

  private static String words(UciFlaw flaw) {
    return Text.label(flaw).replace('-', ' ');
  }

  private String symptom(UciFailure failure) {
    Go call = failure.call();
    Position position = call.position();
    String where =
        Text.format(
            "In call %d, '%s' on %s, the engine %s",
            failure.rulings().size(),
            call.goCommand(),
            position,
            evidence.engine().isEmpty() ? "" : Text.quote(evidence.engine()) + " ");
    Reply reply = failure.last().reply();
    if (reply == null) {
      return where
          + failure.last().detail().lines().findFirst().orElse("").replaceFirst("^The engine ", "");
    }
    String announced = announced(reply, failure.last().claim());
    return where
        + switch (failure.flaw()) {
          case MATE_PAST_FIFTY -> announced + pastFifty(position, reply);
          case MISSED_MATE, LONG_MATE ->
              announced + ", though this depth reaches the end: " + truth(position, failure) + ".";
          case ILLEGAL_MOVE ->
              "chose "
                  + Text.quote(reply.bestMove())
                  + ", which is no legal move."
                  + onChess960(position, reply.bestMove());
          case WIN_CLAIMED_INTO_REPETITION -> repetition().orElseThrow().symptom(announced);
          case ILLEGAL_LINE -> illegalLine(position, reply);
          case MOVE_GIVES_UP_MATE ->
              Text.format(
                  "rightly %s, but its move %s gives that up: it leads to %s.",
                  announced, reply.bestMove(), outcomeOf(position, reply));
          default -> announced + ", but " + truth(position, failure) + ".";
        };
  }

  private String pastFifty(Position position, Reply reply) {
    boolean isByItsMove = !referee.truth(position).isDraw();
    Distance needed =
        isByItsMove
            ? referee
                .endgames()
                .distance(position, requireNonNull(ChessMove.parse(reply.bestMove())))
            : referee.endgames().distance(position);
    return Text.format(
        ", but %sthe fifty-move rule draws first: the clock is at %d, and the mate needs %s.",
        isByItsMove ? "with its move " + reply.bestMove() + " " : "",
        position.clock(),
        Text.count(needed.plies(), "more half-move"));
  }

  private String truth(Position position, UciFailure failure) {
    if (!referee.endgames().covers(position)) {
      return "a search of every move shows that the mate cannot be forced so soon";
    }
    Distance distance = referee.endgames().distance(position);
    Distance claim = failure.last().claim();
    if (distance.isDraw()) {
      return "the position is a draw";
    } else if (claim != null && claim.isWin() != distance.isWin()) {
      return "it is the side that "
          + (distance.isWin() ? "mates, in " : "gets mated, in ")
          + distance.moves();
    }
    return (distance.isWin()
            ? "the shortest mate that it can force is in "
            : "with the best defence it is mated in ")
        + distance.moves();
  }

  private static String onChess960(Position position, String illegal) {
    ChessMove move = ChessMove.parse(illegal);
    return move != null && position.castlesAsInChess960(move)
        ? " Only Chess960 castles by moving the king onto its rook."
        : "";
  }

  private String outcomeOf(Position position, Reply reply) {
    if (!referee.endgames().covers(position)) {
      return "no forced mate so soon";
    }
    Distance after =
        referee
            .truth(position.after(requireNonNull(ChessMove.parse(reply.bestMove()))))
            .onePlyEarlier();
    return after.isDraw() || after.isWin() ? after.toString() : "being " + after;
  }

  private static String announced(Reply reply, @Nullable Distance claim) {
    if (claim == null) {
      return "gave the score '" + reply.score() + "'";
    }

    if (claim.plies() == 0) {
      return "announced '" + reply.score() + "'";
    }
    return "announced "
        + (claim.isWin() ? "" : "that it is ")
        + claim
        + (reply.mate().isEmpty() ? " ('" + reply.score() + "' as it prints that)" : "");
  }

  private static String illegalLine(Position position, Reply reply) {
    List<String> line = reply.line();
    int legal = UciReferee.legalPart(position, line);
    return Text.format(
            "gave the line %s, whose last move is illegal.",
            String.join(" ", line.subList(0, legal + 1)))
        + onChess960(position.after(reply.moves().subList(0, legal)), line.get(legal));
  }

  private String experiment(UciFailure failure) {
    if (evidence.bug().isPresent()) {
      return switch (evidence.bug().get()) {
        case MATES_PRINTED_SHORT ->
            "On an empty table, mates of several lengths were each printed one move shorter than the engine's own line or move shows. Read so, this one is right too.";
        case PRUNES_WHEN_MATED ->
            "Its line ends in a real mate, but only because the defender passes up a better move. One move before that, the engine also errs in a search that is too shallow for its table to matter. Given the defender's side, it finds the better move.";
      };
    } else if (evidence.alone() == Alone.UNKNOWN) {
      return "The call was not seen to pass on an empty table, or to fail there in this way, so whether the earlier calls matter is unknown.";
    } else if (evidence.alone() == Alone.FAILS) {
      return "The call also fails on an empty table.";
    }
    int earlier = failure.rulings().size() - 1;
    return "On an empty table the same call passes. So it goes wrong on what "
        + (earlier == 1 ? "call 1" : "calls 1 to " + earlier)
        + " left behind.";
  }
}
