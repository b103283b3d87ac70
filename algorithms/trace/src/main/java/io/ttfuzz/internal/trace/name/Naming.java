package io.ttfuzz.internal.trace.name;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.trace.rule.Cause;
import io.ttfuzz.internal.trace.rule.Checker;
import io.ttfuzz.internal.trace.rule.Hit;
import io.ttfuzz.internal.trace.rule.Notation;
import io.ttfuzz.internal.trace.rule.Observations;
import io.ttfuzz.internal.trace.rule.Result;
import io.ttfuzz.internal.trace.rule.Unbacked;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes what the checker has seen to causes that are right or silent. */
public final class Naming {
  private static final int LEAST_TO_DOUBT_CHANCE = 10;
  private static final int HITS_PER_CHANCE = 1000;
  private static final int EXAMPLES_TRIED = 8;
  private static final int STOPS_TESTED = 200;
  private static final long BYTES_FOR_AN_EXCERPT = 64 << 20;

  /** What can be learnt of a search beyond one trace. */
  public interface Beyond {
    /** A file has only itself. There a node has given up if it says so by having no value. */
    Beyond NOTHING = new Beyond() {};

    default Shares shares() {
      return Shares.NONE;
    }

    /** Returns those nodes of some stopped results that have really given up. */
    default Set<Integer> gaveUp(List<Result> stopped) {
      return stopped.stream()
          .filter(result -> Double.isNaN(result.value()))
          .map(Result::node)
          .collect(Collectors.toSet());
    }
  }

  private final Observations seen;
  private final Notation notation;
  private final Recording recording;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private Set<Integer> gaveUp = Set.of();

  private Naming(Observations seen, Notation notation, Recording recording) {
    this.seen = seen;
    this.notation = notation;
    this.recording = recording;
  }

  /** Judges a trace whose nodes have the same numbers in a recording. */
  public static Judgement of(
      Observations seen, boolean sawNow, Notation notation, Recording recording, Beyond beyond) {
    Naming naming = new Naming(seen, notation, recording);
    List<Exhibit> exhibits = naming.exhibits(sawNow, beyond);
    naming.counts.putAll(seen.use());
    return new Judgement(
        exhibits,
        naming.counts,
        seen.missed(),
        !Double.isNaN(seen.mate()),
        seen.totals().keyed > 0);
  }

  /** Returns the hits that only a bug or a mistake in the wrapping explains. */
  public static List<Unbacked> suspects(Observations seen) {
    List<Unbacked> byChance =
        seen.unbacked().stream().filter(each -> each.origin() == Unbacked.Origin.CHANCE).toList();
    // One entry is met again and again, so only different positions count as many.
    boolean areTooMany =
        byChance.stream().map(Unbacked::position).distinct().count() >= LEAST_TO_DOUBT_CHANCE
            && (long) HITS_PER_CHANCE * byChance.size()
                > seen.totals().backed + seen.unbacked().size();
    return seen.unbacked().stream()
        .filter(
            each ->
                each.origin() == Unbacked.Origin.UNKNOWN
                    || (areTooMany && each.origin() == Unbacked.Origin.CHANCE))
        .toList();
  }

  private List<Exhibit> exhibits(boolean sawNow, Beyond beyond) {
    Observations.Totals totals = seen.totals();
    KeyNaming keys =
        new KeyNaming(
            seen,
            notation,
            Excerpt.of(recording, KeyNaming.nodes(seen.keys()).collect(Collectors.toSet())));
    Optional<Doubt> ofKeys = keys.doubt();
    Optional<Doubt> ofAll =
        ofKeys.or(() -> Optional.of(Doubt.WARM_TABLE).filter(any -> seen.startsWarm()));
    List<Exhibit> exhibits = new ArrayList<>(ofKeys.isPresent() ? List.of() : keys.exhibits());
    List<Unbacked> hits = suspects(seen);
    long byChance =
        seen.unbacked().stream()
                .filter(each -> exhibits.isEmpty() || each.origin() != Unbacked.Origin.SHARED_KEY)
                .count()
            - hits.size();
    counts.put(Judgement.NODES, totals.nodes);
    counts.put(Judgement.BACKED, totals.backed);
    counts.put(Judgement.BY_CHANCE, byChance);
    countIfAny(Judgement.NOT_JUDGED, totals.inSpoiledNodes + totals.pastMemory);
    countIfAny(Judgement.PAST_MEMORY, totals.pastMemory);
    countIfAny(Judgement.LIKE_MATES, totals.likeMates);
    if (ofAll.isPresent()) {
      counts.put(ofAll.get().count, Math.max(1, totals.unbacked));
      return exhibits;
    }
    List<Unbacked> sure = withoutDoubtfulStops(hits, beyond);
    Shares shares =
        Shares.of(sure, totals.backed + seen.unbacked().size(), sawNow)
            .plus(sure.isEmpty() ? Shares.NONE : beyond.shares());
    boolean lacksNow = !sure.isEmpty() && shares.asksForNow();
    countIfAny(Doubt.NOW.count, lacksNow ? sure.size() : 0);
    countIfAny(
        Judgement.UNBACKED,
        lacksNow ? 0 : totals.unbacked - byChance - (hits.size() - sure.size()));
    if (!lacksNow) {
      exhibits.addAll(ofHits(sure, shares, !exhibits.isEmpty()));
    }
    // Some hits of any bug have the value of a stopped node.
    countIfAny(Doubt.STOP_FLAG.count, exhibits.isEmpty() ? hits.size() - sure.size() : 0);
    return exhibits;
  }

  private List<Unbacked> withoutDoubtfulStops(List<Unbacked> hits, Beyond beyond) {
    List<Result> stopped =
        hits.stream()
            .flatMap(each -> each.mayHaveFinished().stream())
            .distinct()
            .limit(STOPS_TESTED)
            .toList();
    gaveUp = stopped.isEmpty() ? Set.of() : beyond.gaveUp(stopped);
    return hits.stream()
        .filter(
            each ->
                each.mayHaveFinished().stream().allMatch(result -> gaveUp.contains(result.node())))
        .toList();
  }

  private List<Exhibit> ofHits(List<Unbacked> hits, Shares shares, boolean keyIsWrong) {
    Map<Cause, List<Unbacked>> byCause = new EnumMap<>(Cause.class);
    hits.stream()
        .filter(each -> shares.names(each.cause()))
        .forEach(each -> byCause.computeIfAbsent(each.cause(), any -> new ArrayList<>()).add(each));
    List<Unbacked> rest =
        hits.stream().filter(each -> each.fits().stream().noneMatch(byCause::containsKey)).toList();
    if (2 * rest.size() > hits.size()) {
      byCause.put(Cause.UNBACKED_HIT, rest);
    }
    if (keyIsWrong) {
      byCause.keySet().removeAll(Set.of(Cause.OTHER_NODES_ENTRY, Cause.UNBACKED_HIT));
    }
    Map<Cause, List<Unbacked>> examples = new EnumMap<>(Cause.class);
    byCause.forEach(
        (cause, all) ->
            examples.put(
                cause,
                all.stream()
                    .sorted(
                        Comparator.comparing((Unbacked each) -> each.cause() != cause)
                            .thenComparingInt(each -> each.hit().ply() + each.earlier().size()))
                    .limit(EXAMPLES_TRIED)
                    .toList()));
    Excerpt excerpt =
        Excerpt.of(
            recording,
            examples.values().stream()
                .flatMap(List::stream)
                .flatMap(each -> nodes(each).stream())
                .collect(Collectors.toSet()));
    List<Exhibit.OfHit> exhibits = new ArrayList<>();
    examples.forEach(
        (cause, some) -> {
          List<Exhibit.OfHit> all =
              some.stream()
                  .map(
                      each ->
                          exhibit(cause, each, excerpt, requireNonNull(byCause.get(cause)).size()))
                  .toList();
          exhibits.add(all.stream().filter(this::standsAlone).findFirst().orElse(all.get(0)));
        });
    exhibits.sort(
        Comparator.comparing((Exhibit.OfHit each) -> each.cause() == Cause.UNBACKED_HIT)
            .thenComparing(each -> -each.alike()));
    return List.copyOf(exhibits);
  }

  private Exhibit.OfHit exhibit(Cause cause, Unbacked unbacked, Excerpt excerpt, long alike) {
    Hit hit = unbacked.hit();
    List<Exhibit.Earlier> earlier =
        unbacked.earlier().stream()
            .map(result -> new Exhibit.Earlier(result, excerpt.place(result.node())))
            .toList();
    return new Exhibit.OfHit(
        cause,
        excerpt.text(seen.mate(), nodes(unbacked), hit.node(), gaveUp),
        hit,
        excerpt.place(hit.node()),
        earlier,
        seen.mate(),
        alike,
        seen.totals().backed + seen.totals().unbacked);
  }

  /** Tells whether an exhibit's own trace gives its cause. */
  private boolean standsAlone(Exhibit.OfHit exhibit) {
    Checker checker = Checker.forExcerpt(notation, BYTES_FOR_AN_EXCERPT);
    Recording.of(exhibit.trace()).playTo(checker);
    return suspects(checker.take()).stream()
        .anyMatch(
            each ->
                each.cause() == exhibit.cause()
                    && each.mayHaveFinished().stream()
                        .allMatch(result -> Double.isNaN(result.value())));
  }

  private static List<Integer> nodes(Unbacked unbacked) {
    return Stream.concat(
            Stream.of(unbacked.hit().node()), unbacked.earlier().stream().map(Result::node))
        .toList();
  }

  private void countIfAny(String name, long count) {
    if (count > 0) {
      counts.put(name, count);
    }
  }
}
