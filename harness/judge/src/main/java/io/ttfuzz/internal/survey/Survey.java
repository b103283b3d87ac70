package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Blame;
import io.ttfuzz.internal.game.Feature;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which kinds of bug one search has, whatever case has failed. Each is sought once, when it is
 * first asked about, and with fixed seeds. So every run of a search gets the same answers.
 */
public final class Survey {
  private final Trial trial;
  private final Symptoms symptoms;

  Survey(Trial trial) {
    this.trial = trial;
    symptoms = new Symptoms(trial);
  }

  public Symptoms symptoms() {
    return symptoms;
  }

  public boolean provesTableBug() {
    return Stream.of(Area.values())
        .anyMatch(area -> area != Area.PRUNES_WHEN_MATED && proof(area).isPresent());
  }

  /**
   * Tells whether the search was seen to do nothing worse than lose its witness, and to do that by
   * design. One that fails only in games with mates has a bug in its mates.
   */
  public boolean keepsTheBracket(boolean failureNeedsMates) {
    return (!failureNeedsMates || symptoms.withoutMates())
        && !symptoms.isEverUnsound()
        && Stream.of(Area.values()).allMatch(area -> proof(area).isEmpty());
  }

  Optional<Proof> proof(Area area) {
    return trial.once(area, Optional.empty(), () -> prove(area));
  }

  private Optional<Proof> prove(Area area) {
    boolean applies =
        switch (area) {
          case OTHER_NODES_ENTRY -> true;
          case WRONG_BOUND, WRONG_DEPTH -> !symptoms.onLevelChains();
          case MATE_DISTANCE, PRUNES_WHEN_MATED ->
              trial.has(Feature.MATE) && !symptoms.onLevelChains();
          case STORED_AFTER_STOP -> trial.has(Feature.STOP) && !symptoms.onLevelChains();
        };
    if (!applies) {
      return Optional.empty();
    }
    TestGamesByArea all = new TestGamesByArea(trial, symptoms.chains());
    List<TestGames> sets =
        switch (area) {
          case WRONG_BOUND -> all.ofBounds();
          case WRONG_DEPTH -> all.ofDepth();
          case OTHER_NODES_ENTRY -> all.ofKeys();
          case MATE_DISTANCE -> all.ofMates();
          case STORED_AFTER_STOP -> all.ofClocks();
          case PRUNES_WHEN_MATED -> all.ofPruning();
        };
    Optional<Proof> proof = firstOf(area, sets);
    return proof.isEmpty() && area == Area.WRONG_BOUND && proof(Area.WRONG_DEPTH).isPresent()
        ? firstOf(area, all.ofBoundsAtAnyDepth())
        : proof;
  }

  private Optional<Proof> firstOf(Area area, List<TestGames> sets) {
    for (TestGames games : sets) {
      int cases = games.casesToShow(trial);
      if (cases > 0) {
        Proof.Site site = site(area, games, cases);
        List<Flag> flags =
            area == Area.WRONG_BOUND && site == Proof.Site.STORE
                ? mixedUpFlags(games, cases)
                : List.of();
        return Optional.of(new Proof(area, site, flags, TestGames.FAILURES, cases));
      }
    }
    return Optional.empty();
  }

  /** A bad store with no hit before it is itself to blame. If there never is one, the lookup is. */
  private Proof.Site site(Area area, TestGames games, int cases) {
    if (!trial.has(Feature.TABLE)) {
      return Proof.Site.UNKNOWN;
    }
    // On an empty table this holds even if some hits go unreported.
    if (trial.any(
        cases,
        seed -> TestGamesByArea.alone(games.cases().apply(seed)),
        run -> run.startsWithBadStore() && (trial.showsHits() || run.unsound().isEmpty()))) {
      return Proof.Site.STORE;
    } else if (!trial.showsHits()) {
      return Proof.Site.UNKNOWN;
    } else if (trial.any(cases, games.cases(), Run::startsWithBadStore)) {
      return area == Area.WRONG_BOUND ? Proof.Site.UNKNOWN : Proof.Site.STORE;
    }
    return Proof.Site.LOOKUP;
  }

  private List<Flag> mixedUpFlags(TestGames games, int cases) {
    for (int seed = 0; seed < cases; seed++) {
      Run run = trial.run(games.cases().apply(seed));
      Blame blame = new Blame(run.oracle(), Promise.WITNESS);
      if (blame.first(run.recording(), Integer.MAX_VALUE) instanceof Action.Write write
          && blame.flagsThatHold(write).size() == 1) {
        return List.of(write.entry().flag(), blame.flagsThatHold(write).get(0));
      }
    }
    return List.of();
  }
}
