package io.ttfuzz.internal.trace.check;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Excerpt;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.keys.KeyBits;
import io.ttfuzz.internal.trace.keys.KeyChance;
import io.ttfuzz.internal.trace.keys.Mirrors;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Notation;
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds each key against those of all earlier nodes: one position has one key, and no other has
 * that.
 */
final class KeyCheck implements Check {
  private static final int NONE = PerfectTable.NONE;
  private static final int LEAST_SAMPLED = 64;
  private static final int MOST_SAMPLED = 256;

  /** The texts of so many collisions are compared. Only a very short key has more by chance. */
  private static final int MOST_COLLISIONS_READ = 50_000;

  /** A few pairs are enough to choose an example from, and to see what they have in common. */
  private static final int FEW = 16;

  private static final int LEAST_FOR_A_SHARE = 10;

  /** About so many collisions of one trace may come from one unlucky set of Zobrist numbers. */
  private static final int COLLISIONS_PER_ACCIDENT = 10;

  private static final double NEGLIGIBLE = 1e-4;

  /** Two nodes whose keys and positions do not go together, by their numbers. */
  private record Clash(int first, int second) {}

  /**
   * Stands for the moves since a position last made progress, where its text does not count them.
   */
  private static final class Clock {
    long progress;
    long moves;
  }

  /** What has shown since the last conclusion. */
  private static final class Seen {
    final List<Clash> oneKey = new ArrayList<>();
    final List<Clash> twoKeys = new ArrayList<>();
    long collisions;
    long strayKeys;
    long repeats;
    long keysWithAClock;
    boolean hasKeys;

    /** Whether a position with two keys has a text that may leave something out. */
    boolean mayHoldMore;

    /** Whether two leaves with one text were worth different amounts. */
    boolean leavesDiffer;
  }

  private final Checker.Context context;
  private final PerfectTable table;
  private final PerLevel<Clock> clocks = new PerLevel<>(Clock::new);
  private final List<BigInteger> sample = new ArrayList<>();
  private int digits;
  private long keys;
  private long collisions;
  private Seen seen = new Seen();

  KeyCheck(Checker.Context context) {
    this.context = context;
    table = context.table();
  }

  @Override
  public void entered(Node node, Identity position) {
    Clock clock = clocks.of(node);
    Clock outer = node.outer == null ? null : clocks.of(node.outer);
    clock.progress = position.progress;
    if (outer == null) {
      clock.moves = ((node.call + 1L) << 32) + node.ply;
    } else {
      clock.moves =
          outer.progress != clock.progress ? 0 : outer.moves + (node.parent() == null ? 0 : 1);
    }
  }

  @Override
  public void left(Node node, Identity position) {
    if (node.mark == Node.Mark.WHOLE && node.keyDigits > 0 && position.row != NONE) {
      seen.hasKeys = true;
      seen.leavesDiffer |= !position.isUnderstood && differsFromLastLeaf(node, position.row);
      digits = Math.max(digits, node.keyDigits);
      long identity =
          position.ofKey + (position.progress == 0 ? 0 : Notation.mix(clocks.of(node).moves));
      boolean isOther =
          table.hasKey(position.row)
              && table.positions.get(position.row, PerfectTable.KEY_IDENTITY) != (int) identity;
      seen.keysWithAClock += isOther && table.key(position.row) != node.key ? 1 : 0;
      int row = isOther ? table.furtherRow(position.row, identity) : position.row;
      if (row != NONE) {
        compare(node, position, row, (int) identity);
      }
    }
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    judgement.hasKeys = seen.hasKeys;
    judgement.allow(Leniency.CLOCK_IN_THE_KEY, seen.keysWithAClock);
    concludeOneKey(judgement, recording);
    concludeTwoKeys(judgement, recording);
    seen = new Seen();
  }

  private void compare(Node node, Identity position, int row, int identity) {
    int earlier = table.positions.get(row, PerfectTable.KEY_NODE);
    boolean isRepeat = earlier != NONE && table.key(row) == node.key;
    int holder = isRepeat ? row : table.holderOf(node.key);
    if (holder != NONE && table.firstRow(holder) != position.row && table.share(holder)) {
      collisions++;
      if (seen.collisions++ < MOST_COLLISIONS_READ) {
        seen.oneKey.add(new Clash(table.positions.get(holder, PerfectTable.KEY_NODE), node.number));
      }
    }
    if (earlier == NONE) {
      table.setKey(row, node, holder == NONE);
      table.positions.set(row, PerfectTable.KEY_IDENTITY, identity);
      if (holder == NONE && keys++ < MOST_SAMPLED) {
        sample.add(BigInteger.valueOf(node.key));
      }
    } else if (!isRepeat) {
      seen.mayHoldMore |= !position.isUnderstood;
      if (seen.strayKeys++ < FEW) {
        seen.twoKeys.add(new Clash(earlier, node.number));
      }
      return;
    }
    seen.repeats += isRepeat ? 1 : 0;
    // The evidence should be near, and so in the same case if it can be.
    table.positions.set(row, PerfectTable.KEY_NODE, node.number);
  }

  private boolean differsFromLastLeaf(Node node, int position) {
    Result last =
        node.resultDepth == 0
                && !node.hasHit()
                && node.value > node.enterAlpha
                && node.value < node.enterBeta
            ? table.latestResult(position)
            : null;
    return last != null
        && last.isWhole()
        && last.hasAll(Result.LOWER | Result.UPPER | Result.LEAF)
        && last.depth() == 0
        && !context.scale().matches(last, node.value, node.ply);
  }

  private void concludeOneKey(Judgement judgement, TraceRecording recording) {
    if (seen.oneKey.isEmpty()) {
      return;
    }
    Map<Integer, String> texts = Excerpt.positions(recording, nodes(seen.oneKey));
    Function<Clash, String> first = clash -> requireNonNull(texts.get(clash.first()));
    Function<Clash, String> second = clash -> requireNonNull(texts.get(clash.second()));
    Clash nearest =
        Collections.min(
            seen.oneKey,
            Comparator.comparingInt(
                clash -> KeyChance.edits(first.apply(clash), second.apply(clash))));
    Supplier<Exhibit> exhibit =
        () ->
            exhibit(
                TraceCause.ONE_KEY_TWO_POSITIONS,
                nearest,
                Excerpt.of(recording, nodes(List.of(nearest))));
    if (seen.oneKey.stream()
        .limit(FEW)
        .allMatch(
            clash -> Mirrors.are(first.apply(clash), second.apply(clash), context.notation()))) {
      judgement.doubt(Doubt.MIRRORS, seen.collisions, exhibit.get());
    } else if (isNoChance(first.apply(nearest), second.apply(nearest))) {
      judgement.exhibits.add(exhibit.get());
    } else {
      judgement.allow(Leniency.SHORT_KEY, seen.collisions);
    }
  }

  private boolean isNoChance(String first, String second) {
    KeyChance chance =
        new KeyChance(
            sample.size() < LEAST_SAMPLED ? Math.min(Long.SIZE, 4 * digits) : KeyBits.of(sample));
    double expected = chance.expectedAmong((double) keys);
    // Keys that fill their range with hardly a collision are no hash.
    boolean isNoHash =
        expected >= LEAST_FOR_A_SHARE
            && (double) keys > Math.pow(2, chance.bits() - 3)
            && LEAST_FOR_A_SHARE * collisions < Math.min(expected, (double) keys);
    // Any of the letters of the two may stand at any place.
    int letters = first.length() * (int) (first + second).chars().distinct().count();
    return (chance.isLong() && expected < NEGLIGIBLE)
        || isNoHash
        || KeyChance.areFrequent(collisions / COLLISIONS_PER_ACCIDENT, expected)
        || (chance.isRare() && chance.areNearlyAlike(KeyChance.edits(first, second), letters));
  }

  private void concludeTwoKeys(Judgement judgement, TraceRecording recording) {
    if (seen.twoKeys.isEmpty()) {
      return;
    }
    Excerpt excerpt = Excerpt.of(recording, nodes(seen.twoKeys));
    Clash nearest =
        Collections.min(
            seen.twoKeys,
            Comparator.comparingInt(
                clash ->
                    excerpt.place(clash.first()).path().size()
                        + excerpt.place(clash.second()).path().size()));
    Exhibit exhibit = exhibit(TraceCause.TWO_KEYS_ONE_POSITION, nearest, excerpt);
    boolean isUsual =
        seen.strayKeys >= LEAST_FOR_A_SHARE
            && (2 * seen.strayKeys > seen.repeats
                || seen.twoKeys.stream()
                    .allMatch(
                        clash ->
                            excerpt.place(clash.first()).ply()
                                != excerpt.place(clash.second()).ply()));
    if (seen.mayHoldMore && (isUsual || seen.leavesDiffer)) {
      judgement.doubt(Doubt.MORE_IN_KEY, seen.strayKeys, exhibit);
    } else {
      judgement.exhibits.add(exhibit);
    }
  }

  private Exhibit exhibit(TraceCause cause, Clash clash, Excerpt excerpt) {
    NodePlace first = excerpt.place(clash.first());
    NodePlace second = excerpt.place(clash.second());
    Sentence fact =
        cause == TraceCause.ONE_KEY_TWO_POSITIONS
            ? Sentence.of(
                "The first position, in ",
                first,
                ", and the second, in ",
                second,
                ", both have the key " + second.key() + ".")
            : Sentence.of(
                "It has the key " + first.key() + " in ",
                first,
                ", and " + second.key() + " in ",
                second,
                ".");
    return new Exhibit(
        cause,
        excerpt.text(
            context.scale().mate(), List.of(clash.first(), clash.second()), NONE, Set.of()),
        List.of(first, second),
        List.of(),
        List.of(fact));
  }

  private static Set<Integer> nodes(List<Clash> clashes) {
    return clashes.stream()
        .flatMap(clash -> Stream.of(clash.first(), clash.second()))
        .collect(Collectors.toSet());
  }
}
