package io.ttfuzz.internal.campaign.workers;

import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.triage.FuzzFailure;
import io.ttfuzz.internal.campaign.triage.Selection;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.StoppedException;
import io.ttfuzz.internal.kind.Target;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/** Runs blocks of cases. A worker shares nothing with the others, and reuses all that it has. */
public final class Worker implements AutoCloseable {
  private final Plan plan;
  private final List<Subject> subjects;
  private final CaseSeeds seeds;
  private final List<Runner> runners = new ArrayList<>();

  /** The place among all searches of each target's first. */
  private final List<Integer> firstSearches = new ArrayList<>();

  private final boolean remote;

  /** A grain of slow cases must not keep the campaign from seeing that its time is up. */
  private final long longestBlock;

  public Worker(Plan plan) {
    this.plan = plan;
    subjects = plan.targets().subjects();
    seeds = new CaseSeeds(plan.seed().longValue(), plan.shard());

    remote = !subjects.stream().allMatch(Subject::builtIn);
    longestBlock = plan.targets().grain() > 1 ? TimeUnit.MILLISECONDS.toNanos(100) : Long.MAX_VALUE;
    for (Target target : plan.targets().all()) {
      firstSearches.add(subjects.indexOf(target.subjects().get(0)));
      runners.add(target.runner(seeds));
    }
  }

  /**
   * Runs cases by ordinal. The block ends early after a failure that should be dealt with at once;
   * the next call must then go on from there to the same end.
   *
   * @param isOver tells whether the run is over, given the nanoseconds of this block so far or else
   *     0
   */
  public Block run(long from, long to, LongPredicate isOver) {
    long start = System.nanoTime();
    long lastCaseStart = start;
    long prepared = nanosPreparing();
    BlockResults block =
        new BlockResults(
            () -> isOver.test(System.nanoTime() - start - (nanosPreparing() - prepared)));
    try {
      for (block.ordinal = from;
          block.ordinal < to && !block.urgent && !isOver.test(0);
          block.ordinal++) {
        lastCaseStart = remote ? System.nanoTime() : start;
        for (int target = 0; target < runners.size(); target++) {
          runners.get(target).run(block.ordinal, to, block.of(target));
        }
        block.urgent |= lastCaseStart - start > longestBlock;
      }
    } catch (StoppedException e) {
      // The block ends before that case.
    }
    long end = System.nanoTime();
    for (int target = 0; target < runners.size(); target++) {
      runners.get(target).endBlock(block.of(target));
    }
    return new Block(
        from,
        block.ordinal,
        block.tallies,
        block.failures,
        end - start - (nanosPreparing() - prepared),
        block.anyDied ? end - lastCaseStart : 0);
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

  private final class BlockResults implements Runner.Results {
    private final Selection selection = new Selection(plan.accepts());
    private final List<Tally> tallies = Stream.generate(Tally::new).limit(subjects.size()).toList();
    private final List<FuzzFailure> failures = new ArrayList<>();
    private long ordinal;
    private int first;
    private boolean urgent;
    private boolean anyDied;
    private final BooleanSupplier isOver;

    BlockResults(BooleanSupplier isOver) {
      this.isOver = isOver;
    }

    @Override
    public boolean isStopped() {
      return isOver.getAsBoolean();
    }

    BlockResults of(int target) {
      first = firstSearches.get(target);
      return this;
    }

    @Override
    public Tally tally(int search) {
      return tallies.get(first + search);
    }

    @Override
    public void failed(
        int search, Serializable token, Failure failure, boolean alone, boolean died) {
      FuzzFailure failed =
          new FuzzFailure(
              seeds.index(ordinal),
              subjects.get(first + search),
              token,
              failure,
              alone,
              tally(search).hitsJudged());
      if (selection.pick(failed) != Selection.Pick.NONE) {
        failures.add(failed);
      }
      anyDied |= died;
      urgent |= died || (plan.failFast() && !failed.isExpected());
    }
  }
}
