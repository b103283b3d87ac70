package io.ttfuzz.internal.trace.name;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.rule.Cause;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a trace comes to.
 *
 * @param exhibits one for each cause, the key's first
 * @param counts by their names in the JSON
 * @param examples of the uses of the table that were missed
 */
public record Judgement(
    List<Exhibit> exhibits,
    Map<String, Long> counts,
    Map<String, String> examples,
    boolean knowsMates,
    boolean hasKeys) {
  public static final String NODES = "nodesTraced";
  public static final String BACKED = "hitsBacked";
  public static final String BY_CHANCE = "hitsByChance";
  public static final String UNBACKED = "hitsUnbacked";
  public static final String NOT_JUDGED = "hitsNotJudged";
  public static final String PAST_MEMORY = "hitsPastTheMemory";
  public static final String LIKE_MATES = "hitsLikeMates";

  public long count(String name) {
    return counts.getOrDefault(name, 0L);
  }

  public Optional<Doubt> doubt() {
    return Doubt.firstIn(counts);
  }

  /** Returns why this trace could not have shown an earlier finding again, if so. */
  public Optional<String> gap(boolean isOfKey, String cause) {
    if (isOfKey && !hasKeys) {
      return Optional.of("the trace has no keys");
    } else if (cause.endsWith(Text.label(Cause.MATE_DISTANCE)) && !knowsMates) {
      return Optional.of("the trace does not say its mate score");
    }
    return doubt().map(doubt -> doubt.words);
  }
}
