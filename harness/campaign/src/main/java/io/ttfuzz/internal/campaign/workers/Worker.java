package io.ttfuzz.internal.campaign.workers;

import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.triage.FuzzFailure;
import io.ttfuzz.internal.campaign.triage.Selection;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Runs blocks of cases. A worker shares nothing with the others, and reuses all that it has. */
public final class Worker implements AutoCloseable {
  private final Plan plan;
  private final List<Subject> subjects;
  private final CaseSeeds seeds;
  private final List<Runner> runners = new ArrayList<>();
  private final int[] firstOfArena;
  private final boolean remote;

  /** A grain of slow cases must not keep the campaign from seeing that its time is up. */
  private final long longestBlock;

  public Worker(Plan plan) {
    this.plan = plan;
    subjects = plan.targets().subjects();
    seeds = new CaseSeeds(plan.seed().longValue(), plan.shard());
    List<Targets.Seat> seats = plan.targets().seats();
    firstOfArena =
        IntStream.range(0, seats.size()).filter(each -> seats.get(each).place() == 0).toArray();
    remote = subjects.stream().anyMatch(Subject::remote);
    longestBlock = plan.targets().grain() > 1 ? TimeUnit.MILLISECONDS.toNanos(100) : Long.MAX_VALUE;
    plan.targets().all().forEach(target -> runners.add(target.runner(seeds)));
  }

  /**
   * Runs cases by ordinal. The block ends early after a failure that should be dealt with at once;
   * the next call must then go on from there to the same end.
   */
  public Block run(long from, long to, BooleanSupplier stopped) {
    long start = System.nanoTime();
    long lastCaseStart = start;
    long prepared = nanosPreparing();
    Failures failures = new Failures();

    for (failures.ordinal = from;
        failures.ordinal < to && !failures.urgent && !stopped.getAsBoolean();
        failures.ordinal++) {
      lastCaseStart = remote ? System.nanoTime() : start;
      for (failures.target = 0; failures.target < runners.size(); failures.target++) {
        runners.get(failures.target).run(failures.ordinal, to, failures);
      }
      failures.urgent |= lastCaseStart - start > longestBlock;
    }
    long end = System.nanoTime();
    return new Block(
        from,
        failures.ordinal,
        runners.stream().flatMap(runner -> runner.takeTallies().stream()).toList(),
        failures.leads,
        end - start - (nanosPreparing() - prepared),
        failures.anyDied ? end - lastCaseStart : 0);
  }

  /**
   * Returns a worker whose buffers lie together in the calling thread's own memory. A garbage
   * collection interleaves those of all workers, which then fight over cache lines. Child processes
   * are kept.
   */
  public Worker renewed() {
    return remote ? this : new Worker(plan);
  }

  @Override
  public void close() {
    runners.forEach(Runner::close);
  }

  private long nanosPreparing() {
    return runners.stream().mapToLong(Runner::nanosPreparing).sum();
  }

  /** Gathers the failures of one block. */
  private final class Failures implements Runner.Listener {
    private final Selection selection = new Selection(subjects, plan.accepts());
    private final List<FuzzFailure> leads = new ArrayList<>();
    private long ordinal;
    private int target;
    private boolean urgent;
    private boolean anyDied;

    @Override
    public void failed(int inArena, Failure symptom, boolean alone, boolean died) {
      int subject = firstOfArena[target] + inArena;
      FuzzFailure lead = new FuzzFailure(seeds.index(ordinal), subject, symptom, alone);
      if (selection.pick(lead) != Selection.Pick.NONE) {
        leads.add(lead);
      }
      anyDied |= died;
      urgent |=
          died
              || (plan.failFast()
                  && !symptom.signature().isExpectedUnder(subjects.get(subject).promise()));
    }
  }
}
