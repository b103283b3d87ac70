package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What groups the findings whose bug is not known. One bug has minimal cases of many shapes, so
 * this goes by what some failures of the search have in common, and not by what one of them happens
 * to need.
 *
 * @param isKnown whether the search got through the experiment
 * @param onlyByMoves whether the search was seen to get all its values right
 * @param need the first feature without which all its sampled failures pass
 */
public record Grouping(boolean isKnown, boolean onlyByMoves, Optional<Need> need) {
  static final Grouping UNKNOWN = new Grouping(false, false, Optional.empty());

  private static final int MOST_CASES = 1500;
  private static final int SAMPLES = 12;

  static Grouping of(Trial trial) {
    List<Case> byValues = new ArrayList<>();
    int byMoves = 0;
    for (int seed = 0;
        seed < MOST_CASES && byValues.size() < SAMPLES && byMoves < 4 * SAMPLES;
        seed++) {
      Run run = trial.run(trial.generated(seed));
      if (run.violation() instanceof Violation.Move && run.worseThan(Verdict.WITNESSED).isEmpty()) {
        byMoves++;
      } else if (run.violation() != null) {
        byValues.add(run.source());
      }
    }
    for (Need need : byValues.size() < SAMPLES ? List.<Need>of() : List.of(Need.values())) {
      if (!trial.any(SAMPLES, sample -> without(need, byValues.get(sample), trial), Run::fails)) {
        return new Grouping(true, false, Optional.of(need));
      }
    }
    return new Grouping(true, byValues.isEmpty(), Optional.empty());
  }

  private static Case without(Need need, Case source, Trial trial) {
    return switch (need) {
      case INTERRUPTION -> Variants.withoutClocks(source);
      case CROWDED_TABLE -> Variants.uncrowded(source);
      case MATE ->
          Objects.requireNonNullElse(
              trial.variants().withoutMates(source, trial.reach(), false), source);
      case CAPTURE -> Variants.withoutCaptures(source);
    };
  }
}
