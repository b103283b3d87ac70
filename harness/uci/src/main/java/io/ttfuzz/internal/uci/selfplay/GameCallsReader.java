package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Place;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import io.ttfuzz.internal.uci.client.Protocol;
import io.ttfuzz.internal.uci.script.GoLimits;
import io.ttfuzz.internal.uci.script.LogLine;
import io.ttfuzz.internal.uci.script.ScriptReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the commands out of a file or a log. It takes positions and moves on trust. */
final class GameCallsReader {

  private static final Pattern POSITION =
      Pattern.compile("position (startpos|s?fen (?!moves\\b).+?)(?: moves(?: (.*))?)?");

  private static final Pattern SETS_UP = Pattern.compile("\\bposition (startpos|s?fen)\\b");

  private final List<String> setup = new ArrayList<>();
  private final List<String> before = new ArrayList<>();
  private final List<GameCall> calls = new ArrayList<>();
  private Protocol protocol = Protocol.UCI;
  private GameCall position = GameCall.of(List.of(), 0, 0);

  /** The engine of a log whose commands are taken. Those of two would mix their tables. */
  private String speaker = "";

  private final BiConsumer<Place, String> notes;

  private GameCallsReader(BiConsumer<Place, String> notes) {
    this.notes = notes;
  }

  static GameCalls read(Path file, Consumer<String> notes) {
    GameCallsReader reader =
        new GameCallsReader((line, text) -> notes.accept(line + ": note: " + text));
    Set<String> others = new TreeSet<>();
    int number = 0;
    for (String raw : TextFile.read(file).lines().toList()) {
      Place place = new Place(file.toString(), ++number);
      LogLine line = LogLine.of(ScriptReader.requireShort(raw, place));
      if (line.isNamed() && line.role() == LogLine.Role.COMMAND && reader.speaker.isEmpty()) {
        reader.speaker = line.speaker();
      }
      if (line.isNamed() && !line.speaker().equals(reader.speaker)) {
        others.add(line.speaker());
      } else {
        reader.take(line, place);
      }
    }
    others.remove(reader.speaker);
    others.forEach(
        other ->
            notes.accept(file + ": note: the lines of " + Text.quote(other) + " are left out"));
    if (reader.calls.isEmpty()) {
      throw new BadInputException(file + ": it has no 'go' command, so there is nothing to run");
    }
    return new GameCalls(
        reader.protocol, List.of(), List.copyOf(reader.setup), List.copyOf(reader.calls));
  }

  private void take(LogLine line, Place place) {
    if (line.role() == LogLine.Role.COMMAND) {
      place.requireReadable(line.text());
    }
    switch (line.verb()) {
      case "position" -> setUp(line.text(), place);
      case "go" -> go(line.text(), place);
      case "setoption" -> (calls.isEmpty() ? setup : before).add(line.text());
      case "ucinewgame", "usinewgame" -> {
        protocol = line.verb().startsWith("usi") ? Protocol.USI : Protocol.UCI;
        before.addAll(calls.isEmpty() ? List.of() : List.of(protocol.newGame()));
      }
      case "stop" -> {
        String nodes = line.text().replaceAll("\\D", "");
        if (!calls.isEmpty()) {
          calls.add(
              calls
                  .remove(calls.size() - 1)
                  .stopped(nodes.isEmpty() ? 0 : Integer.parseInt(nodes)));
        }
      }
      default -> {
        if (line.role() == LogLine.Role.OTHER && SETS_UP.matcher(line.text()).find()) {
          throw place.error("ttfuzz cannot tell this line's command from what stands before it");
        }
      }
    }
  }

  private void setUp(String command, Place place) {
    Matcher form = POSITION.matcher(command);
    if (!form.matches()) {
      throw place.error("'position' needs 'startpos', 'fen' or 'sfen', and then only 'moves'");
    }
    List<String> moves = form.group(2) == null ? List.of() : List.of(form.group(2).split(" ", -1));
    for (String move : moves) {
      if (!GameCall.isWord(move)) {
        throw place.error(Text.quote(move) + " is no move");
      }
    }
    position = new GameCall(List.of(), form.group(1), moves, 0, "", false, 0);
  }

  private void go(String command, Place place) {
    List<String> words = Stream.of(command.split(" ", -1)).skip(1).toList();
    if (words.contains("perft")
        || words.contains("searchmoves")
        || !(words.isEmpty() || GoLimits.isLimit(words.get(0)))) {
      throw place.error(
          Text.quote(command) + " is no search with limits such as 'depth 5' or 'nodes 1000'");
    } else if (calls.size() == ScriptReader.MOST_CALLS) {
      throw place.error(
          Text.format("the file has more than the limit of %,d calls", ScriptReader.MOST_CALLS));
    }
    GoLimits limits = GoLimits.read(place, words, notes);
    calls.add(position.limitedTo(limits.depth(), limits.others()).after(List.copyOf(before)));
    before.clear();
  }
}
