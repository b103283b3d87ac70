package io.ttfuzz.internal.campaign;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The failures that were picked and wait to be looked at, in the order of their cases. */
final class Backlog {
  /** How long a timed run may shrink, and sample, however short it is. */
  private static final long LEAST_NANOS = TimeUnit.SECONDS.toNanos(4);

  private record Waiting(Lead lead, Triage.Suspect suspect, boolean isSample) {}

  private final Plan plan;
  private final Function<Lead, Triage.Suspect> suspects;
  private final Triage triage;
  private final Interruption interruption;
  private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();

  /** For each search, the indexes of the unexpected failures whose cause was sought. */
  private final Map<Integer, Set<Long>> lookedAt = new ConcurrentHashMap<>();

  /** One unshrunk failure stands for all that look like it. */
  private final Set<List<Object>> securedKinds = ConcurrentHashMap.newKeySet();

  private long nanosShrinking;
  private long nanosSampling;

  Backlog(
      Plan plan,
      Function<Lead, Triage.Suspect> suspects,
      Triage triage,
      Interruption interruption) {
    this.plan = plan;
    this.suspects = suspects;
    this.triage = triage;
    this.interruption = interruption;
  }

  /** Takes a failure in. It is saved first, since another thread may finish with it at once. */
  void add(Lead lead, boolean isSample) {
    Triage.Suspect suspect = suspects.apply(lead);
    if (!isSample
        && securedKinds.add(
            List.of(lead.subject(), lead.symptom().signature(), lead.symptom().variety()))) {
      triage.secure(suspect);
    }
    waiting.add(new Waiting(lead, suspect, isSample));
  }

  long lookedAt(int subject) {
    return lookedAt.getOrDefault(subject, Set.of()).size();
  }

  /** Deals with the next failure, and tells whether there was one. One thread does so at a time. */
  boolean workOnNext(long nanosFuzzed) {
    Waiting next = waiting.poll();
    if (next == null) {
      return false;
    }
    long start = System.nanoTime();
    Triage.Suspect suspect = next.suspect();
    if (next.isSample()) {
      if (!isPressed(nanosSampling, nanosFuzzed / 2)) {
        // Only accepted findings can hide a bug altogether, which is worth more time.
        if (triage.sample(
            suspect, plan.accepts() && !triage.failsTheRun(suspect.specimen().subject()), false)) {
          noteLookedAt(next);
        }
        nanosSampling += System.nanoTime() - start;
      }
    } else if (isPressed(nanosShrinking, plan.time() == null ? 0 : plan.time().toNanos() / 4)
        && triage.hasFindingLike(suspect, next.lead().alone())) {
      triage.release(suspect);
    } else {
      if (!mayBeKnown(suspect)) {
        triage.shrink(suspect, dossier -> true);
        noteLookedAt(next);
      } else if (triage.sample(suspect, true, next.lead().alone())) {
        noteLookedAt(next);
      }
      triage.release(suspect);
      nanosShrinking += System.nanoTime() - start;
    }
    return true;
  }

  /** Keeps what still waits when an error has ended the run. */
  void abandon() {
    waiting.stream()
        .filter(each -> !each.isSample())
        .forEach(each -> triage.keepUnshrunk(each.suspect()));
    waiting.clear();
  }

  /**
   * Tells whether a failure is shrunk only if its cause is new. A shard cannot know which of its
   * failures the whole run would shrink, so it shrinks them all.
   */
  private boolean mayBeKnown(Triage.Suspect suspect) {
    Subject subject = suspect.specimen().subject();
    return subject.remote()
        && plan.shard().count() == 1
        && !interruption.isRequested()
        && triage.hasFinding(subject);
  }

  private void noteLookedAt(Waiting done) {
    if (!done.suspect().isExpected()) {
      lookedAt
          .computeIfAbsent(done.lead().subject(), any -> ConcurrentHashMap.newKeySet())
          .add(done.lead().index());
    }
  }

  /**
   * A run of a fixed number of cases never goes by the clock, which keeps its findings repeatable.
   */
  private boolean isPressed(long nanosSpent, long nanosAllowed) {
    return interruption.isRequested()
        || (plan.cases() == Plan.UNLIMITED && nanosSpent > Math.max(LEAST_NANOS, nanosAllowed));
  }
}
