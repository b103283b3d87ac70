package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Place;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Picks the commands out of a pasted transcript or log, for each of its engines apart, and leaves
 * all else alone.
 */
public final class ScriptReader {
  static final Pattern PLACEMENT = Pattern.compile("(?:[kqrbnpKQRBNP1-8]{1,8}/){6}");
  private static final Pattern SETS_UP =
      Pattern.compile("(?i)\\bstartpos\\b|\\bposition fen\\b|^moves\\b.*" + Wrapping.MOVE);
  private static final Pattern MOVES =
      Pattern.compile("(?i)^(?:\\P{L}*|\\S{1,5} )M\\b|\\bM M\\b".replace("M", Wrapping.MOVE));

  /** Keeps the patterns quick, and is longer than the moves of any game. */
  private static final int LONGEST_COMMAND = 100_000;

  private static final Pattern REPORTED_INFO =
      Pattern.compile("\\P{L}*Infos?; .*\\bdepth ([1-9][0-9]{0,3})\\b");

  /** Its line of moves may have been wrapped. */
  private static final int LINES_OF_AN_INFO = 6;

  private static final int MOST_CALLS = 10_000;

  private final String source;
  private final Consumer<String> notes;
  private final List<LogLine> lines = new ArrayList<>();
  private final Map<String, Dialogue> dialogues = new LinkedHashMap<>();

  /** The speakers that are given a position. */
  private final Set<String> setUp;

  /** The speakers whose commands are kept apart. */
  private final Set<String> engines;

  private String lastSetUp = "";

  private ScriptReader(String source, String text, Consumer<String> notes) {
    this.source = source;
    this.notes = notes;
    List<String> raw = text.lines().toList();
    IntStream.range(0, raw.size()).forEach(index -> requireShort(raw.get(index), index));
    for (int index = 0; index < raw.size(); index++) {
      requireReadableCommand(raw.get(index), index);
    }
    ConsoleLog.unwrapped(raw)
        .forEach(line -> lines.add(LogLine.of(requireShort(line, lines.size()))));
    setUp = speakers(line -> line.verb().equals("position") && !line.speaker().isEmpty());
    Set<String> named = speakers(line -> line.isNamed() && line.role() == LogLine.Role.COMMAND);
    // Any other label may be prose, unless it has a search of its own.
    named.addAll(speakers(line -> line.verb().equals("go") && setUp.contains(line.speaker())));
    engines = named.size() > 1 ? named : Set.of();
  }

  /**
   * Reads a file, and tells {@code notes} of lines that look like commands but are left out.
   *
   * @throws BadInputException naming the line, if a command is wrong
   */
  public static Script read(Path file, Consumer<String> notes) {
    return parse(file.toString(), TextFile.read(file), notes);
  }

  public static Script parse(String source, String text, Consumer<String> notes) {
    ScriptReader reader = new ScriptReader(source, text, notes);
    for (int index = 0; index < reader.lines.size(); ) {
      index += 1 + reader.take(index);
    }
    return reader.finish();
  }

  /** Takes in a line, and returns how many more it has wrapped into. */
  private int take(int index) {
    Place place = place(index);
    LogLine line = lines.get(index);
    Dialogue dialogue = dialogue(line);
    Wrapping.Joined joined =
        line.verb().matches("position|go")
            ? Wrapping.join(line.text(), lines.subList(index + 1, lines.size()), LONGEST_COMMAND)
            : new Wrapping.Joined(line.text(), 0);
    List<String> words = List.of(requireShort(joined.text(), index).split(" +", -1));
    switch (line.verb()) {
      case "position" -> {
        dialogue.setUp(place, words);
        lastSetUp = line.speaker();
        reportedDepth(index, index + 1 + joined.more())
            .ifPresent(depth -> dialogue.go(place, List.of("go", "depth", depth)));
      }
      case "go" -> {
        if (engines.isEmpty()
            && setUp.contains(line.speaker())
            && setUp.contains(lastSetUp)
            && !lastSetUp.equals(line.speaker())) {
          dialogue.losePosition(
              "the position before it has another label, and may be another engine's");
        }
        dialogue.go(place, words);
      }
      case "setoption" -> dialogue.option(place, line.text());
      case "ucinewgame" -> dialogue.newGame();
      case "stop" -> dialogue.stop(words);
      case "ponderhit" -> dialogue.ponderHit();
      default -> takeOther(place, line, dialogue);
    }
    return joined.more();
  }

  /**
   * fastchess reports a fault by the engine's last info line and then the position, with no 'go'
   * unless one follows.
   */
  private Optional<String> reportedDepth(int position, int next) {
    boolean hasGo =
        lines.subList(next, lines.size()).stream()
            .filter(line -> !line.text().isEmpty())
            .limit(1)
            .anyMatch(line -> line.verb().equals("go"));
    for (int above = position - 1;
        above >= Math.max(0, position - LINES_OF_AN_INFO)
            && !hasGo
            && lines.get(above).role() != LogLine.Role.COMMAND;
        above--) {
      Matcher info = REPORTED_INFO.matcher(lines.get(above).text());
      if (info.lookingAt()) {
        return Optional.of(info.group(1));
      }
    }
    return Optional.empty();
  }

  private void takeOther(Place place, LogLine line, Dialogue dialogue) {
    if (line.role() == LogLine.Role.OUTPUT && line.text().contains("bestmove")) {
      dialogue.answered();
    } else if (line.role() != LogLine.Role.OUTPUT && mayChangePosition(line, dialogue)) {
      if (line.role() != LogLine.Role.COMMENT) {
        note(place, "this may change the position but is no 'position' command, and is left out");
      }
      // Without a name, it may have been for any of the engines.
      (line.isNamed() ? List.of(dialogue) : dialogues.values())
          .forEach(
              each ->
                  each.losePosition("line " + place.number() + " may have changed its position"));
    }
  }

  private boolean mayChangePosition(LogLine line, Dialogue dialogue) {
    String text = Wrapping.trimmed(line.text());
    if (line.role() == LogLine.Role.COMMENT) {
      return text.matches("position (fen|startpos).*") && !dialogue.awaitsGo();
    }
    boolean setsUp = PLACEMENT.matcher(text).find() || SETS_UP.matcher(text).find();
    // After a search, a line of moves is the rest of what the engine printed.
    return line.verb().equals("flip")
        || (setsUp && !text.endsWith(dialogue.position().toString()))
        || (MOVES.matcher(text).find() && dialogues.values().stream().anyMatch(Dialogue::awaitsGo));
  }

  private Dialogue dialogue(LogLine line) {
    return dialogues.computeIfAbsent(
        engines.contains(line.speaker()) ? line.speaker() : "",
        speaker -> {
          Dialogue dialogue = new Dialogue(this::note);
          // A log may begin anywhere, but who types 'go' first means the starting position.
          if (!engines.isEmpty() || lines.stream().anyMatch(LogLine::isNamed)) {
            dialogue.losePosition("the log has no position for it");
          }
          return dialogue;
        });
  }

  private Script finish() {
    List<Script> parts =
        dialogues.values().stream()
            .map(Dialogue::finish)
            .filter(part -> !part.calls().isEmpty())
            .toList();
    if (parts.isEmpty()) {
      boolean hasGo = lines.stream().anyMatch(line -> line.verb().equals("go"));
      throw new BadInputException(
          source
              + (hasGo ? ": each 'go' in it is left out" : ": it has no 'go' command")
              + ", so there is nothing to run");
    } else if (parts.size() > 1) {
      notes.accept(
          source
              + ": note: this is a log of "
              + parts.size()
              + " engines; the calls of each run in turn, after a 'ucinewgame'");
    }
    Script whole = parts.stream().reduce(Script::then).orElseThrow();
    if (whole.calls().size() > MOST_CALLS) {
      throw new BadInputException(
          Text.format("%s: the file has more than the limit of %,d calls", source, MOST_CALLS));
    }
    return whole;
  }

  private Set<String> speakers(Predicate<LogLine> ofLines) {
    return lines.stream()
        .filter(ofLines)
        .map(LogLine::speaker)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** A command must not be passed over because a blank or a letter of it could not be read. */
  private void requireReadableCommand(String text, int index) {
    if (!TextFile.isReadable(text)
        && LogLine.of(text.replace(TextFile.UNREADABLE, " ").replace("\0", ""))
            .verb()
            .matches("position|go|setoption|ucinewgame|stop")) {
      place(index).requireReadable(text.replaceFirst("\\s#.*", ""));
    }
  }

  private String requireShort(String text, int index) {
    if (text.length() > LONGEST_COMMAND) {
      throw place(index)
          .error(
              Text.format("the line is longer than the limit of %,d characters", LONGEST_COMMAND));
    }
    return text;
  }

  private Place place(int index) {
    return new Place(source, index + 1);
  }

  private void note(Place line, String text) {
    notes.accept(line + ": note: " + text);
  }
}
