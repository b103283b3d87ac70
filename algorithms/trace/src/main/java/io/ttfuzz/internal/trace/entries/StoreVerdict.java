package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.table.ResultKeeper;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes the suspects among the stores to their ends. The bad stores of one place are one finding.
 */
public record StoreVerdict(Charges charges, Printing printing, long stores) {
  /**
   * Asks about values that a slip in printing would explain: very many with no wrong hit, or a few
   * without a now.
   */
  public void doubtSlipsOfValues() {
    List<Suspect> ofValues =
        charges.where(
            suspect ->
                suspect.cause == TraceCause.STORE_TOO_DEEP
                    || suspect.cause == TraceCause.STORE_WRONG_BOUND
                    || suspect.cause == TraceCause.STORE_UNBACKED);
    if (printing.lookLikeSlips(ofValues, stores)) {
      charges.doubt(ofValues, Doubt.LINES_DISAGREE);
    }
    List<Suspect> tooDeep = charges.where(suspect -> suspect.cause == TraceCause.STORE_TOO_DEEP);
    if (printing.mayLackNow(tooDeep, stores)) {
      charges.doubt(tooDeep, Doubt.NOW);
    }
  }

  /**
   * A table may keep mates from the root, together with the ply. So a mate that is not adjusted is
   * a bug only if other mates are, or a hit shows it.
   */
  public void excuseUnadjusted(boolean adjustsOthers) {
    List<Suspect> unadjusted =
        charges.where(suspect -> suspect.slip == Doubt.STORE_BEFORE_ADJUSTMENT);
    if (printing.adjustsLate) {
      charges.doubt(unadjusted, Doubt.STORE_BEFORE_ADJUSTMENT);
    } else if (!adjustsOthers
        && Suspect.hitsOf(unadjusted) == 0
        && (printing.keepsPlies || !printing.isExcerpt(stores))) {
      charges.excuse(unadjusted, Leniency.MATES_FROM_THE_ROOT, Judgement.BACKED);
    }
  }

  /**
   * Stockfish sometimes takes a move that ties with its best. So a tie is a bug only where the
   * search is known to fail hard.
   */
  public void excuseTies(ResultKeeper results) {
    if (results.failsSoft() || !(results.failsHard() || printing.isExcerpt(stores))) {
      charges.excuse(
          charges.where(suspect -> suspect.slip == MoveRule.Ruling.TIED),
          Leniency.MOVE_WITHOUT_THE_VALUE,
          Judgement.BACKED);
    }
  }

  /**
   * Asks about moves that most likely have other words in other lines, or whose lines are
   * misplaced.
   */
  public void doubtSlipsOfMoves(boolean areOutOfPlace) {
    List<Suspect> all = charges.where(suspect -> suspect.cause == TraceCause.STORE_WRONG_MOVE);
    if (areOutOfPlace) {
      charges.doubt(all, Doubt.MOVE_LINES);
    } else if (!printing.isExcerpt(stores)
        && 2 * Suspect.flawsOf(charges.where(suspect -> suspect.slip == Doubt.MOVE_WORDS))
            > Suspect.flawsOf(all)) {
      charges.doubt(all, Doubt.MOVE_WORDS);
    }
  }

  /**
   * Believes that a node which is marked as stopped has given up, unless it does just the same
   * without the stop. Where that cannot be tried, it asks about places whose nodes mostly seem to
   * have finished.
   */
  public void excuseFinished(Function<Set<Integer>, Map<Integer, Boolean>> experiment) {
    List<Suspect> all = charges.where(suspect -> suspect.cause == TraceCause.STORE_AFTER_STOP);
    Map<Integer, Boolean> finished = all.isEmpty() ? Map.of() : experiment.apply(nodesOf(all));
    for (List<Suspect> ofPlace : byPlace(all)) {
      Set<Boolean> tried =
          nodesOf(ofPlace).stream()
              .flatMap(node -> Stream.ofNullable(finished.get(node)))
              .collect(Collectors.toSet());
      if (tried.equals(Set.of(true))) {
        charges.excuse(ofPlace, Leniency.STOPPED_NODE_FINISHED, Judgement.BACKED);
      } else if (tried.isEmpty() && Charges.commonest(ofPlace).slip != null) {
        charges.doubt(ofPlace, Doubt.STOP_FLAG);
      }
    }
  }

  /** Returns how many stores it accuses. */
  public long accuseTheRest() {
    List<Suspect> all = charges.where(any -> true);
    for (List<Suspect> ofPlace : byPlace(all)) {
      charges.accuse(
          ofPlace,
          1,
          flaws ->
              Text.format(
                  "Of %,d stores that were judged, %,d%s are wrong.",
                  stores, flaws, ofPlace.get(0).part.isEmpty() ? "" : " of this place"));
    }
    return Suspect.flawsOf(all);
  }

  private static Set<Integer> nodesOf(List<Suspect> some) {
    return some.stream()
        .flatMap(suspect -> suspect.examples().stream())
        .map(flaw -> flaw.scene().node())
        .collect(Collectors.toSet());
  }

  /** Returns the places with the most flaws first. */
  private static List<List<Suspect>> byPlace(List<Suspect> some) {
    return some.stream()
        .collect(
            Collectors.groupingBy(suspect -> suspect.part, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingLong(ofPlace -> -Suspect.flawsOf(ofPlace)))
        .toList();
  }
}
