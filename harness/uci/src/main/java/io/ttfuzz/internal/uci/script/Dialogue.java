package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Place;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The commands that one engine got in a transcript. A {@code go} whose position is in doubt is left
 * out.
 */
final class Dialogue {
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

  Dialogue(BiConsumer<Place, String> notes) {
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
    Position start;
    try {
      start = how.equals("fen") ? Fen.parse(String.join(" ", words.subList(2, end))) : Fen.START;
    } catch (BadInputException e) {
      throw line.error(String.valueOf(e.getMessage()));
    }
    List<ChessMove> moves = new ArrayList<>();
    Position position = start;
    for (String word : words.subList(Math.min(end + 1, words.size()), words.size())) {
      ChessMove move = ChessMove.parse(word);
      if (move == null || !position.allows(move)) {
        throw line.error(
            Text.quote(word)
                + (move == null
                    ? " is no move such as e2e4"
                    : position.castlesAsInChess960(move)
                        ? " castles as in Chess960, which ttfuzz does not play"
                        : " is illegal in " + position));
      }
      moves.add(move);
      position = position.after(move);
    }
    pending = pending.at(start, List.copyOf(moves));
    unsearched = line;
    doubt = "";
    answered();
  }

  void go(Place line, List<String> given) {
    List<String> words = given.stream().skip(1).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    if (!words.isEmpty()
        && !Go.NUMBERED_LIMITS.contains(words.get(0))
        && !Go.BARE_LIMITS.contains(words.get(0))) {
      notes.accept(
          line,
          Text.quote(String.join(" ", given)) + " is no 'go' command of UCI, and is left out");
      return;
    }
    int depth = 0;
    StringJoiner others = new StringJoiner(" ");
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      String number = Go.NUMBERED_LIMITS.contains(word) && rest.hasNext() ? rest.next() : "";
      if (word.equals("depth") && number.matches("0*[1-9][0-9]{0,3}")) {
        depth = Integer.parseInt(number);
      } else if (word.equals("depth")
          || (Go.NUMBERED_LIMITS.contains(word) && !number.matches("-?[0-9]{1,18}"))) {
        throw line.error(
            Text.quote(word)
                + " needs a whole number"
                + (word.equals("depth") ? " from 1 to 9999" : ""));
      } else if (number.isEmpty()
          && !Go.BARE_LIMITS.contains(word)
          && ChessMove.parse(word) == null) {
        throw line.error(Text.quote(word) + " is no limit of 'go'");
      } else {
        others.add((word + " " + number).strip());
      }
    }
    unsearched = null;
    answered();
    if (words.contains("perft")) {
      notes.accept(line, "'go perft' is no search, and is left out");
    } else if (!doubt.isEmpty()) {
      notes.accept(line, "this 'go' is left out, since " + doubt);
    } else {
      calls.add(pending.limitedTo(depth, others.toString()).after(List.copyOf(before)));
      before.clear();
      isSearching = true;
    }
  }
}
