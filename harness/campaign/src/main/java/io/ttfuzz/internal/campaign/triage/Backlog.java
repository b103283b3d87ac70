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

/** The failures that were picked and wait to be looked at, in the order of their cases. */
public final class Backlog {
  private record Waiting(FuzzFailure failed, boolean isSample) {}

  private final Plan plan;

  private final Triage triage;
  private final Screening screening;
  private final Allowance allowance;
  private final Interruption interruption;
  private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();

  /** For each search, the indexes of the unexpected failures whose cause was sought. */
  private final Map<String, Set<Long>> lookedAt = new ConcurrentHashMap<>();

  /** One unshrunk failure stands for all that look like it. */
  private final Set<FuzzFailure.Group> secured = ConcurrentHashMap.newKeySet();

  /** How the failures look whose cause was found. */
  private final Set<FuzzFailure.Group> examined = new HashSet<>();

  public Backlog(Plan plan, Triage triage, Interruption interruption) {

    this.plan = plan;

    this.triage = triage;
    screening = new Screening(triage);
    allowance = triage.allowance();
    this.interruption = interruption;
  }

  /** Takes a failure in. It is saved first, since another thread may finish with it at once. */
  public void add(FuzzFailure failed, boolean isSample) {

    if (!isSample && secured.add(failed.group())) {
      triage.secure(failed);
    }
    waiting.add(new Waiting(failed, isSample));
  }

  public long lookedAt(Subject subject) {
    return lookedAt.getOrDefault(subject.name(), Set.of()).size();
  }

  /** Deals with the next failure, and tells whether there was one. One thread does so at a time. */
  public boolean workOnNext(long nanosFuzzed) {
    Waiting next = waiting.poll();
    if (next == null) {
      return false;
    }
    long start = System.nanoTime();
    FuzzFailure failed = next.failed();
    Subject subject = failed.subject();
    boolean mayBeHidden = plan.accepts() && !triage.failsTheRun(subject);
    Screening.Bar bar =
        allowance.bar(failed.isKnownFlaw(), failed.alone(), examined.contains(failed.group()));
    boolean isKnown = false;
    if (isOfAKnownPlace(failed)) {
      isKnown = true;
    } else if (next.isSample()) {
      isKnown =
          allowance.maySample(mayBeHidden, nanosFuzzed) && screening.sample(failed, mayBeHidden);
      allowance.spentOnSample(System.nanoTime() - start);
    } else if (!triage.hasFinding(subject, any -> true)) {
      isKnown = triage.shrink(failed, any -> true).isPresent();
      allowance.spentOnShrinking(System.nanoTime() - start);
    } else if (bar != Screening.Bar.GRAVER || !isCovered(failed)) {
      isKnown =
          keepsAll(subject)
              ? triage.shrink(failed, any -> true).isPresent()
              : screening.improveWith(failed, bar);
      allowance.spentOnShrinking(System.nanoTime() - start);
    }
    if (isKnown && !next.isSample()) {
      examined.add(failed.group());
    }
    triage.release(failed);
    if (isKnown && !failed.isExpected()) {
      lookedAt
          .computeIfAbsent(subject.name(), any -> ConcurrentHashMap.newKeySet())
          .add(failed.index());
    }
    return true;
  }

  /** Keeps what still waits when an error has ended the run, if its verdicts can be trusted. */
  public void abandon(boolean isTrusted) {
    waiting.stream()
        .filter(each -> !each.isSample())
        .map(Waiting::failed)
        .forEach(isTrusted ? triage::keepUnshrunk : triage::release);
    waiting.clear();
  }

  /**
   * One bad store can show under several causes. An accepted one may not hide another bug there.
   */
  private boolean isOfAKnownPlace(FuzzFailure failed) {
    return !failed.failure().culprit().place().isEmpty()
        && triage.hasFinding(
            failed.subject(),
            finding ->
                finding.hasCulpritOf(failed.failure())
                    && !finding.accepted()
                    && !finding.resembles(failed.failure()));
  }

  /**
   * A shard cannot know which of its failures the whole run would keep. And a seed with a number of
   * cases gives a built-in search the findings that it always had.
   */
  private boolean keepsAll(Subject subject) {
    return plan.shard().count() > 1
        || (subject.builtIn() && !plan.goesByTheClock())
        || interruption.isRequested();
  }

  /**
   * Tells whether a run that is short of time can do without a failure. It wants a finding that
   * injects no entry. Where trials are cheap, it wants both a single call and a sequence.
   */
  private boolean isCovered(FuzzFailure failed) {
    FuzzFailure.Group group = failed.group();
    Subject subject = failed.subject();
    if (subject.builtIn() && examined.stream().noneMatch(group::hasFormOf)) {
      return false;
    }
    boolean mayHaveSteps = !subject.builtIn() || !group.alone();
    return triage.hasFinding(
        subject,
        finding ->
            finding.injections() == 0
                && (mayHaveSteps || finding.steps() == 1)
                && standsFor(finding, failed));
  }

  /** A run wants the gravest of each kind, but of a search's known flaw only the gravest of all. */
  private boolean standsFor(FindingRecord finding, FuzzFailure failed) {
    Signature own = failed.signature();
    boolean isGraver = finding.signature().compareTo(own) < 0;
    if (!finding.hasCulpritOf(failed.failure())) {
      return false;
    } else if (finding.resembles(failed.failure()) || (isGraver && failed.isKnownFlaw())) {
      return true;
    } else if (finding.accepted()) {
      // It may be of another bug, which would then leave the run green.
      return false;
    }
    return (isGraver && finding.signature().kind() == own.kind())
        || examined.stream().anyMatch(failed.group()::isNoGraverThan);
  }
}
