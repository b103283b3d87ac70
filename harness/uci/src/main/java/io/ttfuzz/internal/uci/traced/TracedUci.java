package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.tracedrun.EngineTrace;
import io.ttfuzz.internal.tracedrun.TraceVerdict;
import io.ttfuzz.internal.tracedrun.TracedEngine;
import io.ttfuzz.internal.tracedrun.TracedRun;
import io.ttfuzz.internal.uci.client.TraceTap;
import io.ttfuzz.internal.uci.judge.ScriptEdits;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.judge.UciRuling;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.TableScripts;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A chess engine behind the traced run. One that prints no trace only has its answers judged. */
public final class TracedUci implements TracedEngine<UciCase>, AutoCloseable {
  /** The sample only helps to name a bug, so a slow engine does with part of it. */
  private static final Duration TIME_FOR_THE_SAMPLE = Duration.ofSeconds(10);

  private static final UciFamily NO_FLAGS = new UciFamily(false, false, 0, 0);

  private final UciExaminer examiner;
  private final TraceTap tap;

  /** A failure of the trace needs no truth about mates, and an ending can take half a minute. */
  private final Endgames noEndings;

  private final TracedRun<UciCase> run = new TracedRun<>(this);
  private final @Nullable TraceHabits habits;
  private boolean needsNewProcess;

  /** Takes over an engine, and learns its habits unless they are known. */
  public TracedUci(UciExaminer examiner, Endgames endgames, @Nullable TraceHabits known) {
    this.examiner = examiner;
    tap = examiner.engine().tap();
    noEndings = endgames.withoutTables();
    try {
      habits =
          known == null && tap.hasTraced()
              ? TraceHabits.of(
                  examiner.engine(), script -> run.forgets(examiner.caseOf(script, NO_FLAGS)))
              : known;
    } catch (RuntimeException e) {
      examiner.close();
      throw e;
    }
    tap.use(TraceTap.Setup.PLAIN);
    if (habits != null) {
      tap.expectTrace(habits.mate());
      if (!habits.clears()) {
        run.distrustForget();
      }
    }
  }

  public UciExaminer examiner() {
    return examiner;
  }

  /** Returns null unless it prints a trace. */
  public @Nullable TraceHabits habits() {
    return habits;
  }

  public TracedRun<UciCase> run() {
    return run;
  }

  public ScriptEdits edits() {
    return new ScriptEdits(noEndings, examiner);
  }

  /** Plays a script, and does some other work while the engine is busy with its first call. */
  public ScriptRun play(
      Script script, UciReferee referee, TraceTap.Setup setup, Runnable meanwhile) {
    List<UciRuling> rulings = rulings(script, referee, setup, meanwhile);
    UciCase source = examiner.caseOf(script, referee.family());
    List<Integer> starts = trace().starts();
    TraceVerdict verdict = run.judge(source);
    return new ScriptRun(
        source,
        verdict.failures().isEmpty() ? examiner.completed(script, rulings, referee) : rulings,
        verdict,
        starts.size() > 1 ? starts.get(1) - starts.get(0) : 0);
  }

  @Override
  public EngineTrace trace() {
    return tap.trace();
  }

  @Override
  public UciCase play(UciCase calls) {
    if (needsNewProcess) {
      restart();
    }
    examiner.rulings(calls.script(), new UciReferee(noEndings, calls.family()));
    return calls;
  }

  @Override
  public void restart() {
    examiner.afresh();
  }

  @Override
  public void distrustForget() {
    needsNewProcess = true;
  }

  @Override
  public List<Supplier<UciCase>> sample() {
    return List.of(
        () -> {
          long deadline = System.nanoTime() + TIME_FOR_THE_SAMPLE.toNanos();
          Script script = TableScripts.sample();
          rulings(
              script,
              new UciReferee(noEndings, NO_FLAGS),
              new TraceTap.Setup(false, null, taken -> System.nanoTime() - deadline > 0),
              () -> {});
          return examiner.caseOf(script, NO_FLAGS);
        });
  }

  @Override
  public Optional<UciCase> unstopped(UciCase calls, int call, int nodes) {
    List<Go> longer = new ArrayList<>(calls.script().calls().subList(0, call + 1));
    longer.set(
        call, longer.get(call).limitedTo(longer.get(call).depth(), "nodes " + (3L * nodes + 1000)));
    return Optional.of(examiner.caseOf(calls.script().with(longer), calls.family()));
  }

  @Override
  public Map<String, UciCase> withoutOptions(UciCase calls) {
    return calls.script().setup().stream()
            .anyMatch(option -> option.contains(" " + TableScripts.MULTI_PV + " "))
        ? Map.of(
            TableScripts.MULTI_PV,
            examiner.caseOf(new Script(calls.script().calls()), calls.family()))
        : Map.of();
  }

  @Override
  public void close() {
    examiner.close();
  }

  private List<UciRuling> rulings(
      Script script, UciReferee referee, TraceTap.Setup setup, Runnable meanwhile) {
    if (needsNewProcess) {
      restart();
    }
    tap.use(setup);
    try {
      return examiner.rulings(
          script, referee, meanwhile, () -> habits != null && setup.isLate().test(Duration.ZERO));
    } finally {
      tap.use(TraceTap.Setup.PLAIN);
    }
  }
}
