package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Numbers;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What an adapter says of itself when it is ready. */
public record Abilities(
    Convention convention,
    boolean searches,
    boolean hasKey,
    boolean hasFreshKey,
    boolean undoes,
    boolean forgets,
    boolean takesOddDepths,
    boolean prunes,
    boolean stops) {
  public static final String NO_STOP = "it is to be stopped, and the adapter does not say 'stop'";

  private static final Set<String> FLAGS =
      Set.of(
          "white", "even", "search", "key", "fresh", "undo", "noforget", "prunes", "stop", "marks");

  static Abilities of(List<String> words) {
    double leastWin = Double.POSITIVE_INFINITY;
    List<String> methods = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      if (words.get(at).equals("win")) {
        leastWin =
            ++at < words.size() ? Numbers.parse(words.get(at)).orElse(Double.NaN) : Double.NaN;
      } else if (words.get(at).equals("method") && at + 1 < words.size()) {
        methods.add(words.get(++at).replace("\"", ""));
      } else if (!FLAGS.contains(words.get(at))) {
        throw new BadInputException(
            "the adapter says "
                + Text.quote(words.get(at))
                + ", but the words for a game are 'white', 'win N', 'even', 'prunes' and 'stop'");
      }
    }
    Stream.of("search", "key")
        .filter(name -> !words.contains(name))
        .forEach(name -> refuseMisspelt(name, methods));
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
        words.contains("undo"),
        !words.contains("noforget"),
        !words.contains("even"),
        words.contains("prunes") && words.contains("search"),
        words.contains("stop") && words.contains("search"));
  }

  /** Tells whether there is a key or an undo to audit. */
  public boolean isAudited() {
    return hasKey || undoes;
  }

  /** Returns a call with the least depth from its own up that the search takes. */
  public Play.Call fitted(Play.Call call) {
    return takesOddDepths ? call : call.at(call.moves(), call.depth() + call.depth() % 2);
  }

  /** Tells whether the search can be made to do what a call asks. */
  public boolean allows(Play.Call call) {
    return stops || call.stop() == 0;
  }

  /** A name that holds the whole of the right one, such as search2, is meant to be another. */
  private static void refuseMisspelt(String missing, List<String> methods) {
    for (String method : methods) {
      String name = method.toLowerCase(Locale.ROOT);
      boolean hasItsLetters =
          Arrays.equals(name.chars().sorted().toArray(), missing.chars().sorted().toArray());
      int edits = LevenshteinDistance.getDefaultInstance().apply(name, missing);
      // One other letter turns so short a name as key into another word.
      if (!method.contains(missing)
          && (hasItsLetters ? edits <= 2 : edits == 1 && missing.length() > 3)) {
        throw new BadInputException(
            Text.format(
                "the adapter has a method %s and none called '%s'; correct its name, or give it quite another",
                Text.quote(method), missing));
      }
    }
  }
}
