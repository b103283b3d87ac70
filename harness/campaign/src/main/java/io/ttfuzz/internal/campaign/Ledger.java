package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.store.Summaries;
import io.ttfuzz.internal.summary.SearchSummary;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds blocks up in the order of their cases, whatever order they finish in. That makes counts, the
 * selection and {@code --fail-fast} the same for any number of workers.
 */
final class Ledger {
  private final Plan plan;
  private final Selection selection;
  private final List<Tally> totals;
  private final TreeMap<Long, Block> early = new TreeMap<>();
  private final Queue<Lead> picked = new ArrayDeque<>();
  private long next;
  private long cases;
  private volatile boolean closed;

  Ledger(Plan plan) {
    this.plan = plan;
    selection = new Selection(plan.subjects());
    totals = Stream.generate(Tally::new).limit(plan.subjects().size()).toList();
  }

  synchronized void enter(Block block) {
    if (block.to() > block.from()) {
      early.put(block.from(), block);
    }
    while (!early.isEmpty() && early.firstKey() == next) {
      add(early.pollFirstEntry().getValue());
    }
  }

  /** Counts the blocks that wait behind a gap, which a campaign that was stopped leaves. */
  synchronized void flush() {
    while (!early.isEmpty()) {
      add(early.pollFirstEntry().getValue());
    }
  }

  /** Tells whether {@code --fail-fast} has met its failure. Later cases do not count. */
  boolean closed() {
    return closed;
  }

  synchronized @Nullable Lead nextLead() {
    return picked.poll();
  }

  synchronized long cases() {
    return cases;
  }

  synchronized long failures() {
    return totals.stream().mapToLong(tally -> tally.failures).sum();
  }

  synchronized List<SearchSummary> searches() {
    return IntStream.range(0, totals.size())
        .mapToObj(subject -> summary(plan.subjects().get(subject), cases, totals.get(subject)))
        .toList();
  }

  static SearchSummary summary(Subject subject, long cases, Tally tally) {
    return Summaries.of(subject.name(), subject.promise(), cases, tally);
  }

  private void add(Block block) {
    if (closed) {
      return;
    }
    next = block.to();
    cases += block.to() - block.from();
    for (int subject = 0; subject < totals.size(); subject++) {
      totals.get(subject).add(block.tallies().get(subject));
    }
    for (Lead lead : block.leads()) {
      if (selection.picks(lead.index(), lead.subject(), lead.symptom().signature(), lead.alone())) {
        picked.add(lead);
      }
    }
    closed = plan.failFast() && totals.stream().anyMatch(tally -> tally.unexpected > 0);
  }
}
