package io.ttfuzz.internal.remote;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Observer.Detail;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/** Reads what an engine says in one game, and passes it on in the case's numbers. */
final class AnswerLines {
  private static final String ANSWER = "value V [move I] [pv I ...] [visited NODE ...]";
  private static final String STORE = "store ID VALUE DEPTH exact|lower|upper";
  private static final String HIT = "hit ID";

  /** How languages print a move that is not there. */
  private static final List<String> NOTHING = List.of("none", "null", "nil", "undefined", "(none)");

  private final int nodes;
  private final Traits traits;
  private final Observer observer;

  AnswerLines(int nodes, Traits traits, Observer observer) {
    this.nodes = nodes;
    this.traits = traits;
    this.observer = observer;
  }

  /** Takes a line that is no log, and tells whether it ends the call. */
  boolean relay(String line) throws NoAnswerException {
    Words words = new Words(line);
    if (words.take("value")) {
      answer(words);
      return true;
    } else if (!words.isAt("store") && !words.isAt("hit")) {
      throw words.malformed(
          ANSWER, "If it is a log line, prefix it with 'info' or print it to stderr");
    } else if (!traits.has(Feature.TABLE)) {
      throw words.malformed(
          ANSWER, "Say 'ready table' to report the table, or prefix logs with 'info'");
    } else if (words.take("hit")) {
      int node = node(words, HIT);
      requireEnd(words, HIT);
      observer.hit(node);
    } else {
      words.skip();
      store(words);
    }
    return false;
  }

  private void store(Words words) throws NoAnswerException {
    int node = node(words, STORE);
    int value = value(words, STORE);
    int depth = Entries.packable(words.number(STORE));
    Flag flag = words.take("exact") ? Flag.EXACT : words.take("lower") ? Flag.LOWER : Flag.UPPER;
    if (flag == Flag.UPPER && !words.take("upper")) {
      throw words.malformed(STORE, "End it with the flag as one of those three words");
    }
    requireEnd(words, STORE);
    observer.stored(node, Entries.pack(value, depth, flag));
  }

  private void answer(Words words) throws NoAnswerException {
    int value = value(words, ANSWER);
    int move = words.take("move") ? move(words) : Observer.NO_MOVE;
    int[] line = words.take("pv") ? line(words) : null;
    int visits = 0;
    if (words.take("visited")) {
      for (; !words.isEmpty(); visits++) {
        observer.noted(Detail.TOUCHED, node(words, ANSWER));
      }
    }
    requireEnd(words, ANSWER);
    if (line != null) {
      observer.line(line, line.length);
    }
    observer.returned(value, move, visits);
  }

  private static int[] line(Words words) throws NoAnswerException {
    IntStream.Builder moves = IntStream.builder();
    while (!words.isEmpty() && !words.isAt("visited")) {
      moves.add(move(words));
    }
    return moves.build().toArray();
  }

  private static int move(Words words) throws NoAnswerException {
    for (String word : NOTHING) {
      if (words.take(word)) {
        return Observer.NO_MOVE;
      }
    }
    return words.number(ANSWER);
  }

  private int value(Words words, String form) throws NoAnswerException {
    int sign = words.takeInfinity();
    return sign != 0 ? sign * INFINITY : traits.scale().toCase(words.number(form));
  }

  private int node(Words words, String form) throws NoAnswerException {
    int node = words.number(form);
    if (node < 0 || node >= nodes) {
      throw words.malformed(
          form,
          "Name a node by its id, which is from 0 to " + (nodes - 1) + ", and not by its key");
    }
    return node;
  }

  private static void requireEnd(Words words, String form) throws NoAnswerException {
    if (!words.isEmpty()) {
      throw words.malformed(
          form,
          Text.quote(words.peek())
              + " has no place there: keep to that order, and give logs a line that starts with 'info'");
    }
  }
}
