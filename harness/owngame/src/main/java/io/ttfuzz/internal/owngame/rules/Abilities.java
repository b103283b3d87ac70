package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What an adapter says of itself when it is ready. */
public record Abilities(
    Convention convention, boolean searches, boolean hasKey, boolean hasFreshKey, boolean undoes) {
  private static final Set<String> FLAGS = Set.of("white", "search", "key", "fresh", "undo");

  static Abilities of(List<String> words) {
    double leastWin = Double.POSITIVE_INFINITY;
    for (int at = 0; at < words.size(); at++) {
      if (words.get(at).equals("win")) {
        leastWin =
            ++at < words.size() ? Answers.number(words.get(at)).orElse(Double.NaN) : Double.NaN;
      } else if (!FLAGS.contains(words.get(at))) {
        throw new BadInputException(
            "the adapter says "
                + Text.quote(words.get(at))
                + ", but the words for a game are 'white' and 'win N'");
      }
    }
    if (!(leastWin > 0)) {
      throw new BadInputException(
          "the adapter's 'win' needs a number above 0, such as 'win 10000'");
    } else if (Stream.of("search", "key", "undo").noneMatch(words::contains)) {
      throw new BadInputException(
          "the adapter has nothing to test; give it a search, a key, or both");
    }
    boolean white = words.contains("white");
    return new Abilities(
        new Convention(white, white, leastWin),
        words.contains("search"),
        words.contains("key"),
        words.contains("key") && words.contains("fresh"),
        words.contains("undo"));
  }

  /** Tells whether there is a key or an undo to audit. */
  public boolean isAudited() {
    return hasKey || undoes;
  }
}
