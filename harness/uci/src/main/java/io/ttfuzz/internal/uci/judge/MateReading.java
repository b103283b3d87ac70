package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads an engine's scores as mates. A {@code mate} is always read as it is printed. */
public record MateReading(MateNotation wins, MateNotation losses) {

  static final MateReading UNKNOWN = new MateReading(MateNotation.UNKNOWN, MateNotation.UNKNOWN);

  /** No engine scores a mate as less than a queen. */
  private static final int LEAST_MATE_SCORE = 900;

  private static final int DEPTH = 8;
  private static final int DEPTH_IF_TRACED = 6;

  /** Two mates in 1 that share neither men nor colour, then longer ones. */
  static final List<String> WINS =
      List.of(
          "k7/8/1K6/8/8/8/8/7R w",
          "8/8/4q3/8/8/7k/8/6K1 b",
          "k7/8/2K5/8/8/8/8/7R w",
          "8/8/K2k4/6q1/8/8/8/8 b",
          "k7/8/8/3K4/8/8/8/7R w");

  static final List<String> LOSSES =
      List.of(
          "k7/8/1K6/8/8/8/8/7R b",
          "8/8/8/8/8/5k2/q7/6K1 w",
          "k7/8/2K5/8/8/8/8/7R b",
          "3R4/8/8/8/8/5K1k/8/8 b",
          "2K5/8/2k5/8/8/8/5q2/8 w");
  static final String FAR_FROM_MATE = "k7/1q6/8/8/8/4K3/8/8 b";

  /** Runs a call on an empty table. */
  @FunctionalInterface
  interface Engine {
    Reply search(Go call) throws NoAnswerException;

    /**
     * Tells whether it prints a trace, which makes it many times slower. It has searched by then.
     */
    default boolean traces() {
      return false;
    }
  }

  static MateReading of(Engine engine, Endgames endgames) {
    try {
      long withoutMate =
          Math.abs(engine.search(Go.of(Fen.parse(FAR_FROM_MATE), 2)).centipawns().orElse(0));
      return new MateReading(
          notation(WINS, withoutMate, engine, endgames),
          notation(LOSSES, withoutMate, engine, endgames));
    } catch (NoAnswerException e) {
      // The cases will find that too, with a way to repeat it.
      return UNKNOWN;
    }
  }

  private static MateNotation notation(
      List<String> fens, long withoutMate, Engine engine, Endgames endgames)
      throws NoAnswerException {
    // An engine that prunes hard needs more depth even for these.
    for (int depth : List.of(engine.traces() ? DEPTH_IF_TRACED : DEPTH, 2 * DEPTH)) {
      List<Probe> probes = new ArrayList<>();
      for (String fen : fens) {
        Position position = Fen.parse(fen);
        // A score that counts the depth that is left must not pass for a mate score.
        Reply reply = engine.search(Go.of(position, probes.size() == 1 ? depth - 2 : depth));
        if (reply.stopped()) {
          return probes.stream().anyMatch(probe -> probe.reply().mate().isPresent())
              ? MateNotation.of(probes, withoutMate)
              : MateNotation.UNKNOWN;
        }
        probes.add(
            new Probe(
                position,
                endgames.distance(position),
                reply,
                endgames.bestMoves(position).contains(ChessMove.parse(reply.bestMove()))));
      }
      MateNotation notation = MateNotation.of(probes, withoutMate);
      if (notation.isReadable()) {
        return notation;
      }
    }
    return MateNotation.UNKNOWN;
  }

  boolean readsAny() {
    return wins.isReadable() || losses.isReadable();
  }

  /** Returns the mate that an exact score announces. */
  @Nullable Distance claim(Reply reply) {
    if (reply.mate().isPresent()) {
      return Distance.ofMoves(reply.mate().getAsInt());
    }
    long score = reply.centipawns().orElse(0);
    CentipawnMates scale = (score > 0 ? wins : losses).centipawns();
    OptionalInt moves = scale == null ? OptionalInt.empty() : scale.moves(Math.abs(score));
    return moves.isEmpty() ? null : Distance.ofMoves(Long.signum(score) * moves.getAsInt());
  }

  /** Tells whether a score without a claim could yet be this engine's way to announce a mate. */
  boolean mayHideMate(Reply reply) {
    long score = reply.centipawns().orElse(0);
    MateNotation side = score > 0 ? wins : losses;
    CentipawnMates scale = side.centipawns();
    return scale != null
        ? Math.abs(score) > scale.inOne()
        : !side.saysMate() && Math.abs(score) >= LEAST_MATE_SCORE;
  }

  /**
   * Tells whether a mate that is too long as it is printed may be the true one as the engine
   * counts.
   */
  boolean excuses(Reply reply, Distance truth) {
    return (truth.isWin() ? wins : losses)
        .possible().stream()
            .anyMatch(habit -> reply.mate().equals(OptionalInt.of(habit.print(truth))));
  }

  /** Tells whether a mate is shorter than the engine's habit would print the true one. */
  boolean isShortByHabit(Reply reply, Distance truth) {
    return reply.mate().isPresent()
        && Math.abs(reply.mate().getAsInt())
            < Math.abs((truth.isWin() ? wins : losses).shown().print(truth));
  }

  /** Returns the rest of a sentence about the engine for each way in which it differs from UCI. */
  List<String> warnings() {
    List<String> habits = new ArrayList<>();
    if (wins.shown() != Habit.MOVES) {
      habits.add(
          (wins.shown() == losses.shown() ? "mates " : "its own mates ") + wins.shown().words);
    }
    if (losses.shown() != Habit.MOVES && losses.shown() != wins.shown()) {
      habits.add("mates against it " + losses.shown().words);
    }
    List<String> warnings = new ArrayList<>();
    if (!habits.isEmpty()) {
      warnings.add(
          "counts "
              + Text.list(habits)
              + ", even on an empty table; that is no finding, but it can hide a mate that is slightly too short");
    }
    CentipawnMates ofWins = wins.centipawns();
    CentipawnMates any = ofWins != null ? ofWins : losses.centipawns();
    if (any != null) {
      warnings.add(
          Text.format(
              "prints mates as centipawns, such as 'cp %d' for %s; ttfuzz reads them so, but a GUI will not",
              ofWins != null ? any.inOne() : -any.inOne(),
              Distance.ofMoves(ofWins != null ? 1 : -1)));
    }
    return warnings;
  }
}
