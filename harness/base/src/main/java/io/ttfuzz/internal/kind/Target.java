package io.ttfuzz.internal.kind;

import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.game.SplitMix64;
import java.io.Serializable;
import java.util.List;

/**
 * One kind of case, with the searches that are tested on it. This is the campaign's only seam: the
 * schedulers, the shards and the store know nothing else of where cases come from, or of how they
 * are judged, shrunk and shown. It is sent to the workers, so it only describes.
 */
public interface Target extends Serializable {
  List<Subject> subjects();

  /** Returns how its case files end, such as {@code .case}. */
  String extension();

  /** Returns the seed of a run's case. */
  default long seedOf(long campaignSeed, long index) {
    return SplitMix64.seedOfCase(campaignSeed, index);
  }

  /** Returns how many consecutive cases share so much work that one worker should have them all. */
  default int grain() {
    return 1;
  }

  /** Starts the searches for one worker. */
  Runner runner(CaseSeeds seeds);

  /** Starts the searches for single cases. */
  Investigator investigator();
}
