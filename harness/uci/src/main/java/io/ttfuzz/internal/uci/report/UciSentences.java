package io.ttfuzz.internal.uci.report;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.Ruling;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciFinding;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.script.Go;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what an engine got wrong, and how to see it. */
public final class UciSentences {
  private static final int LONGEST_DEFENCE = 20;

  private final UciFinding finding;
  private final Referee referee;

  public UciSentences(UciFinding finding, Referee referee) {
    this.finding = finding;
    this.referee = referee;
  }

  /** Returns the explanation, its headline first. */
  public List<String> all() {
    UciFailure failure = finding.failure();
    if (failure == null) {
      return List.of("Nothing that the engine said in this case is wrong.");
    }
    List<String> sentences = new ArrayList<>(List.of(headline(failure)));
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
    sentences.add(experiment(failure));
    return sentences;
  }

  public String text() {
    UciFailure failure = finding.failure();
    String detail =
        failure != null && failure.flaw().kind().isMisbehaviour()
            ? failure.last().detail() + "\n"
            : "";
    return Text.printable(String.join("\n", all()) + "\n" + detail);
  }

  /** Returns best play to one ply past an announced mate, if that refutes it. */
  List<ChessMove> defence() {
    UciFailure failure = finding.failure();
    Set<UciFlaw> refuted =
        EnumSet.of(
            UciFlaw.FALSE_MATE,
            UciFlaw.SHORT_MATE,
            UciFlaw.MATE_PAST_FIFTY,
            UciFlaw.MOVE_GIVES_UP_MATE);
    if (failure == null || !refuted.contains(failure.flaw())) {
      return List.of();
    }
    Distance claim = requireNonNull(failure.last().claim());
    Position position = failingCall(failure).position();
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
  public static String said(Ruling ruling) {
    Reply reply = ruling.reply();
    return reply == null
        ? "no answer"
        : (reply.score().isEmpty() ? "no score" : "score " + reply.score())
            + ", bestmove "
            + reply.bestMove();
  }

  public String truth(Go call) {
    return Endgames.covers(call.position()) ? referee.truth(call.position()).toString() : "unknown";
  }

  public static String standing(Ruling ruling) {
    UciFlaw flaw = ruling.flaw();
    if (flaw != null) {
      return flaw.label().replace('-', ' ');
    }
    return ruling.claim() != null
        ? "confirmed"
        : ruling.detail().isEmpty() ? "no mate announced" : "not judged: " + ruling.detail();
  }

  Go failingCall(UciFailure failure) {
    return finding.script().calls().get(failure.rulings().size() - 1);
  }

  private String headline(UciFailure failure) {
    Go call = failingCall(failure);
    Position position = call.position();
    String where =
        Text.format(
            "In call %d, '%s' on %s, the engine ",
            failure.rulings().size(), call.goCommand(), position);
    Reply reply = failure.last().reply();
    if (reply == null) {
      return where
          + (failure.flaw() == UciFlaw.TIMEOUT ? "stopped answering." : "ended without an answer.");
    }
    String announced = announced(reply, failure.last().claim());
    Distance distance = referee.endgames().distance(position);
    String truth =
        distance.isDraw()
            ? "the position is a draw"
            : (distance.isWin()
                    ? "the shortest mate that it can force is in "
                    : "it can hold out until mate in ")
                + distance.moves();
    return where
        + switch (failure.flaw()) {
          case MATE_PAST_FIFTY ->
              Text.format(
                  "%s, but the fifty-move rule draws first: the clock is at %d, and the mate needs %s.",
                  announced, position.clock(), Text.count(distance.plies(), "more half-move"));
          case MISSED_MATE, LONG_MATE ->
              announced + ", though this depth reaches the end: " + truth + ".";
          case ILLEGAL_MOVE ->
              "chose " + Text.quote(reply.bestMove()) + ", which is no legal move.";
          case ILLEGAL_LINE -> illegalLine(position, reply.line());
          case MOVE_GIVES_UP_MATE ->
              Text.format(
                  "rightly %s, but its move %s gives that up: it leads to %s.",
                  announced, reply.bestMove(), outcomeOf(position, reply));
          default -> announced + ", but " + truth + ".";
        };
  }

  private String outcomeOf(Position position, Reply reply) {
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
    boolean countsOddly = !claim.equals(Distance.ofMoves(reply.mate().orElseThrow()));
    return "announced "
        + (claim.isWin() ? "" : "that it is ")
        + claim
        + (countsOddly ? " ('" + reply.score() + "' as it counts)" : "");
  }

  private static String illegalLine(Position position, List<String> line) {
    int legal = Referee.legalPart(position, line);
    return Text.format(
        "gave the line %s, whose last move is illegal.",
        String.join(" ", line.subList(0, legal + 1)));
  }

  private String experiment(UciFailure failure) {
    if (finding.flaky()) {
      return "This is flaky: it did not happen again in a new process. Does ucinewgame clear everything, and does the search run on one thread?";
    } else if (finding.failsAlone()) {
      return "The call also fails on an empty table, so the fault lies within one search: in how it uses its own entries, in its pruning, or in what it prints.";
    }
    int earlier = failure.rulings().size() - 1;
    return "On an empty table the same call passes. So it goes wrong on what "
        + (earlier == 1 ? "call 1" : "calls 1 to " + earlier)
        + " left behind."
        + (failure.flaw() == UciFlaw.SHORT_MATE
            ? " A common cause is a mate score that is stored or read without adjusting it by the ply."
            : "");
  }
}
