package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Place;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import io.ttfuzz.internal.uci.client.Protocol;
import io.ttfuzz.internal.uci.script.LogLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the commands out of a file or a log. It takes positions and moves on trust. */
final class GameCallsReader {
  private static final int MOST_CALLS = 10_000;
  private static final int LONGEST_LINE = 100_000;

  private static final Pattern POSITION =
      Pattern.compile("position (startpos|s?fen (?!moves\\b).+?)(?: moves(?: (.*))?)?");

  private static final Pattern SETS_UP = Pattern.compile("\\bposition (startpos|s?fen)\\b");

  private static final Pattern LIMITS =
      Pattern.compile(
          "go(?: (?:depth [1-9][0-9]{0,3}|(?:nodes|movetime|byoyomi|movestogo|[wb]time|[wb]inc) [0-9]{1,18}|infinite|ponder))*+");

  private static final Pattern DEPTH = Pattern.compile(" depth ([0-9]+)");

  private final List<String> setup = new ArrayList<>();
  private final List<String> before = new ArrayList<>();
  private final List<GameCall> calls = new ArrayList<>();
  private Protocol protocol = Protocol.UCI;
  private GameCall position = GameCall.of(List.of(), 0, 0);

  /** The engine of a log whose commands are taken. Those of two would mix their tables. */
  private String speaker = "";

  private GameCallsReader() {}

  static GameCalls read(Path file, Consumer<String> notes) {
    GameCallsReader reader = new GameCallsReader();
    Set<String> others = new TreeSet<>();
    int number = 0;
    for (String raw : TextFile.read(file).lines().toList()) {
      Place place = new Place(file.toString(), ++number);
      if (raw.length() > LONGEST_LINE) {
        throw place.error(
            Text.format("the line is longer than the limit of %,d characters", LONGEST_LINE));
      }
      LogLine line = LogLine.of(raw);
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
    if (!LIMITS.matcher(command).matches()) {
      throw place.error(
          Text.quote(command) + " is no search with limits such as 'depth 5' or 'nodes 1000'");
    } else if (calls.size() == MOST_CALLS) {
      throw place.error(Text.format("the file has more than the limit of %,d calls", MOST_CALLS));
    }
    Matcher depth = DEPTH.matcher(command);
    calls.add(
        position
            .limitedTo(
                depth.find() ? Integer.parseInt(depth.group(1)) : 0,
                depth.replaceAll("").substring("go".length()).strip())
            .after(List.copyOf(before)));
    before.clear();
  }
}
