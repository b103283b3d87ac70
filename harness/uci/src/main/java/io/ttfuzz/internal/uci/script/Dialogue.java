package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.Chess960Exception;
import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Place;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The commands that one engine got in a transcript. A {@code go} whose position is in doubt is left
 * out.
 */
final class Dialogue {
  private static final Pattern OTHER_RULES =
      Pattern.compile(
          "(?i)^setoption name (UCI_Chess960 value true|UCI_Variant value (?!chess$|standard$))");

  private final BiConsumer<Place, String> notes;
  private final List<Go> calls = new ArrayList<>();
  private final List<String> before = new ArrayList<>();
  private List<String> setup = List.of();
  private Go pending = Go.of(Fen.START, 0);
  private @Nullable Place unsearched;

  /** Why the position is not known; empty if it is. */
  private String doubt = "";

  /** Whether the last call's search has not yet been seen to end. */
  private boolean isSearching;

  /** Whether the last position could not be played. One note serves its whole game. */
  private boolean skipsGame;

  /** A log is as some program wrote it, so a position that cannot be played is no slip to mend. */
  private final boolean isLog;

  Dialogue(BiConsumer<Place, String> notes, boolean isLog) {
    this.isLog = isLog;
    this.notes = notes;
  }

  /** Returns the calls, which may be none. */
  Script finish() {
    if (unsearched != null) {
      notes.accept(unsearched, "no 'go' follows this position");
    }
    return new Script(setup, List.copyOf(calls));
  }

  Position position() {
    return pending.position();
  }

  boolean awaitsGo() {
    return unsearched != null;
  }

  void losePosition(String why) {
    doubt = why;
    unsearched = null;
  }

  void answered() {
    isSearching = false;
  }

  void newGame() {
    skipsGame = false;
    if (!calls.isEmpty()) {
      before.add(Script.NEW_GAME);
    } else if (setup.isEmpty()) {
      setup = List.copyOf(before);
      before.clear();
    }
  }

  void stop(List<String> words) {
    changeSearch(call -> call.stopped(words.size() > 2 ? Integer.parseInt(words.get(2)) : 0));
    answered();
  }

  /** The search goes on by its clock, as if it had not pondered. */
  void ponderHit() {
    changeSearch(
        call ->
            call.limitedTo(call.depth(), call.otherLimits().replaceFirst("^ponder ?| ponder", "")));
  }

  private void changeSearch(UnaryOperator<Go> change) {
    if (isSearching) {
      calls.add(change.apply(calls.remove(calls.size() - 1)));
    }
  }

  void option(Place line, String command) {
    if (!command.matches("(?i)setoption name .+") || !Text.printable(command).equals(command)) {
      throw line.error("expected 'setoption name NAME value VALUE'");
    }
    before.add("setoption" + command.substring("setoption".length()));
  }

  void setUp(Place line, List<String> words) {
    int end = words.contains("moves") ? words.indexOf("moves") : words.size();
    String how = end > 1 ? words.get(1).toLowerCase(Locale.ROOT) : "";
    if (!how.equals("fen") && !how.equals("startpos")) {
      if (end < words.size() || ScriptReader.PLACEMENT.matcher(String.join(" ", words)).find()) {
        throw line.error("expected 'fen' or 'startpos' after 'position'");
      }
      return;
    } else if (how.equals("startpos") && end > 2) {
      throw line.error("expected 'moves' after 'startpos'");
    }
    try {
      Position start =
          how.equals("fen") ? Fen.parse(String.join(" ", words.subList(2, end))) : Fen.START;
      pending =
          pending.at(
              start, moves(start, words.subList(Math.min(end + 1, words.size()), words.size())));
    } catch (BadInputException e) {
      if (!isLog && !(e instanceof Chess960Exception)) {
        throw line.error(String.valueOf(e.getMessage()));
      }
      skipGame(line, String.valueOf(e.getMessage()));
      return;
    }
    unsearched = line;
    doubt = "";
    skipsGame = false;
    answered();
  }

  private static List<ChessMove> moves(Position start, List<String> words) {
    List<ChessMove> moves = new ArrayList<>();
    Position position = start;
    for (String word : words) {
      ChessMove move = ChessMove.parse(word);
      if (move == null) {
        throw new BadInputException(Text.quote(word) + " is no move such as e2e4");
      } else if (!position.allows(move)) {
        throw position.castlesAsInChess960(move)
            ? new Chess960Exception(
                Text.quote(word) + " castles as in Chess960, which ttfuzz does not play")
            : new BadInputException(Text.quote(word) + " is illegal in " + position);
      }
      moves.add(move);
      position = position.after(move);
    }
    return List.copyOf(moves);
  }

  /** The option that chose that game's rules goes with it, or no later game could be judged. */
  private void skipGame(Place line, String why) {
    if (!skipsGame) {
      notes.accept(line, why + ", so this game is left out from here on");
    }
    skipsGame = true;
    losePosition("its game cannot be played");
    answered();
    Predicate<String> choosesRules = OTHER_RULES.asPredicate();
    before.removeIf(choosesRules);
    setup = calls.isEmpty() ? setup.stream().filter(choosesRules.negate()).toList() : setup;
  }

  /**
   * Makes the searches that a warning tells of, by their depths. One of a single search comes
   * before its move, and one of two after both.
   */
  void goAsReported(Place line, List<String> depths) {
    Go whole = pending;
    int first = whole.moves().size() - (depths.size() > 1 ? depths.size() : 0);
    if (first < 0 && doubt.isEmpty()) {
      losePosition("the warning lacks the moves that it tells of");
    }
    for (int each = 0; each < depths.size(); each++) {
      pending =
          first < 0
              ? whole
              : whole.at(whole.start(), List.copyOf(whole.moves().subList(0, first + each)));
      go(line, List.of("go", "depth", depths.get(each)));
    }
    pending = whole;
  }

  void go(Place line, List<String> given) {
    List<String> words = given.stream().skip(1).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    if (!words.isEmpty() && !GoLimits.isLimit(words.get(0))) {
      notes.accept(
          line,
          Text.quote(String.join(" ", given)) + " is no 'go' command of UCI, and is left out");
      return;
    }
    GoLimits limits = GoLimits.read(line, words, notes);
    unsearched = null;
    answered();
    if (words.contains("perft")) {
      notes.accept(line, "'go perft' is no search, and is left out");
    } else if (skipsGame) {
      return;
    } else if (!doubt.isEmpty()) {
      notes.accept(line, "this 'go' is left out, since " + doubt);
    } else {
      calls.add(pending.limitedTo(limits.depth(), limits.others()).after(List.copyOf(before)));
      before.clear();
      isSearching = true;
    }
  }
}
