package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Shrinks the lines of a key's failure by leaving moves out. Most of what it tries is illegal. */
public final class KeyShrinker {

  private final Adapter adapter;
  private final Trials<PlayFailure> trials;
  private final Set<Play> tried = new HashSet<>();
  private PlayFailure.OfKey best;

  private KeyShrinker(Adapter adapter, PlayFailure.OfKey failure, Trials<PlayFailure> trials) {
    this.adapter = adapter;
    this.trials = trials;
    best = failure;
  }

  public static PlayFailure shrink(
      Adapter adapter, PlayFailure.OfKey failure, Trials<PlayFailure> trials) {
    KeyShrinker shrinker = new KeyShrinker(adapter, failure, trials);
    for (boolean helped = !trials.isRough(); helped; ) {
      helped = shrinker.cutEnds();
      for (int length = Integer.highestOneBit(shrinker.longest()); length > 0; length /= 2) {
        helped |= shrinker.cutRuns(length);
      }
      helped |= shrinker.cutPairs();
    }
    return shrinker.best;
  }

  /** A key that is kept up wrongly stays wrong, so its first wrong move may come much earlier. */
  private boolean cutEnds() {
    boolean helped = false;
    for (int plies = longest(); plies > 0; plies /= 2) {
      int less = plies;
      helped |= adopt(moves -> moves.subList(0, Math.max(0, moves.size() - less)));
    }
    return helped;
  }

  private boolean cutRuns(int length) {
    boolean helped = false;
    for (int from = longest() - length; from >= 0; from -= Math.max(1, length / 2)) {
      int first = from;
      helped |= adopt(moves -> without(moves, place -> place >= first && place < first + length));
    }
    return helped;
  }

  /** One move of each side can go, also if they lie apart. */
  private boolean cutPairs() {
    boolean helped = false;
    for (int apart = 3; apart <= 7; apart += 2) {
      for (int from = longest() - apart - 1; from >= 0; from--) {
        int first = from;
        int second = from + apart;
        helped |= adopt(moves -> withoutPair(moves, first, second));
      }
    }
    return helped;
  }

  private boolean adopt(UnaryOperator<List<String>> edit) {
    Play candidate =
        Play.ofAudited(
            best.play().audited().stream()
                .map(moves -> Moves.of(edit.apply(moves.names())))
                .toList());
    if (plies(candidate) >= plies(best.play())
        || trials.budget().isOver()
        || !tried.add(candidate)) {
      return false;
    }
    int budget = best.plies() == 0 ? 0 : PlayResult.BUDGET;
    Optional<PlayFailure> found =
        trials.attempt(
            () ->
                PlayResult.of(adapter, candidate, budget).failures().stream()
                    .filter(this::isSmaller)
                    .findFirst());
    found.ifPresent(failure -> best = (PlayFailure.OfKey) failure);
    return found.isPresent();
  }

  private boolean isSmaller(PlayFailure failure) {
    return failure instanceof PlayFailure.OfKey ofKey
        && ofKey.flaw() == best.flaw()
        && ofKey.plies() <= best.plies()
        && plies(ofKey.play()) < plies(best.play());
  }

  private static List<String> without(List<String> moves, IntPredicate isCut) {
    return IntStream.range(0, moves.size()).filter(isCut.negate()).mapToObj(moves::get).toList();
  }

  /** The moves between the two change places, so that each stays with its side. */
  private static List<String> withoutPair(List<String> moves, int first, int second) {
    List<String> kept = new ArrayList<>(without(moves, place -> place == first || place == second));
    for (int place = first; place + 2 < second && place + 1 < kept.size(); place += 2) {
      Collections.swap(kept, place, place + 1);
    }
    return kept;
  }

  private int longest() {
    return best.play().audited().stream().mapToInt(Moves::count).max().orElse(0);
  }

  private static int plies(Play play) {
    return play.audited().stream().mapToInt(Moves::count).sum();
  }
}
