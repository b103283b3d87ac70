package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.campaign.plan.Drivers;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.triage.Backlog;
import io.ttfuzz.internal.campaign.triage.Recheck;
import io.ttfuzz.internal.campaign.triage.Triage;
import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.campaign.workers.Totals;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.store.Summaries;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One run of {@code fuzz}: it takes in blocks, has failures shrunk, and keeps the folder current.
 */
public final class Campaign {
  private static final Logger LOG = LoggerFactory.getLogger(Campaign.class);
  private static final long CHECKPOINT_MILLIS = 2000;
  private static final long TOLERATED_LOSS_NANOS = TimeUnit.SECONDS.toNanos(8);

  /**
   * How far a campaign has come. {@code activity} says what is being shrunk or sought, or is empty.
   */
  public record Progress(
      long cases, double seconds, long failures, int findings, String activity) {}

  private final Plan plan;
  private final Settings settings;
  private final boolean stopsAtNewFinding;
  private final Drivers drivers;
  private final Totals totals;
  private final Triage triage;
  private final Backlog backlog;
  private final Recheck recheck;
  private final ReentrantLock shrinking = new ReentrantLock();
  private final AtomicLong nanos = new AtomicLong();

  /** What each thread has spent on a block that it has not submitted yet. */
  private final Map<Thread, Long> nanosUnderWay = new ConcurrentHashMap<>();

  private final AtomicLong nanosLost = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> error = new AtomicReference<>();
  private final Set<String> notes = ConcurrentHashMap.newKeySet();

  /** Why a search cannot be judged and where its case is, by its name. */
  private final Map<String, String> doubts = new ConcurrentHashMap<>();

  private final AtomicBoolean hasCounted = new AtomicBoolean();
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final RunRecord record;
  private volatile boolean over;

  private Campaign(Plan asked, Settings settings, Drivers drivers) {
    this.drivers = drivers;
    this.settings = settings;
    triage = new Triage(asked, settings, drivers);
    recheck = new Recheck(asked.targets(), settings, drivers, triage, notes);
    plan = settings.known().isEmpty() ? asked : asked.acceptingFindings();
    stopsAtNewFinding = asked.failFast();
    backlog = new Backlog(plan, triage, settings.interruption());
    totals = new Totals(plan, backlog);
    record = RunRecord.begin(settings.arguments(), summary(null));
  }

  /** Runs a campaign to its end, and tells the listener of its progress a few times a second. */
  public static Summary run(
      Plan plan, Settings settings, Scheduler scheduler, Consumer<Progress> listener)
      throws InterruptedException {
    try (Drivers drivers = new Drivers()) {
      return new Campaign(plan, settings, drivers).run(scheduler, listener);
    }
  }

  public Plan plan() {
    return plan;
  }

  Drivers drivers() {
    return drivers;
  }

  public boolean isOver() {
    return over || settings.interruption().isRequested();
  }

  /**
   * The same, for a worker that has spent some of the campaign's time since its last block, if it
   * says so.
   */
  boolean isOverAfter(long nanosInBlock) {
    if (nanosInBlock > 0) {
      nanosUnderWay.put(Thread.currentThread(), nanosInBlock);
      if (timeIsUp()) {
        over = true;
      }
    }
    return isOver();
  }

  /**
   * Takes in a block, and may use the calling thread to shrink.
   *
   * @param parallelism how many blocks run at once, which turns their time into the campaign's
   */
  public void submit(Block block, double parallelism) {
    long waited = block.nanosLost() > 0 ? Interruption.DELIVERY_NANOS : 0;
    if (waited > 0 && settings.interruption().follows()) {
      // Ctrl-C reaches the search too, and its death is no finding.
      return;
    }
    totals.enter(block);
    nanosUnderWay.remove(Thread.currentThread());
    long spent = nanos.addAndGet((long) ((double) (block.nanos() + waited) / parallelism));
    long lost = nanosLost.addAndGet((long) ((double) (block.nanosLost() + waited) / parallelism));
    if (totals.closed() || timeIsUp()) {
      over = true;
    } else if (lost > TOLERATED_LOSS_NANOS && lost > spent / 2) {
      notes.add("the run ended early, since a search that hangs or dies took most of its time");
      over = true;
    }
    if (totals.cases() > 0 && !hasCounted.getAndSet(true)) {
      // A run that is killed early has then still judged something.
      clock.execute(guarded(this::checkpoint));
    }
    if (shrinking.tryLock()) {
      try {
        shrinkWaiting();
      } finally {
        shrinking.unlock();
      }
    }
  }

  /** Ends the campaign for a fault that is no finding. What was found so far is still published. */
  public void abort(Throwable thrown) {
    error.compareAndSet(null, thrown);
    over = true;
  }

  private Summary run(Scheduler scheduler, Consumer<Progress> listener)
      throws InterruptedException {

    try {
      clock.execute(guarded(() -> settings.folder().save(record)));
      repeat(250, () -> listener.accept(progress()));
      repeat(CHECKPOINT_MILLIS, this::checkpoint);
      notes.addAll(drivers.start(plan.targets()).warnings());
      recheck.run();
      if (!mustStopAtItsFindings()) {
        scheduler.run(this);
      }
      totals.flush();
      if (error.get() == null && !mustStopAtItsFindings()) {
        Canaries.feed(plan, settings.canaries(), totals, settings.interruption());
      }
      shrinkWaiting();
    } catch (RuntimeException e) {
      abort(e);
    } finally {
      clock.shutdown();
      clock.awaitTermination(1, TimeUnit.MINUTES);
    }
    try {
      backlog.abandon(isTrusted());
      totals
          .doubts()
          .forEach(
              (subject, doubt) ->
                  doubts.put(subject.name(), SavedDoubt.save(subject, doubt, settings.folder())));
      recheck.conclude(record, subject -> totals.of(subject).hitsJudged());
    } catch (RuntimeException e) {
      abort(e);
    }
    return finish();
  }

  private long nanosSpent() {
    return nanos.get() + nanosUnderWay.values().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * A run without a limit of the user's goes on while a search that would pass has not earned that.
   */
  private boolean timeIsUp() {
    long spent = nanosSpent();
    return plan.time() != null
        && spent >= plan.time().toNanos()
        && (plan.patience() == null || spent >= plan.patience().toNanos() || shortfall().isEmpty());
  }

  private Optional<String> shortfall() {
    boolean hasFailed = triage.findings().stream().anyMatch(FindingRecord::failsTheRun);
    return hasFailed || plan.patience() == null ? Optional.empty() : totals.shortfall();
  }

  private Progress progress() {
    return new Progress(
        totals.cases(),
        nanosSpent() / 1e9,
        totals.failures(),
        triage.findings().size(),
        triage.activity().isEmpty() ? shortfall().orElse("") : triage.activity());
  }

  private void checkpoint() {
    save(RunRecord.RUNNING, summary(null));
  }

  private void save(String state, Summary summary) {
    settings.folder().save(record.updatedTo(state, recheck.passed(), summary));
  }

  private Summary finish() {
    Throwable thrown = error.get();
    boolean interrupted = settings.interruption().isRequested();
    // Ctrl-C also ends searches and clusters, and their errors then mean nothing.
    Throwable fatal = !interrupted || thrown instanceof UncheckedIOException ? thrown : null;
    if (interrupted) {
      notes.add("the run was interrupted");
    } else if (totals.cases() == 0 && timeIsUp()) {
      notes.add("the time ran out while the first case was being made; give it a longer --time");
    }
    notes.addAll(settings.known().warnings(triage.findings()));
    Summary summary = summary(fatal);
    save(interrupted || thrown != null ? "interrupted" : "finished", summary);
    settings.folder().publish(summary);
    if (fatal instanceof BadInputException
        && (summary.status() == Status.FAILED || !summary.open().isEmpty())) {
      // What was found before still decides the outcome, and wants its explanation.
      LOG.error("ttfuzz: {}", Text.printable(String.valueOf(fatal.getMessage())));
    } else if (fatal != null) {
      throw fatal instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(fatal);
    }
    return summary;
  }

  /** Tells whether a failure that is no finding yet can fail the run. */
  private boolean isTrusted() {
    return !(error.get() instanceof UnreliableRulesException);
  }

  private void repeat(long millis, Runnable task) {
    Future<?> unused =
        clock.scheduleWithFixedDelay(guarded(task), millis, millis, TimeUnit.MILLISECONDS);
  }

  private Runnable guarded(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException e) {
        abort(e);
      }
    };
  }

  private void shrinkWaiting() {
    while (backlog.workOnNext(nanos.get())) {
      if (mustStopAtItsFindings()) {
        over = true;
      }
    }
  }

  private boolean mustStopAtItsFindings() {
    return stopsAtNewFinding && triage.findings().stream().anyMatch(FindingRecord::failsTheRun);
  }

  /** A failure takes the place of its search's doubt among the problems. */
  private Stream<String> doubtsBesideFailures() {
    return doubts.entrySet().stream()
        .filter(
            doubt ->
                triage.findings().stream()
                    .anyMatch(
                        finding ->
                            finding.failsTheRun() && finding.search().equals(doubt.getKey())))
        .map(doubt -> doubt.getKey() + " also has a case that " + doubt.getValue());
  }

  /** Sums the run up. With an error that has ended it, no page can say that it passed. */
  private Summary summary(@Nullable Throwable fatal) {
    List<SearchSummary> searches = totals.searches();
    Set<String> rechecked = recheck.judgedSearches();
    Map<String, String> notJudged =
        Summaries.notJudged(
            searches,
            search ->
                plan.patience() != null
                    ? Coverage.Level.ENOUGH
                    : !rechecked.contains(search) ? Coverage.Level.THIN : Coverage.Level.NONE);
    if (totals.cases() == 0) {
      notJudged.keySet().removeAll(rechecked);
    }
    notJudged.putAll(doubts);
    if (fatal != null) {
      notJudged.put(
          Summary.THE_RUN,
          "was ended by an error: "
              + Text.printable(Objects.requireNonNullElseGet(fatal.getMessage(), fatal::toString))
                  .strip());
    }
    return Summaries.of(
        plan.seed().toString(),
        totals.cases(),
        nanos.get() / 1e9,
        settings.canaries(),
        new Summaries.Parts(
            searches,
            isTrusted() ? searches : List.of(),
            triage.findings(),
            notJudged,
            recheck.notJudged(),
            Stream.concat(notes.stream(), doubtsBesideFailures()).sorted().toList()));
  }
}
