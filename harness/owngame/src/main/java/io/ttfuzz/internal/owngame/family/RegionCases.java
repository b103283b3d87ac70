package io.ttfuzz.internal.owngame.family;

import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import java.util.List;

/** The cases that share a region. */
public interface RegionCases {
  RegionReferee referee();

  List<CallPlanner.Planned> calls(int place);

  /** Tells whether the case at a place makes no calls if there is a key or an undo to audit. */
  boolean isForTheKey(int place);
}
