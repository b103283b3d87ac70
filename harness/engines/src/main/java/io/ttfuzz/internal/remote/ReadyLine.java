package io.ttfuzz.internal.remote;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.util.Map;
import java.util.TreeMap;

/** Reads the line in which an engine says what it can take. */
final class ReadyLine {
  private static final int DEFAULT_INFINITY = 30_000;

  /** The words that stand alone. */
  private static final Map<String, Feature> WORDS =
      new TreeMap<>(
          Map.of(
              "fullwindow",
              Feature.FULL_WINDOW,
              "nullwindow",
              Feature.NULL_WINDOW,
              "widewindow",
              Feature.WIDE_WINDOW,
              "stop",
              Feature.STOP,
              "captures",
              Feature.CAPTURES,
              "capacity",
              Feature.CAPACITY,
              "moves",
              Feature.MOVES,
              "root",
              Feature.ROOT,
              "table",
              Feature.TABLE));

  private static final String FORM =
      "ready [infinity N] [mate N] [evals N] [" + String.join("] [", WORDS.keySet()) + "]";

  private ReadyLine() {}

  static boolean isOne(String line) {
    return line.startsWith("ready") && new Words(line).isAt("ready");
  }

  static Traits parse(String line) throws NoAnswerException {
    Words words = new Words(line);
    words.skip();
    Features features = Features.of(Feature.OWN_TABLE);
    int infinity = DEFAULT_INFINITY;
    int mate = 0;
    int evals = 0;
    while (!words.isEmpty()) {
      if (words.take("infinity")) {
        infinity = words.takeInfinity() > 0 ? INFINITY : words.number(FORM);
      } else if (words.take("mate")) {
        mate = positive(words);
      } else if (words.take("evals")) {
        evals = positive(words);
      } else {
        features = features.with(feature(words), true);
      }
    }
    try {
      return Traits.ofUser(features, new Scale(infinity, mate, evals));
    } catch (BadInputException e) {
      throw new NoAnswerException(
          Reason.SENT_BAD_LINE, "", "sent " + Text.quote(line) + ", but " + e.getMessage());
    }
  }

  private static int positive(Words words) throws NoAnswerException {
    int number = words.number(FORM);
    if (number < 1) {
      throw words.malformed(FORM, "Each N must be above 0");
    }
    return number;
  }

  private static Feature feature(Words words) throws NoAnswerException {
    Feature feature = WORDS.get(words.peek());
    if (feature == null) {
      throw words.malformed(FORM, "There is no word " + Text.quote(words.peek()));
    }
    words.skip();
    return feature;
  }
}
