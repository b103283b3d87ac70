package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.FindingId;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.summary.FindingRecord;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides whether a further failure of a search is worth a finding, at the least cost that will
 * tell.
 */
final class Screening {
  /** What a further failure of a known cause must promise, to be worth a shrink. */
  enum Bar {
    /** It is near enough to the smallest finding that a walk may beat that. */
    MAY_BE_SMALLER,
    SMALLER,
    /** It has a worse verdict, or needs fewer injected entries. */
    GRAVER
  }

  /** A guess that has so often added nothing is not worth another shrink. */
  private static final int SHRINKS_PER_GUESS = 2;

  private static final int NODES_A_WALK_MAY_SAVE = 2;

  /** A finding this small is not worth a walk in the mere hope of a smaller one. */
  private static final int FEWEST_NODES_BY_A_WALK = 3;

  private final Triage triage;

  private final Map<String, Integer> guesses = new HashMap<>();

  Screening(Triage triage) {
    this.triage = triage;
  }

  /**
   * Looks at a failure quickly, and files it only if it has a cause that the run has not met. Tells
   * whether its cause is now known.
   *
   * @param isThorough whether to shrink it roughly if its bug has no name
   */
  boolean sample(FuzzFailure failed, boolean isThorough) {
    Optional<String> named = triage.namedCause(failed);
    if (named.isEmpty() && !isThorough) {
      return false;
    }
    String cause = named.orElseGet(() -> triage.guess(failed).cause());
    return ofCause(failed, cause).findAny().isPresent()
        || shrinkOnGuess(
            failed, cause, shrunk -> ofCause(failed, shrunk.cause()).findAny().isEmpty());
  }

  /**
   * Files a failure only if it adds to the findings of its cause, and tells whether that cause is
   * now known. Where each trial is dear, a rough shrink first shows whether it may.
   */
  boolean improveWith(FuzzFailure failed, Bar bar) {
    Predicate<Finding> adds = shrunk -> adds(failed, shrunk.cause(), shrunk.size());
    if (failed.subject().builtIn()) {
      return triage.shrink(failed, adds).isPresent();
    }
    Finding guess = triage.guess(failed);
    return !clears(bar, failed, guess)
        || shrinkOnGuess(failed, guess.cause(), adds)
        || ofCause(failed, guess.cause()).findAny().isPresent();
  }

  private boolean clears(Bar bar, FuzzFailure failed, Finding guess) {
    CaseSize rough = guess.size();
    return switch (bar) {
      case MAY_BE_SMALLER -> adds(failed, guess.cause(), afterALuckyWalk(rough));
      case SMALLER -> adds(failed, guess.cause(), rough);
      case GRAVER -> isGraver(failed, guess.cause(), rough.injections());
    };
  }

  private boolean isGraver(FuzzFailure failed, String cause, int injections) {
    Verdict verdict = failed.signature().verdict();
    return ofCause(failed, cause)
        .allMatch(
            finding ->
                verdict.worseThan(finding.signature().verdict())
                    || injections < finding.injections());
  }

  private static CaseSize afterALuckyWalk(CaseSize rough) {
    int fewest = Math.min(rough.nodes(), FEWEST_NODES_BY_A_WALK);
    int nodes = Math.max(fewest, rough.nodes() - NODES_A_WALK_MAY_SAVE);
    return new CaseSize(nodes, rough.steps(), rough.injections(), "");
  }

  private boolean shrinkOnGuess(FuzzFailure failed, String cause, Predicate<Finding> isWanted) {
    String guess =
        FindingId.ofCause(failed.subject().name(), cause)
            + " "
            + failed.signature()
            + " "
            + failed.failure().culprit().place();
    if (guesses.getOrDefault(guess, 0) >= SHRINKS_PER_GUESS) {
      return false;
    }
    triage.secure(failed);
    int before = triage.findings().size();
    boolean isShrunk = triage.shrink(failed, isWanted).isPresent();
    guesses.merge(guess, triage.findings().size() == before ? 1 : 0, Integer::sum);
    return isShrunk;
  }

  /** Tells whether no finding of a cause is both as grave as a case and as small in every way. */
  private boolean adds(FuzzFailure failed, String cause, CaseSize size) {
    return ofCause(failed, cause)
        .noneMatch(
            finding ->
                finding.signature().compareTo(failed.signature()) <= 0
                    && finding.nodes() <= size.nodes()
                    && finding.steps() <= size.steps()
                    && finding.injections() <= size.injections());
  }

  /** Returns the findings of a cause that can stand for a failure. */
  private Stream<FindingRecord> ofCause(FuzzFailure failed, String cause) {
    Subject subject = failed.subject();
    return triage
        .openOf(subject)
        .filter(
            finding ->
                finding.cause().equals(FindingId.ofCause(subject.name(), cause))
                    && finding.hasCulpritOf(failed.failure())
                    && (failed.isExpected() || !finding.expected()));
  }
}
