package io.ttfuzz.internal.campaign;

import java.io.Serializable;
import java.util.List;

/**
 * One kind of case, with the searches that are tested on it. This is the campaign's only seam: the
 * schedulers, the shards and the store know nothing else of where cases come from, or of how they
 * are judged, shrunk and shown. It is sent to the workers, so it only describes.
 */
public interface Arena extends Serializable {
  List<Subject> subjects();

  /** Returns how its case files end, such as {@code .case}. */
  String extension();

  /** Starts the searches for one worker. */
  Runner runner(CaseSeeds seeds);

  /** Starts the searches for single cases. */
  Investigator investigator();
}
