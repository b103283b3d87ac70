package io.ttfuzz.internal.trace.hits;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.HitProfile;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.table.Result;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Takes the unbacked hits of a trace to their ends. Each step counts those that it takes out, and
 * the last names what is left.
 */
public final class HitVerdict {
  private final List<HitGroup> open;
  private final long judged;
  private final Judgement judgement;
  private final Function<Set<Integer>, HitExhibits> exhibits;
  private final boolean keyIsWrong;
  private final Set<Integer> gaveUp = new HashSet<>();

  /** Those that may rest on nodes that are marked as stopped by mistake. */
  private List<HitGroup> ofDoubtfulStops = List.of();

  /**
   * Starts on a judgement that has what the keys have shown.
   *
   * @param exhibits reads the evidence, given the nodes that are known to have given up
   */
  public HitVerdict(
      List<HitGroup> open,
      long judged,
      Judgement judgement,
      Function<Set<Integer>, HitExhibits> exhibits) {
    this.open = open;
    this.judged = judged;
    this.judgement = judgement;
    this.exhibits = exhibits;
    keyIsWrong = judgement.exhibits.stream().anyMatch(exhibit -> exhibit.cause().isOfTheKey());
  }

  /** Tells whether it matters that the search has not been seen to deepen a leaf. */
  public boolean restsOnLeaves(Leaves leaves) {
    return open.stream()
        .anyMatch(group -> group.sort.leaf() != null && !leaves.allow(group.sort.leaf()));
  }

  public void excuseLeaves(Leaves leaves) {
    for (HitGroup group : takeOut(each -> leaves.allow(each.sort.leaf()))) {
      excuse(List.of(group), requireNonNull(group.sort.leaf()).leniency, Judgement.BACKED);
    }
  }

  /** A shared key explains its hits, whether it is chance, a bug or in doubt. */
  public void excuseChance(ChanceHits chance) {
    List<HitGroup> ofSharedKeys = takeOut(group -> group.sort.chance() == Leniency.SHORT_KEY);
    if (keyIsWrong || judgement.count(Doubt.MIRRORS.count) > 0) {
      judgement.countIfAny(
          keyIsWrong ? Judgement.UNBACKED : Judgement.NOT_JUDGED, HitGroup.hitsIn(ofSharedKeys));
    } else {
      judgement.countIfAny(Judgement.BY_CHANCE, HitGroup.hitsIn(ofSharedKeys));
    }
    for (boolean wereSearched : List.of(false, true)) {
      Predicate<HitGroup> isOfThese =
          group -> group.sort.chance() != null && group.sort.wasSearched() == wereSearched;
      if (!chance.areTooMany(
          open.stream()
              .filter(isOfThese)
              .flatMap(group -> group.accidents.stream())
              .collect(Collectors.toSet()),
          wereSearched)) {
        takeOut(isOfThese)
            .forEach(
                group ->
                    excuse(
                        List.of(group), requireNonNull(group.sort.chance()), Judgement.BY_CHANCE));
      }
    }
  }

  public void doubtAll(Doubt doubt) {
    doubt(doubt, takeOut(any -> true));
  }

  /**
   * Believes that a node which is marked as stopped has given up, unless something shows otherwise.
   *
   * @param experiment tells of some such nodes whether they do just the same without the stop
   */
  public void excuseFinished(Function<Set<Integer>, Map<Integer, Boolean>> experiment) {
    Set<Integer> stopped =
        open.stream()
            .flatMap(group -> group.sort.stopped().stream())
            .map(Result::node)
            .collect(Collectors.toSet());
    Map<Integer, Boolean> finished = stopped.isEmpty() ? Map.of() : experiment.apply(stopped);
    stopped.stream().filter(node -> !finished.getOrDefault(node, true)).forEach(gaveUp::add);
    excuse(
        takeOut(
            group ->
                group.sort.stopped().stream()
                    .anyMatch(result -> finished.getOrDefault(result.node(), false))),
        Leniency.STOPPED_NODE_FINISHED,
        Judgement.BACKED);
    ofDoubtfulStops =
        takeOut(
            group ->
                group.sort.stopped().stream()
                    .anyMatch(
                        result ->
                            result.has(Result.SEEMS_FINISHED) && !gaveUp.contains(result.node())));
  }

  /** Names the causes of the rest, by how they and those of the usual cases are made up. */
  public void name(boolean sawNow, boolean deepensLeaves, Supplier<HitProfile> usual) {
    judgement.profile =
        new HitProfile(
            open.stream()
                .collect(
                    Collectors.toMap(
                        group -> group.sort.cause(),
                        group -> HitGroup.hitsIn(List.of(group)),
                        Long::sum)),
            hitsWhere(
                sort -> sort.fits().isEmpty() || sort.cause() == TraceCause.OTHER_NODES_ENTRY),
            hitsWhere(UnbackedHit.Sort::mayLackNow),
            judged,
            sawNow,
            deepensLeaves);
    if (!open.isEmpty()) {
      HitProfile profile = judgement.profile.plus(usual.get());
      if (profile.asksForNow()) {
        doubtAll(Doubt.NOW);
      } else {
        accuse(profile);
      }
    }
    // Some hits of any bug have the value of a stopped node.
    if (judgement.exhibits.isEmpty()) {
      doubt(Doubt.STOP_FLAG, ofDoubtfulStops);
    } else {
      judgement.countIfAny(Judgement.NOT_JUDGED, HitGroup.hitsIn(ofDoubtfulStops));
    }
  }

  private void accuse(HitProfile profile) {
    Map<TraceCause, List<HitGroup>> named =
        open.stream()
            .filter(group -> profile.names(group.sort.cause()))
            .collect(
                Collectors.groupingBy(
                    group -> group.sort.cause(),
                    () -> new EnumMap<>(TraceCause.class),
                    Collectors.toList()));
    Map<TraceCause, List<HitGroup>> byCause = new LinkedHashMap<>();
    named.entrySet().stream()
        .sorted(Comparator.comparingLong(each -> -HitGroup.hitsIn(each.getValue())))
        .forEach(each -> byCause.put(each.getKey(), each.getValue()));
    List<HitGroup> rest =
        open.stream()
            .filter(group -> group.sort.fits().stream().noneMatch(named::containsKey))
            .toList();
    if (2 * HitGroup.hitsIn(rest) > HitGroup.hitsIn(open)) {
      byCause.put(TraceCause.UNBACKED_HIT, rest);
    }
    if (keyIsWrong) {
      byCause.keySet().removeAll(Set.of(TraceCause.OTHER_NODES_ENTRY, TraceCause.UNBACKED_HIT));
    }
    judgement.countIfAny(Judgement.UNBACKED, HitGroup.hitsIn(open));
    for (Exhibit exhibit : exhibits.apply(gaveUp).of(byCause, judged)) {
      long likeChance =
          HitGroup.hitsIn(
              requireNonNull(byCause.get(exhibit.cause())).stream()
                  .filter(group -> group.sort.chance() != null)
                  .toList());
      boolean isMostlySo =
          2 * likeChance > HitGroup.hitsIn(requireNonNull(byCause.get(exhibit.cause())));
      judgement.exhibits.add(
          isMostlySo
              ? exhibit.and(
                  Sentence.of(
                      Text.format(
                          "For %,d of them, a position whose key shares 16 bits or more had returned that value. That is too many for chance.",
                          likeChance)))
              : exhibit);
    }
  }

  private void doubt(Doubt doubt, List<HitGroup> groups) {
    if (!groups.isEmpty()) {
      Exhibit example =
          exhibits.apply(gaveUp).of(Map.of(TraceCause.UNBACKED_HIT, groups), judged).get(0);
      judgement.countIfAny(Judgement.NOT_JUDGED, HitGroup.hitsIn(groups));
      judgement.doubt(doubt, HitGroup.hitsIn(groups), example);
    }
  }

  private void excuse(List<HitGroup> groups, Leniency leniency, String count) {
    judgement.allow(leniency, HitGroup.hitsIn(groups));
    judgement.countIfAny(count, HitGroup.hitsIn(groups));
  }

  private long hitsWhere(Predicate<UnbackedHit.Sort> test) {
    return HitGroup.hitsIn(open.stream().filter(group -> test.test(group.sort)).toList());
  }

  private List<HitGroup> takeOut(Predicate<HitGroup> test) {
    List<HitGroup> taken = open.stream().filter(test).toList();
    open.removeIf(test);
    return taken;
  }
}
