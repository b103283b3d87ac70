package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.summary.FindingRecord;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/** The failures that were picked and wait to be looked at, in the order of their cases. */
public final class Backlog {
  private record Waiting(FuzzFailure lead, Triage.Suspect suspect, boolean isSample) {}

  private final Plan plan;
  private final Function<FuzzFailure, Triage.Suspect> suspects;
  private final Triage triage;
  private final Screening screening;
  private final Allowance allowance;
  private final Interruption interruption;
  private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();

  /** For each search, the indexes of the unexpected failures whose cause was sought. */
  private final Map<Integer, Set<Long>> lookedAt = new ConcurrentHashMap<>();

  /** One unshrunk failure stands for all that look like it. */
  private final Set<FailureGroup> secured = ConcurrentHashMap.newKeySet();

  /** How the failures look whose cause was found. */
  private final Set<FailureGroup> examined = new HashSet<>();

  public Backlog(
      Plan plan,
      Function<FuzzFailure, Triage.Suspect> suspects,
      Triage triage,
      Interruption interruption) {
    this.plan = plan;
    this.suspects = suspects;
    this.triage = triage;
    screening = new Screening(triage, interruption);
    allowance = triage.allowance();
    this.interruption = interruption;
  }

  /** Takes a failure in. It is saved first, since another thread may finish with it at once. */
  public void add(FuzzFailure lead, boolean isSample) {
    Triage.Suspect suspect = suspects.apply(lead);
    if (!isSample && secured.add(FailureGroup.of(lead))) {
      triage.secure(suspect);
    }
    waiting.add(new Waiting(lead, suspect, isSample));
  }

  public long lookedAt(int subject) {
    return lookedAt.getOrDefault(subject, Set.of()).size();
  }

  /** Deals with the next failure, and tells whether there was one. One thread does so at a time. */
  public boolean workOnNext(long nanosFuzzed) {
    Waiting next = waiting.poll();
    if (next == null) {
      return false;
    }
    long start = System.nanoTime();
    Triage.Suspect suspect = next.suspect();
    Subject subject = suspect.specimen().subject();
    boolean mayBeHidden = plan.accepts() && !triage.failsTheRun(subject);
    Screening.Bar bar =
        allowance.bar(
            suspect.isKnownFlaw(),
            next.lead().alone(),
            examined.contains(FailureGroup.of(next.lead())));
    boolean isKnown = false;
    if (next.isSample()) {
      isKnown =
          allowance.maySample(mayBeHidden, nanosFuzzed) && screening.sample(suspect, mayBeHidden);
      allowance.spentOnSample(System.nanoTime() - start);
    } else if (!triage.hasFinding(subject, any -> true)) {
      isKnown = triage.shrink(suspect, dossier -> true).isPresent();
      allowance.spentOnShrinking(System.nanoTime() - start);
    } else if (bar != Screening.Bar.GRAVER || !isCovered(next)) {
      isKnown =
          keepsAll(subject)
              ? triage.shrink(suspect, dossier -> true).isPresent()
              : screening.improveWith(suspect, bar);
      allowance.spentOnShrinking(System.nanoTime() - start);
    }
    if (isKnown && !next.isSample()) {
      examined.add(FailureGroup.of(next.lead()));
    }
    triage.release(suspect);
    if (isKnown) {
      noteLookedAt(next);
    }
    return true;
  }

  /** Keeps what still waits when an error has ended the run. */
  public void abandon() {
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
        || (!subject.remote() && !plan.goesByTheClock())
        || interruption.isRequested();
  }

  /**
   * Tells whether a run that is short of time can do without a failure. It wants a finding that
   * injects no entry. Where trials are cheap, it wants both a single call and a sequence.
   */
  private boolean isCovered(Waiting next) {
    FailureGroup group = FailureGroup.of(next.lead());
    Subject subject = next.suspect().specimen().subject();
    if (!subject.remote() && examined.stream().noneMatch(group::hasFormOf)) {
      return false;
    }
    boolean mayHaveSteps = subject.remote() || !group.alone();
    return triage.hasFinding(
        subject,
        finding ->
            finding.injections() == 0
                && (mayHaveSteps || finding.steps() == 1)
                && standsFor(finding, next));
  }

  /** A run wants the gravest of each kind, but of a search's known flaw only the gravest of all. */
  private boolean standsFor(FindingRecord finding, Waiting next) {
    Triage.Suspect suspect = next.suspect();
    Signature own = suspect.symptom().signature();
    boolean isGraver = finding.signature().compareTo(own) < 0;
    if (finding.resembles(suspect.symptom()) || (isGraver && suspect.isKnownFlaw())) {
      return true;
    } else if (finding.accepted()) {
      // It may be of another bug, which would then leave the run green.
      return false;
    }
    return (isGraver && finding.signature().kind() == own.kind())
        || examined.stream().anyMatch(FailureGroup.of(next.lead())::isNoGraverThan);
  }

  private void noteLookedAt(Waiting done) {
    if (!done.suspect().isExpected()) {
      lookedAt
          .computeIfAbsent(done.lead().subject(), any -> ConcurrentHashMap.newKeySet())
          .add(done.lead().index());
    }
  }
}
