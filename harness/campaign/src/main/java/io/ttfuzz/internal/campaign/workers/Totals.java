package io.ttfuzz.internal.campaign.workers;

import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.triage.Backlog;
import io.ttfuzz.internal.campaign.triage.FuzzFailure;
import io.ttfuzz.internal.campaign.triage.Selection;
import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.store.Summaries;
import io.ttfuzz.internal.summary.SearchSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Adds blocks up in the order of their cases, whatever order they finish in. That makes counts, the
 * selection and {@code --fail-fast} the same for any number of workers.
 */
public final class Totals {

  private final Plan plan;
  private final Selection selection;
  private final List<Subject> subjects;
  private final List<Tally> totals;
  private final Map<Subject, Long> ownCases = new HashMap<>();
  private final TreeMap<Long, Block> early = new TreeMap<>();
  private final Backlog backlog;
  private long next;
  private long cases;
  private volatile boolean closed;
  private volatile Optional<String> shortfall = Optional.of("making the first case");

  public Totals(Plan plan, Backlog backlog) {
    this.backlog = backlog;
    this.plan = plan;
    selection = new Selection(plan.accepts());
    subjects = plan.targets().subjects();
    totals = Stream.generate(Tally::new).limit(subjects.size()).toList();
  }

  public synchronized void enter(Block block) {
    if (block.to() > block.from()) {
      early.put(block.from(), block);
    }
    while (!early.isEmpty() && early.firstKey() == next) {
      add(early.pollFirstEntry().getValue());
    }
  }

  /** Counts the blocks that wait behind a gap, which a campaign that was stopped leaves. */
  public synchronized void flush() {
    while (!early.isEmpty()) {
      add(early.pollFirstEntry().getValue());
    }
  }

  /**
   * Tells whether {@code --fail-fast} has met its failure, or a trace was refused. Later cases do
   * not count.
   */
  public boolean closed() {
    return closed;
  }

  /** Says how far a search is from its floor, unless all are there or one has failed. */
  public Optional<String> shortfall() {
    return shortfall;
  }

  public synchronized long cases() {
    return cases;
  }

  public synchronized long failures() {
    return totals.stream().mapToLong(tally -> tally.failures).sum();
  }

  public synchronized List<SearchSummary> searches() {
    List<SearchSummary> searches = new ArrayList<>();
    for (Subject subject : subjects) {
      Tally tally = totals.get(searches.size());
      long notLookedAt = plan.accepts() ? tally.unexpected - backlog.lookedAt(subject) : 0;
      searches.add(
          Summaries.of(
              subject.name(),
              subject.promise(),
              cases + ownCases.getOrDefault(subject, 0L),
              tally,
              notLookedAt));
    }
    return searches;
  }

  /** Returns the case that is in doubt, of each search that has one. */
  public synchronized Map<Subject, DoubtedCase> doubts() {
    Map<Subject, DoubtedCase> doubts = new LinkedHashMap<>();
    for (int subject = 0; subject < subjects.size(); subject++) {
      DoubtedCase doubt = totals.get(subject).doubt;
      if (doubt != null) {
        doubts.put(subjects.get(subject), doubt);
      }
    }
    return doubts;
  }

  public synchronized Tally of(Subject subject) {
    return totals.get(subjects.indexOf(subject));
  }

  /** Returns the ordinal after the last that is counted. */
  public synchronized long next() {
    return next;
  }

  /** Adds what one search did in cases that only it was given. */
  public synchronized void enterFor(Subject subject, Block block, Tally tally) {
    of(subject).add(tally);
    ownCases.merge(subject, block.to() - block.from(), Long::sum);
    block.failures().stream()
        .filter(failed -> failed.subject().equals(subject))
        .forEach(this::offer);
  }

  private void offer(FuzzFailure failed) {
    Selection.Pick pick = selection.pick(failed);
    if (pick != Selection.Pick.NONE) {
      backlog.add(failed, pick == Selection.Pick.SAMPLE);
    }
  }

  private void add(Block block) {
    if (closed) {
      return;
    }
    next = block.to();
    cases += block.to() - block.from();
    for (FuzzFailure failed : block.failures()) {
      offer(failed.after(totals.get(subjects.indexOf(failed.subject())).hitsJudged()));
    }
    for (int subject = 0; subject < totals.size(); subject++) {
      totals.get(subject).add(block.tallies().get(subject));
    }
    boolean hasFailed = totals.stream().anyMatch(tally -> tally.unexpected > 0);
    closed =
        (plan.failFast() && hasFailed)
            || totals.stream().anyMatch(tally -> tally.doubt != null && tally.doubt.endsTheRun());
    if (plan.patience() != null) {
      shortfall =
          totals.stream()
              .filter(any -> !hasFailed || plan.accepts())
              .flatMap(tally -> Kinds.coverage(tally.counts, tally.examples).stream())
              .filter(Coverage::wantsMore)
              .map(Coverage::progress)
              .findFirst();
    }
  }
}
