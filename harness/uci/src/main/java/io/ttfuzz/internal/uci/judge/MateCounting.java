package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.script.Go;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** How an engine counts the mates that it gives, and those that it suffers. */
record MateCounting(Habit wins, Habit losses) {
  /** Where a number cannot be what its habit would print, the longer mate is taken. */
  enum Habit {
    MOVES(""),
    PLIES("in plies"),
    ONE_MORE("one move too long");

    private final String words;

    Habit(String words) {
      this.words = words;
    }

    Distance read(int number) {
      int size = Math.abs(number);
      int moves =
          switch (this) {
            case MOVES -> size;
            case PLIES -> number > 0 ? size / 2 + 1 : (size + 1) / 2;
            case ONE_MORE -> Math.max(1, size - 1);
          };
      return Distance.ofMoves(Integer.signum(number) * moves);
    }

    int print(Distance truth) {
      int size = this == PLIES ? truth.plies() : truth.moves() + (this == ONE_MORE ? 1 : 0);
      return truth.isWin() ? size : -size;
    }
  }

  static final MateCounting AS_UCI_SAYS = new MateCounting(Habit.MOVES, Habit.MOVES);

  private static final int DEPTH = 8;

  /** Mates in 1, 2 and 3, and against it in 1 and 2: enough to tell any two habits apart. */
  static final List<String> WINS =
      List.of("k7/8/1K6/8/8/8/8/7R w", "k7/8/2K5/8/8/8/8/7R w", "k7/8/8/3K4/8/8/8/7R w");

  static final List<String> LOSSES = List.of("k7/8/1K6/8/8/8/8/7R b", "k7/8/2K5/8/8/8/8/7R b");

  /** Asks for a few short mates, each on an empty table. */
  static MateCounting of(UciClient engine, Endgames endgames) {
    try {
      return new MateCounting(habit(WINS, engine, endgames), habit(LOSSES, engine, endgames));
    } catch (NoAnswerException e) {
      // The cases will find that too, with a way to repeat it.
      return AS_UCI_SAYS;
    }
  }

  /** Another habit is believed only if every number fits it, and every move is a best one. */
  private static Habit habit(List<String> fens, UciClient engine, Endgames endgames)
      throws NoAnswerException {
    Set<Habit> fitting = EnumSet.of(Habit.PLIES, Habit.ONE_MORE);
    for (String fen : fens) {
      Position position = Fen.parse(fen);
      Reply shallow = engine.search(Go.of(position, DEPTH), true);
      // An engine that prunes hard needs more depth even for these.
      Reply reply =
          shallow.mate().isPresent() ? shallow : engine.search(Go.of(position, 2 * DEPTH), true);
      boolean best = endgames.bestMoves(position).contains(ChessMove.parse(reply.bestMove()));
      fitting.removeIf(
          habit ->
              !best
                  || !reply
                      .mate()
                      .equals(OptionalInt.of(habit.print(endgames.distance(position)))));
      if (fitting.isEmpty()) {
        return Habit.MOVES;
      }
    }
    return fitting.size() == 1 ? fitting.iterator().next() : Habit.MOVES;
  }

  Distance read(int number) {
    return (number > 0 ? wins : losses).read(number);
  }

  /** Returns the rest of a sentence about the engine, if it does not count as UCI says. */
  Optional<String> warning() {
    List<String> habits = new ArrayList<>();
    if (wins != Habit.MOVES) {
      habits.add((wins == losses ? "mates " : "its own mates ") + wins.words);
    }
    if (losses != Habit.MOVES && losses != wins) {
      habits.add("mates against it " + losses.words);
    }
    return habits.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "counts "
                + Text.list(habits)
                + ", even on an empty table; ttfuzz allows for that, but a GUI will not");
  }
}
