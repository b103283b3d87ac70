package io.ttfuzz.internal.trace.judgement;

import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a trace, or one case of it, comes to. Each check adds its part. */
public final class Judgement {
  /** The names of counts in the JSON. */
  public static final String NODES = "nodesTraced";

  public static final String BACKED = "hitsBacked";
  public static final String BY_CHANCE = "hitsByChance";
  public static final String UNBACKED = "hitsUnbacked";
  public static final String NOT_JUDGED = "hitsNotJudged";
  public static final String LIKE_MATES = "hitsLikeMates";
  public static final String WITHOUT_ENTRY = "hitsWithoutAnEntry";
  public static final String STORES_BACKED = "storesBacked";
  public static final String STORES_UNBACKED = "storesUnbacked";
  public static final String MOVES_BACKED = "movesBacked";
  public static final String MOVES_NOT_JUDGED = "movesNotJudged";
  public static final String ENTRIES_BACKED = "entriesBacked";
  public static final String ENTRIES_UNBACKED = "entriesUnbacked";

  /**
   * A doubt, with an example.
   *
   * @param trace the nodes of that example, or nothing
   */
  public record Question(Doubt doubt, Sentence example, String trace) {}

  /** One for each cause, in the order of the checks. */
  public final List<Exhibit> exhibits = new ArrayList<>();

  public final Map<String, Long> counts = new LinkedHashMap<>();
  public final Map<Leniency, Long> leniencies = new EnumMap<>(Leniency.class);

  /** Of the uses of the table that were missed. */
  public final Map<String, String> examples = new TreeMap<>();

  public HitProfile profile = HitProfile.NONE;
  public boolean knowsMates;
  public boolean hasKeys;

  /** Which of the three lines of the table the search prints. */
  public boolean hasStores;

  public boolean hasEntries;
  public boolean hasMoves;
  private @Nullable Question question;

  public long count(String name) {
    return counts.getOrDefault(name, 0L);
  }

  /** Adds to a count, which stays out of the JSON while it is 0. */
  public void countIfAny(String name, long more) {
    if (more > 0) {
      counts.merge(name, more, Long::sum);
    }
  }

  public void allow(Leniency leniency, long times) {
    if (times > 0) {
      leniencies.merge(leniency, times, Long::sum);
    }
  }

  /** Keeps the trace from passing. Of several doubts, the user is asked the first. */
  public void doubt(Doubt doubt, long times, Sentence example, String trace) {
    countIfAny(doubt.count, Math.max(1, times));
    if (question == null || doubt.compareTo(question.doubt()) < 0) {
      question = new Question(doubt, example, trace);
    }
  }

  /** The same, with what would have been a finding as the example. */
  public void doubt(Doubt doubt, long times, Exhibit example) {
    List<Serializable> parts = new ArrayList<>(example.facts().get(0).parts());
    example.boards().stream()
        .map(NodePlace::position)
        .distinct()
        .forEach(position -> parts.add(" The position is " + Text.quote(position) + "."));
    doubt(doubt, times, new Sentence(parts), example.trace());
  }

  public Optional<Question> question() {
    return Optional.ofNullable(question);
  }

  /** Tells whether it has neither a finding nor a doubt. */
  public boolean isClean() {
    return exhibits.isEmpty() && question == null;
  }
}
