package io.ttfuzz.internal.remote;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Reads one line from an engine. */
final class EngineLine {
  private static final int DEFAULT_INFINITY = 30_000;
  private static final String READY = "ready [infinity N] [fullwindow] [stop]";
  private static final String ANSWER = "value V [move I] [visited NODE ...]";

  record Answer(int value, int move, List<Integer> visited) {}

  private final String line;
  private final StringTokenizer words;

  EngineLine(String line) {
    this.line = line;
    words = new StringTokenizer(line);
  }

  boolean startsWith(String word) {
    return next().equals(word);
  }

  Traits asReady() throws NoAnswerException {
    long infinity = DEFAULT_INFINITY;
    boolean fullWindow = false;
    boolean stop = false;
    require(startsWith("ready"), READY);
    while (words.hasMoreTokens()) {
      switch (next()) {
        case "infinity" -> infinity = number(READY);
        case "fullwindow" -> fullWindow = true;
        case "stop" -> stop = true;
        default -> throw malformed(READY);
      }
    }
    try {
      return new Traits(
          true, fullWindow, stop, (int) Math.max(-INFINITY, Math.min(infinity, INFINITY)));
    } catch (BadInputException e) {
      throw new NoAnswerException(false, "sent " + Text.quote(line) + ", but " + e.getMessage());
    }
  }

  Answer asAnswer(int nodes) throws NoAnswerException {
    require(startsWith("value"), ANSWER);
    int value = saturated(number(ANSWER));
    int move = Observer.NO_MOVE;
    List<Integer> visited = new ArrayList<>();
    String word = next();
    if (word.equals("move")) {
      move = saturated(number(ANSWER));
      word = next();
    }
    require(word.isEmpty() || word.equals("visited"), ANSWER);
    while (words.hasMoreTokens()) {
      long node = number(ANSWER);
      require(node >= 0 && node < nodes, ANSWER + " with nodes below " + nodes);
      visited.add((int) node);
    }
    return new Answer(value, move, visited);
  }

  /** Keeps a huge number huge, so that it is judged as wrong and not wrapped into a right one. */
  private static int saturated(long number) {
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, number));
  }

  private String next() {
    return words.hasMoreTokens() ? words.nextToken() : "";
  }

  private long number(String form) throws NoAnswerException {
    try {
      return Long.parseLong(next());
    } catch (NumberFormatException e) {
      throw malformed(form);
    }
  }

  private void require(boolean holds, String form) throws NoAnswerException {
    if (!holds) {
      throw malformed(form);
    }
  }

  private NoAnswerException malformed(String form) {
    return new NoAnswerException(
        false,
        "sent the malformed line "
            + Text.quote(line)
            + " where '"
            + form
            + "' was due, in whole numbers");
  }
}
