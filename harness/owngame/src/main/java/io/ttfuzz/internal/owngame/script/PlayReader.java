package io.ttfuzz.internal.owngame.script;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Place;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a {@code .play} file. */
public final class PlayReader {
  private static final int MOST_STEPS = 1000;
  private static final int MOST_MOVES = 5000;
  private static final int DEEPEST = 1000;
  private static final String FORMS =
      "a line is 'search depth N after MOVE ...' or 'key after MOVE ...'";

  private final List<Play.Call> calls = new ArrayList<>();
  private final List<Moves> audited = new ArrayList<>();

  private PlayReader() {}

  public static Play read(Path file) {
    return parse(file.toString(), TextFile.read(file));
  }

  public static Play parse(String source, String text) {
    PlayReader reader = new PlayReader();
    int number = 0;
    for (String line : text.lines().toList()) {
      Place place = new Place(source, ++number);
      List<String> words = words(line, place);
      if (!words.isEmpty()) {
        reader.add(words, place);
      }
    }
    Play play = new Play(List.copyOf(reader.calls), List.copyOf(reader.audited));
    if (play.steps() == 0) {
      throw new BadInputException(source + ": the file has no step; " + FORMS);
    }
    return play;
  }

  private void add(List<String> words, Place place) {
    if (calls.size() + audited.size() == MOST_STEPS) {
      throw place.error(Text.format("the file has more than the limit of %,d steps", MOST_STEPS));
    } else if (words.get(0).equalsIgnoreCase("key")) {
      audited.add(moves(words.subList(1, words.size()), place));
    } else if (words.size() >= 3
        && words.get(0).equalsIgnoreCase("search")
        && words.get(1).equalsIgnoreCase("depth")) {
      boolean stops = words.size() > 4 && words.get(3).equalsIgnoreCase("stop");
      calls.add(
          new Play.Call(
              moves(words.subList(stops ? 5 : 3, words.size()), place),
              number("the depth", words.get(2), DEEPEST, place),
              stops ? number("the stop", words.get(4), Play.LATEST_STOP, place) : 0));
    } else {
      throw place.error(FORMS + ", not " + Text.quote(String.join(" ", words)));
    }
  }

  private static int number(String name, String word, int most, Place place) {
    int number = word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : 0;
    if (number < 1 || number > most) {
      throw place.error(
          Text.format("%s must be from 1 to %,d, not %s", name, most, Text.quote(word)));
    }
    return number;
  }

  private static Moves moves(List<String> words, Place place) {
    if (words.isEmpty()) {
      return Moves.NONE;
    } else if (!words.get(0).equalsIgnoreCase("after")) {
      throw place.error("the moves must follow the word 'after', not " + Text.quote(words.get(0)));
    } else if (words.size() - 1 > MOST_MOVES) {
      throw place.error(Text.format("the line has more than the limit of %,d moves", MOST_MOVES));
    }
    for (String word : words) {
      if (!Moves.isName(word)) {
        throw place.error(Text.quote(word) + " is no move: it is empty, too long or not printable");
      }
    }
    return Moves.of(words.subList(1, words.size()));
  }

  private static List<String> words(String line, Place place) {
    List<String> words;
    try {
      words = ShellWords.ofFileLine(line);
    } catch (BadInputException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
    words.forEach(place::requireReadable);
    return words;
  }
}
