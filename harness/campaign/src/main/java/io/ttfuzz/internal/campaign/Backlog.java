package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.summary.FindingSummary;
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
  private static final long LEAST_NANOS_FOR_A_SEARCH = TimeUnit.MILLISECONDS.toNanos(350);

  /** How long a timed run that accepts findings may sample, however short it is. */
  private static final long LEAST_NANOS = TimeUnit.SECONDS.toNanos(4);

  private record Waiting(Lead lead, Triage.Suspect suspect, boolean isSample) {}

  private final Plan plan;
  private final Function<Lead, Triage.Suspect> suspects;
  private final Triage triage;
  private final Screening screening;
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
    screening = new Screening(triage, interruption);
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
    Subject subject = suspect.specimen().subject();
    // Only accepted findings can hide a bug altogether, which is worth more time.
    boolean mayBeHidden = plan.accepts() && !triage.failsTheRun(subject);
    boolean isKnown = false;
    if (next.isSample()) {
      long allowed = mayBeHidden ? Math.max(LEAST_NANOS, nanosFuzzed / 2) : nanosForShrinking();
      isKnown = !isPressed(nanosSampling, allowed) && screening.sample(suspect, mayBeHidden);
      nanosSampling += System.nanoTime() - start;
    } else if (!triage.hasFinding(subject, any -> true)) {
      isKnown = triage.shrink(suspect, dossier -> true).isPresent();
    } else if (!isPressed(nanosShrinking, nanosForShrinking()) || !isCovered(next)) {
      isKnown =
          keepsAll(subject)
              ? triage.shrink(suspect, dossier -> true).isPresent()
              : screening.improveWith(
                  suspect,
                  !next.lead().alone() && !isPressed(nanosShrinking, nanosForShrinking() / 2));
      nanosShrinking += System.nanoTime() - start;
    }
    triage.release(suspect);
    if (isKnown) {
      noteLookedAt(next);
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
   * A shard cannot know which of its failures the whole run would keep. And a seed with a number of
   * cases gives a built-in search the findings that it always had.
   */
  private boolean keepsAll(Subject subject) {
    return plan.shard().count() > 1
        || (!subject.remote() && plan.cases() != Plan.UNLIMITED)
        || interruption.isRequested();
  }

  /**
   * Tells whether a run that is short of time can do without a failure. It wants the gravest of
   * each kind that injects no entry, but of what a search may do only the gravest of all. Where
   * trials are cheap, it wants a single call too.
   */
  private boolean isCovered(Waiting next) {
    Triage.Suspect suspect = next.suspect();
    Signature own = suspect.symptom().signature();
    boolean ofOneStep = next.lead().alone() && !suspect.specimen().subject().remote();
    return triage.hasFinding(
        suspect.specimen().subject(),
        finding ->
            finding.injections() == 0
                && (finding.steps() == 1 || !ofOneStep)
                && (finding.resembles(suspect.symptom())
                    || (finding.signature().compareTo(own) < 0
                        && (suspect.isExpected()
                            || (finding.signature().kind() == own.kind()
                                && !finding.accepted())))));
  }

  /** Returns how long a timed run goes on shrinking after each search's first finding. */
  private long nanosForShrinking() {
    long time = plan.time() == null ? 0 : plan.time().toNanos();
    long failing = triage.findings().stream().map(FindingSummary::search).distinct().count();
    return Math.max(Math.min(LEAST_NANOS, failing * LEAST_NANOS_FOR_A_SEARCH), time / 10);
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
        || (plan.cases() == Plan.UNLIMITED && nanosSpent > nanosAllowed);
  }
}
