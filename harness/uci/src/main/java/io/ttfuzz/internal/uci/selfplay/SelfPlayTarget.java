package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.uci.client.UciCommand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An engine that plays against itself. What its first process shows of its habits is kept. */
public final class SelfPlayTarget implements Target {
  private static final long serialVersionUID = 1;

  private final Subject subject;
  private final UciCommand command;
  private transient SelfPlayEngine.@Nullable Habits habits;

  public SelfPlayTarget(Subject subject, UciCommand command) {
    this.subject = subject;
    this.command = command;
  }

  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public boolean hasFloor() {
    return true;
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    SelfPlayTester tester = start();
    return new Runner() {
      @Override
      public void run(long ordinal, long to, Results results) {
        long seed = seeds.seed(ordinal);
        for (Failure failure : tester.play(seed, results.tally(0), results::isStopped)) {
          results.failed(0, SelfPlayKind.token(seed), failure, false, failure.endsProcess());
        }
      }

      @Override
      public void close() {
        tester.close();
      }
    };
  }

  @Override
  public Tester<?, ?> tester(int search) {
    return start();
  }

  private synchronized SelfPlayTester start() {
    SelfPlayEngine engine = new SelfPlayEngine(command, habits);
    habits = engine.habits;
    return new SelfPlayTester(subject, engine);
  }
}
