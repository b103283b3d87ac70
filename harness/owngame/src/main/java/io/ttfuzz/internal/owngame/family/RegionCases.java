package io.ttfuzz.internal.owngame.family;

import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.referee.Referee;
import java.util.List;

/** The cases that share a region. */
public interface RegionCases {
  Referee referee();

  List<CallPlanner.Planned> calls(int place);

  /** Tells whether the case at a place makes no calls if there is a key or an undo to audit. */
  boolean isForTheKey(int place);
}
