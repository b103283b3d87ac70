package io.ttfuzz.internal.remote;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.process.ChildProcess;
import io.ttfuzz.internal.process.Countdown;
import io.ttfuzz.internal.process.NoAnswerException;
import java.time.Duration;

/** How cases go to a child process, and how its answers come back. */
interface Protocol {
  /** Waits until the process is ready, and returns what it can take. */
  Traits greet(ChildProcess child, Countdown countdown) throws NoAnswerException;

  byte[] encode(FlatCase source, Traits traits, boolean inject, boolean recordsInside);

  /** Relays the answers to one case. If it throws, the observer has heard which call was due. */
  void readCase(
      ChildProcess child, FlatCase source, Traits traits, Duration callTimeout, Observer observer)
      throws NoAnswerException;

  byte[] farewell();

  /**
   * Has a process that timed out show what it can, and tells whether it had held its answer back.
   */
  boolean heldOutputBack(ChildProcess child);
}
