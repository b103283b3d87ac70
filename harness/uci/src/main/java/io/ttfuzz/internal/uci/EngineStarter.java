package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.judge.MateReading;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.traced.TraceHabits;
import io.ttfuzz.internal.uci.traced.TracedUci;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Starts a run's engines. What the first has shown of its habits is not asked of the others again.
 */
final class EngineStarter implements Serializable {
  private static final long serialVersionUID = 1;

  private final UciCommand command;
  private transient @Nullable MateReading reading;
  private transient @Nullable TraceHabits habits;

  EngineStarter(UciCommand command) {
    this.command = command;
  }

  synchronized TracedUci start() {
    UciExaminer examiner =
        reading == null
            ? new UciExaminer(command, UciTarget.ENDGAMES)
            : new UciExaminer(command, reading);
    TracedUci engine = new TracedUci(examiner, UciTarget.ENDGAMES, habits);
    reading = examiner.reading();
    habits = engine.habits();
    return engine;
  }
}
