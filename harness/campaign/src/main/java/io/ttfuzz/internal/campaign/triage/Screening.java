package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.store.FindingId;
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
  private final Interruption interruption;
  private final Map<String, Integer> guesses = new HashMap<>();

  Screening(Triage triage, Interruption interruption) {
    this.triage = triage;
    this.interruption = interruption;
  }

  /**
   * Looks at a failure quickly, and files it only if it has a cause that the run has not met. Tells
   * whether its cause is now known.
   *
   * @param isThorough whether to shrink it roughly if its bug has no name
   */
  boolean sample(Triage.Suspect suspect, boolean isThorough) {
    Optional<String> named = suspect.specimen().namedCause(suspect.symptom());
    if (named.isEmpty() && !isThorough) {
      return false;
    }
    String cause = named.orElseGet(() -> guess(suspect).cause());
    return ofCause(suspect, cause).findAny().isPresent()
        || shrinkOnGuess(
            suspect, cause, dossier -> ofCause(suspect, dossier.cause()).findAny().isEmpty());
  }

  /**
   * Files a failure only if it adds to the findings of its cause, and tells whether that cause is
   * now known. Where each trial is dear, a rough shrink first shows whether it may.
   */
  boolean improveWith(Triage.Suspect suspect, Bar bar) {
    Predicate<Dossier> adds = dossier -> adds(suspect, dossier.cause(), dossier.extent());
    if (!suspect.specimen().subject().remote()) {
      return triage.shrink(suspect, adds).isPresent();
    }
    Specimen.Guess guess = guess(suspect);
    return !clears(bar, suspect, guess)
        || shrinkOnGuess(suspect, guess.cause(), adds)
        || ofCause(suspect, guess.cause()).findAny().isPresent();
  }

  private boolean clears(Bar bar, Triage.Suspect suspect, Specimen.Guess guess) {
    Dossier.Extent rough = guess.extent();
    return switch (bar) {
      case MAY_BE_SMALLER -> adds(suspect, guess.cause(), afterALuckyWalk(rough));
      case SMALLER -> adds(suspect, guess.cause(), rough);
      case GRAVER -> isGraver(suspect, guess.cause(), rough.injections());
    };
  }

  private boolean isGraver(Triage.Suspect suspect, String cause, int injections) {
    Verdict verdict = suspect.symptom().signature().verdict();
    return ofCause(suspect, cause)
        .allMatch(
            finding ->
                verdict.worseThan(finding.signature().verdict())
                    || injections < finding.injections());
  }

  private static Dossier.Extent afterALuckyWalk(Dossier.Extent rough) {
    int fewest = Math.min(rough.nodes(), FEWEST_NODES_BY_A_WALK);
    int nodes = Math.max(fewest, rough.nodes() - NODES_A_WALK_MAY_SAVE);
    return new Dossier.Extent(nodes, rough.steps(), rough.injections(), "");
  }

  private Specimen.Guess guess(Triage.Suspect suspect) {
    return suspect.specimen().guess(suspect.symptom(), interruption::isRequested);
  }

  private boolean shrinkOnGuess(Triage.Suspect suspect, String cause, Predicate<Dossier> isWanted) {
    String guess =
        FindingId.ofCause(suspect.specimen().subject().name(), cause)
            + " "
            + suspect.symptom().signature();
    if (guesses.getOrDefault(guess, 0) >= SHRINKS_PER_GUESS) {
      return false;
    }
    triage.secure(suspect);
    int before = triage.findings().size();
    boolean isShrunk = triage.shrink(suspect, isWanted).isPresent();
    guesses.merge(guess, triage.findings().size() == before ? 1 : 0, Integer::sum);
    return isShrunk;
  }

  /** Tells whether no finding of a cause is both as grave as a case and as small in every way. */
  private boolean adds(Triage.Suspect suspect, String cause, Dossier.Extent extent) {
    return ofCause(suspect, cause)
        .noneMatch(
            finding ->
                finding.signature().compareTo(suspect.symptom().signature()) <= 0
                    && finding.nodes() <= extent.nodes()
                    && finding.steps() <= extent.steps()
                    && finding.injections() <= extent.injections());
  }

  /** Returns the findings of a cause that can stand for a failure. */
  private Stream<FindingRecord> ofCause(Triage.Suspect suspect, String cause) {
    Subject subject = suspect.specimen().subject();
    return triage
        .openOf(subject)
        .filter(
            finding ->
                finding.cause().equals(FindingId.ofCause(subject.name(), cause))
                    && (suspect.isExpected() || !finding.expected()));
  }
}
