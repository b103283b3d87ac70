package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Blame;
import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Reading;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Ply;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what is wrong with a store or a hit that is known to be bad. */
final class TableFaults {
  private final Game game;
  private final Diagnosis diagnosis;
  private final Blame blame;

  TableFaults(Finding finding, Blame blame) {
    this.game = finding.game();
    this.diagnosis = finding.diagnosis();
    this.blame = blame;
  }

  /** Judges a store by the search that made it. */
  Fact.FirstBadStore ofTracedStore(Action.Write write, Frame by) {
    Entry stored = write.entry();
    Flag supported = Oracle.claim(stored.value(), by.alpha, by.beta);
    Fact.StoreFault fault = Fact.StoreFault.VALUE;
    Entry right = stored;
    if (by.interrupted()) {
      fault = Fact.StoreFault.AFTER_STOP;
    } else if (write.node() != by.node) {
      return ofReportedStore(write, by);
    } else if (stored.depth() > Math.max(by.depth, 0)) {
      fault = Fact.StoreFault.DEEPER_THAN_SEARCHED;
      right = new Entry(stored.value(), Math.max(by.depth, 0), stored.flag());
    } else if (by.answered() && stored.value() != by.value() && stored.flag() == by.claim()) {
      fault =
          areMatesOfOneSide(stored.value(), by.value())
              ? Fact.StoreFault.MATE_DISTANCE
              : Fact.StoreFault.VALUE_CHANGED;
      right = new Entry(by.value(), stored.depth(), stored.flag());
    } else if (supported != Flag.EXACT && supported != stored.flag()) {
      fault = Fact.StoreFault.FLAG_CLAIMS_TOO_MUCH;
      right = new Entry(stored.value(), stored.depth(), supported);
    }
    return new Fact.FirstBadStore(write, by, fault, right);
  }

  /**
   * Judges a store of which only the call is known. Nearly any bad entry holds with another flag,
   * so the experiments decide which of the entries that would hold is the telling one.
   */
  Fact.FirstBadStore ofReportedStore(Action.Write write, Frame call) {
    Entry stored = write.entry();
    BiFunction<Fact.StoreFault, Entry, Fact.FirstBadStore> fact =
        (fault, right) -> new Fact.FirstBadStore(write, call, fault, right);
    Set<Diagnosis.Need> needs = diagnosis.needs();
    if (call.interrupted() && needs.contains(Diagnosis.Need.INTERRUPTION)) {
      return fact.apply(Fact.StoreFault.AFTER_STOP, stored);
    } else if (diagnosis.table() != Diagnosis.TableRole.UNKNOWN && !diagnosis.storesAlone()) {
      return fact.apply(Fact.StoreFault.FOLLOWS_FROM_HIT, stored);
    }
    Optional<Entry> nearer = firstThatHolds(write, otherDistances(stored));
    if (nearer.isPresent() && needs.contains(Diagnosis.Need.MATE)) {
      return fact.apply(Fact.StoreFault.MATE_DISTANCE, nearer.get());
    }
    int deepest = Math.max(0, write.node() == call.node ? call.depth : call.depth - 1);
    Entry asSearched = new Entry(stored.value(), deepest, stored.flag());
    if (stored.depth() > deepest && blame.isJustified(write.node(), asSearched)) {
      return fact.apply(Fact.StoreFault.DEEPER_THAN_SEARCHED, asSearched);
    }
    Flag supported =
        write.node() == call.node
            ? Oracle.claim(stored.value(), call.alpha, call.beta)
            : Flag.EXACT;
    Optional<Entry> bound =
        firstThatHolds(
            write,
            (supported == Flag.EXACT ? Stream.of(Flag.LOWER, Flag.UPPER) : Stream.of(supported))
                .map(flag -> new Entry(stored.value(), stored.depth(), flag)));
    if (bound.isPresent() && supported != Flag.EXACT) {
      return fact.apply(Fact.StoreFault.FLAG_CLAIMS_TOO_MUCH, bound.get());
    } else if (bound.isPresent() && canBeFound(write, call)) {
      return fact.apply(Fact.StoreFault.HOLDS_AS_OTHER_BOUND, bound.get());
    }
    return fact.apply(Fact.StoreFault.VALUE, stored);
  }

  Fact.ReadFault ofHit(Frame frame, Action.Write hit) {
    if (hit.node() != frame.node) {
      return Fact.ReadFault.OTHER_NODE;
    } else if (hit.entry().depth() < frame.depth) {
      return Fact.ReadFault.TOO_SHALLOW;
    } else if (hit.entry().value() != frame.value()
        && areMatesOfOneSide(hit.entry().value(), frame.value())) {
      return Fact.ReadFault.MATE_DISTANCE;
    } else if (!Reading.settles(hit.entry(), frame.alpha, frame.beta)) {
      return Fact.ReadFault.NOT_DECISIVE;
    }
    return hit.entry().value() == frame.value()
        ? Fact.ReadFault.DEEPER_THAN_REFERENCE
        : Fact.ReadFault.VALUE_CHANGED;
  }

  private Optional<Entry> firstThatHolds(Action.Write write, Stream<Entry> candidates) {
    return candidates.filter(entry -> blame.isJustified(write.node(), entry)).findFirst();
  }

  /** Returns the entry with its mate at each other distance, the closest first. */
  private Stream<Entry> otherDistances(Entry stored) {
    return IntStream.rangeClosed(1, Mates.isMateValue(game, stored.value()) ? 2 * game.size() : 0)
        .flatMap(plies -> IntStream.of(plies, -plies))
        .mapToObj(
            plies ->
                new Entry(Ply.nearer(game, stored.value(), plies), stored.depth(), stored.flag()));
  }

  /**
   * Tells whether a stored value is an eval, a mate or an end of the call's window, as any bound
   * is.
   */
  private boolean canBeFound(Action.Write write, Frame call) {
    int value = write.entry().value();
    long forWhite = (long) game.colour(write.node()) * value;
    int side = game.colour(call.node);
    return Mates.isMateValue(game, value)
        || IntStream.concat(
                IntStream.range(0, game.size()).map(game::eval),
                IntStream.of(side * call.alpha, side * call.beta))
            .anyMatch(found -> found == forWhite);
  }

  private boolean areMatesOfOneSide(int first, int second) {
    return Mates.isMateValue(game, first)
        && Mates.isMateValue(game, second)
        && (first > 0) == (second > 0);
  }
}
