package io.ttfuzz.internal.kind;

import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Tester;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** Searches that play one kind of case. It is sent to the workers, so it only describes. */
public interface Target extends Serializable {
  List<Subject> subjects();

  /** Returns how many consecutive cases share so much work that one worker should have them all. */
  default int grain() {
    return 1;
  }

  /** Tells whether a pass needs a least amount of work, for which a run goes on past its time. */
  default boolean hasFloor() {
    return false;
  }

  /** Returns those of its searches that are built in, if any are. */
  default Optional<Target> builtIns() {
    return Optional.empty();
  }

  /** Starts all searches for one worker's loop. */
  Runner runner(CaseSeeds seeds);

  /** Starts one search, by its place, for single cases. */
  Tester<?, ?> tester(int search);
}
