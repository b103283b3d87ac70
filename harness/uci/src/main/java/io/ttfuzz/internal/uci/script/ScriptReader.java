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
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

  public static final int MOST_CALLS = 10_000;

  private final String source;
  private final Consumer<String> notes;
  private final List<LogLine> lines = new ArrayList<>();

  /** Where each of those stands in the file. */
  private final List<Place> places = new ArrayList<>();

  private final boolean isLog;

  /** Has the searches that the warnings in a log tell of. They are no engine's own. */
  private final Dialogue warnings = new Dialogue(this::note, true);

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
    for (int index = 0; index < raw.size(); index++) {
      Place place = new Place(source, index + 1);
      requireReadableCommand(requireShort(raw.get(index), place), place);
    }
    List<String> unwrapped = ConsoleLog.unwrapped(raw);
    for (int index = 0; index < unwrapped.size(); index++) {
      Place place = new Place(source, index + 1);
      for (String part : FastchessWarning.parts(requireShort(unwrapped.get(index), place))) {
        lines.add(LogLine.of(part));
        places.add(place);
      }
    }
    isLog = lines.stream().anyMatch(LogLine::isNamed);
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
    Place place = places.get(index);
    LogLine line = lines.get(index);
    Dialogue dialogue = dialogue(line);
    Wrapping.Joined joined =
        line.verb().matches("position|go")
            ? Wrapping.join(line.text(), lines.subList(index + 1, lines.size()), LONGEST_COMMAND)
            : new Wrapping.Joined(line.text(), 0);
    List<String> words = List.of(requireShort(joined.text(), place).split(" +", -1));
    switch (line.verb()) {
      case "position" -> {
        List<String> depths = FastchessWarning.depthsAbove(lines, index);
        if (depths.isEmpty() || beginsWithGo(index + 1 + joined.more())) {
          dialogue.setUp(place, words);
          lastSetUp = line.speaker();
        } else {
          Dialogue told = isLog ? warnings : dialogue;
          told.setUp(place, words);
          told.goAsReported(place, depths);
        }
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

  private boolean beginsWithGo(int from) {
    return lines.subList(from, lines.size()).stream()
        .filter(line -> !line.text().isEmpty())
        .limit(1)
        .anyMatch(line -> line.verb().equals("go"));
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
          Dialogue dialogue = new Dialogue(this::note, isLog);
          // A log may begin anywhere, but who types 'go' first means the starting position.
          if (!engines.isEmpty() || isLog) {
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
            .collect(Collectors.toCollection(ArrayList::new));
    if (parts.size() > 1) {
      notes.accept(
          source
              + ": note: this is a log of "
              + parts.size()
              + " engines; the calls of each run in turn, after a 'ucinewgame'");
    }
    warnedOfBeside(parts).ifPresent(parts::add);
    if (parts.isEmpty()) {
      boolean hasGo =
          lines.stream()
              .anyMatch(
                  line -> line.verb().equals("go") || line.text().matches("\\P{L}*Infos?;.*"));
      throw new BadInputException(
          source
              + (hasGo ? ": each 'go' in it is left out" : ": it has no 'go' command")
              + ", so there is nothing to run");
    }
    Script whole = parts.stream().reduce(Script::then).orElseThrow();
    if (whole.calls().size() > MOST_CALLS) {
      throw new BadInputException(
          Text.format("%s: the file has more than the limit of %,d calls", source, MOST_CALLS));
    }
    return whole;
  }

  /**
   * Returns the searches of the warnings that the log does not have itself, where their tables were
   * warm.
   */
  private Optional<Script> warnedOfBeside(List<Script> parts) {
    Set<String> searched =
        parts.stream()
            .flatMap(part -> part.calls().stream())
            .map(Go::positionCommand)
            .collect(Collectors.toSet());
    return Optional.of(
            warnings.finish().calls().stream()
                .filter(call -> !searched.contains(call.positionCommand()))
                .toList())
        .filter(calls -> !calls.isEmpty())
        .map(Script::new);
  }

  private Set<String> speakers(Predicate<LogLine> ofLines) {
    return lines.stream()
        .filter(ofLines)
        .map(LogLine::speaker)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** A command must not be passed over because a blank or a letter of it could not be read. */
  private static void requireReadableCommand(String text, Place place) {
    if (!TextFile.isReadable(text)
        && LogLine.of(text.replace(TextFile.UNREADABLE, " ").replace("\0", ""))
            .verb()
            .matches("position|go|setoption|ucinewgame|stop")) {
      place.requireReadable(text.replaceFirst("\\s#.*", ""));
    }
  }

  /** Refuses a line that is too long, and else returns it. */
  public static String requireShort(String text, Place place) {
    if (text.length() > LONGEST_COMMAND) {
      throw place.error(
          Text.format("the line is longer than the limit of %,d characters", LONGEST_COMMAND));
    }
    return text;
  }

  private void note(Place line, String text) {
    notes.accept(line + ": note: " + text);
  }
}
