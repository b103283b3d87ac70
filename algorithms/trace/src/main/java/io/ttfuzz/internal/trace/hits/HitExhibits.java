package io.ttfuzz.internal.trace.hits;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Excerpt;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Shows a group of unbacked hits by its plainest, beside the earlier searches of that position. */
public final class HitExhibits {
  private final TraceRecording recording;
  private final ValueScale scale;
  private final Set<Integer> gaveUp;
  private final Predicate<Exhibit> standsAlone;

  /**
   * Prepares to read the evidence.
   *
   * @param gaveUp the stopped nodes that are known to have given up
   * @param standsAlone tells whether an exhibit's own trace gives its cause
   */
  public HitExhibits(
      TraceRecording recording,
      ValueScale scale,
      Set<Integer> gaveUp,
      Predicate<Exhibit> standsAlone) {
    this.recording = recording;
    this.scale = scale;
    this.gaveUp = gaveUp;
    this.standsAlone = standsAlone;
  }

  /** Returns an exhibit for each cause, from one reading of the trace. */
  public List<Exhibit> of(Map<TraceCause, List<HitGroup>> byCause, long judged) {
    Map<TraceCause, List<UnbackedHit>> examples = new LinkedHashMap<>();
    byCause.forEach(
        (cause, groups) ->
            examples.put(
                cause,
                groups.stream()
                    .flatMap(group -> group.examples.stream())
                    .sorted(
                        Comparator.comparing((UnbackedHit each) -> each.sort().cause() != cause)
                            .thenComparing(HitGroup.PLAINEST_FIRST))
                    .limit(HitGroup.MOST_EXAMPLES)
                    .toList()));
    Excerpt excerpt =
        Excerpt.of(
            recording,
            examples.values().stream()
                .flatMap(List::stream)
                .flatMap(each -> each.nodes().stream())
                .collect(Collectors.toSet()));
    List<Exhibit> exhibits = new ArrayList<>();
    examples.forEach(
        (cause, some) -> {
          List<Exhibit> all = some.stream().map(each -> exhibit(cause, each, excerpt)).toList();
          Exhibit best = all.stream().filter(standsAlone).findFirst().orElse(all.get(0));
          long alike = HitGroup.hitsIn(requireNonNull(byCause.get(cause)));
          exhibits.add(
              alike == 1
                  ? best
                  : best.and(
                      Sentence.of(
                          Text.format(
                              "Of %,d hits that were judged, %,d are like this one.",
                              judged, alike))));
        });
    return exhibits;
  }

  private Exhibit exhibit(TraceCause cause, UnbackedHit unbacked, Excerpt excerpt) {
    Hit hit = unbacked.hit();
    NodePlace place = excerpt.place(hit.node());
    String answer = "the table answered " + scale.words(hit.value(), hit.needs(), hit.ply());
    String where = Text.format("at ply %d with depth %d left", hit.ply(), hit.depth());
    List<Exhibit.Claim> claims =
        new ArrayList<>(
            List.of(
                new Exhibit.Claim(
                    "The hit", place, where + ", " + answer, hit.value(), hit.needs(), true)));
    List<Sentence> facts =
        new ArrayList<>(
            List.of(
                Sentence.of(
                    "In ",
                    place,
                    Text.format(
                        ", %s and the window %s to %s, %s, which no earlier search of this position has shown.",
                        where, Text.number(hit.alpha()), Text.number(hit.beta()), answer))));
    for (Result result : unbacked.earlier()) {
      NodePlace earlier = excerpt.place(result.node());
      boolean isShallow = !hit.isDeepEnough(result);
      double valueHere = scale.seenFrom(result.value(), result.ply(), hit.ply());
      facts.add(Sentence.of("In ", earlier, ", " + shown(result) + "."));
      claims.add(
          new Exhibit.Claim(
              "Earlier",
              earlier,
              shown(result) + (isShallow ? "; that is too shallow" : ""),
              result.has(Result.STOPPED) ? Double.NaN : valueHere,
              result.flags(),
              result.isWhole() && !isShallow));
    }
    if (!unbacked.sort().wasSearched()) {
      facts.add(
          Sentence.of(
              "The position had never been searched"
                  + (place.key().isEmpty() ? "." : ". Its key is " + place.key() + ".")));
    }
    return new Exhibit(
        cause,
        excerpt.text(scale.mate(), unbacked.nodes(), hit.node(), gaveUp),
        List.of(place),
        claims,
        facts);
  }

  /** Says what an earlier search did, to follow its place. */
  private String shown(Result result) {
    String search =
        (result.has(Result.OF_ONE_MOVE)
                ? "the search of one move, worth depth " + result.depth() + ","
                : "a search of depth " + result.depth())
            + " at ply "
            + result.ply();
    if (result.has(Result.EDGE)) {
      return Text.format(
          "a search at ply %d had %s at an edge of its window",
          result.ply(), scale.words(result.value(), 0, result.ply()));
    } else if (result.has(Result.STOPPED)) {
      return search + " was stopped, and so showed nothing";
    }
    String claim = scale.words(result.value(), result.flags(), result.ply());
    return search
        + (result.has(Result.PARTIAL)
            ? " left a move out, and gave " + claim + " without it"
            : " showed " + claim);
  }
}
