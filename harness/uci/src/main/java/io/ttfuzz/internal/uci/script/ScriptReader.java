package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.casefile.Line;
import io.ttfuzz.internal.casefile.TextFile;
import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.game.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks the commands out of a pasted transcript or log, and leaves all else alone. */
public final class ScriptReader {
  /** A command stands first, or after a prompt or a log's prefix such as {@code 12 >sf(0):}. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:\\P{L}{0,40}?|.{0,120}?[>:$%\\]»]\\s*)((?:position|go|setoption|ucinewgame)(?:\\s.*)?)",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern OUTPUT = Pattern.compile("\\b(?:info|bestmove|id|option)\\s");
  private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)(?:#|//|;).*");
  private static final Pattern PLACEMENT = Pattern.compile("(?:[kqrbnpKQRBNP1-8]{1,8}/){6}");
  private static final Set<String> NUMBERED_LIMITS =
      Set.of(
          "depth",
          "nodes",
          "movetime",
          "mate",
          "wtime",
          "btime",
          "winc",
          "binc",
          "movestogo",
          "perft");
  private static final Set<String> BARE_LIMITS = Set.of("infinite", "ponder", "searchmoves");

  /** Keeps the patterns quick, and is longer than the moves of any game. */
  private static final int LONGEST_COMMAND = 100_000;

  private static final int MOST_CALLS = 10_000;

  private final Consumer<String> notes;
  private final List<Go> calls = new ArrayList<>();
  private final List<String> before = new ArrayList<>();
  private Go pending = Go.of(Fen.START, 0);
  private @Nullable Line unsearched;

  private ScriptReader(Consumer<String> notes) {
    this.notes = notes;
  }

  /**
   * Reads a file, and tells {@code notes} of lines that look like commands but are left out.
   *
   * @throws BadInputException naming the line, if a command is wrong
   */
  public static Script read(Path file, Consumer<String> notes) {
    return parse(file.toString(), TextFile.read(file, notes), notes);
  }

  public static Script parse(String source, String text, Consumer<String> notes) {
    ScriptReader reader = new ScriptReader(notes);
    List<String> lines = text.lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      reader.take(new Line(source, index + 1, List.of()), lines.get(index));
    }
    if (reader.calls.isEmpty()) {
      throw new BadInputException(source + ": it has no 'go' command, so there is nothing to run");
    } else if (reader.unsearched != null) {
      reader.note(reader.unsearched, "no 'go' follows this position");
    }
    return new Script(List.copyOf(reader.calls));
  }

  private void take(Line line, String raw) {
    if (raw.length() > LONGEST_COMMAND) {
      throw line.error(
          Text.format("the line is longer than the limit of %,d characters", LONGEST_COMMAND));
    }
    // Pages and chats add odd spaces, invisible marks and quotes.
    String text = raw.replaceAll("\\p{Cf}", "").replaceAll("[\\p{Z}\\s`]+", " ").strip();
    String bare = COMMENT.matcher(text).replaceFirst("");
    Matcher command = COMMAND.matcher(bare);
    if (!command.matches()) {
      if (PLACEMENT.matcher(bare).find()
          && !bare.startsWith("Fen:")
          && !OUTPUT.matcher(bare).find()) {
        note(line, "this has a position but is no 'position' command, and is left out");
      }
    } else if (!OUTPUT.matcher(bare.substring(0, command.start(1))).find()) {
      List<String> words =
          List.of(command.group(1).replaceAll("[\"'“”]", "").strip().split(" +", -1));
      switch (words.get(0).toLowerCase(Locale.ROOT)) {
        case "position" -> position(line, words);
        case "go" -> go(line, words);
        case "setoption" -> option(line, text.substring(command.start(1)));
        default -> newGame(words);
      }
    }
  }

  private void newGame(List<String> words) {
    if (words.size() == 1 && !calls.isEmpty()) {
      before.add(Script.NEW_GAME);
    }
  }

  private void option(Line line, String command) {
    if (!command.matches("(?i)setoption name .+") || !Text.printable(command).equals(command)) {
      throw line.error("expected 'setoption name NAME value VALUE'");
    }
    before.add("setoption" + command.substring("setoption".length()));
  }

  private void position(Line line, List<String> words) {
    int end = words.contains("moves") ? words.indexOf("moves") : words.size();
    String how = end > 1 ? words.get(1).toLowerCase(Locale.ROOT) : "";
    if (!how.equals("fen") && !how.equals("startpos")) {
      if (end < words.size() || PLACEMENT.matcher(String.join(" ", words)).find()) {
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
                + (move == null ? " is no move such as e2e4" : " is illegal in " + position));
      }
      moves.add(move);
      position = position.after(move);
    }
    pending = pending.at(start, List.copyOf(moves));
    unsearched = line;
  }

  private void go(Line line, List<String> given) {
    List<String> words = given.stream().skip(1).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    if (!words.isEmpty()
        && !NUMBERED_LIMITS.contains(words.get(0))
        && !BARE_LIMITS.contains(words.get(0))) {
      note(
          line,
          Text.quote(String.join(" ", given)) + " is no 'go' command of UCI, and is left out");
      return;
    }
    int depth = 0;
    StringJoiner others = new StringJoiner(" ");
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      String number = NUMBERED_LIMITS.contains(word) && rest.hasNext() ? rest.next() : "";
      if (word.equals("depth") && number.matches("0*[1-9][0-9]{0,3}")) {
        depth = Integer.parseInt(number);
      } else if (word.equals("depth")
          || (NUMBERED_LIMITS.contains(word) && !number.matches("-?[0-9]{1,18}"))) {
        throw line.error(
            Text.quote(word)
                + " needs a whole number"
                + (word.equals("depth") ? " from 1 to 9999" : ""));
      } else if (number.isEmpty() && !BARE_LIMITS.contains(word) && ChessMove.parse(word) == null) {
        throw line.error(Text.quote(word) + " is no limit of 'go'");
      } else {
        others.add((word + " " + number).strip());
      }
    }
    unsearched = null;
    if (words.contains("perft")) {
      note(line, "'go perft' is no search, and is left out");
    } else if (calls.size() == MOST_CALLS) {
      throw line.error(Text.format("the file has more than the limit of %,d calls", MOST_CALLS));
    } else {
      calls.add(pending.limitedTo(depth, others.toString()).after(List.copyOf(before)));
      before.clear();
    }
  }

  private void note(Line line, String text) {
    notes.accept(line.source() + ":" + line.number() + ": note: " + text);
  }
}
