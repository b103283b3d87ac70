package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.referee.Referee;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of a case that is given move by move.
 *
 * @param referee null unless its calls were judged
 * @param seen its audited positions, if they could all be reached
 * @param callsUnjudged why its calls were not judged, or null
 * @param auditUnjudged the same for its audited positions
 */
public record PlayResult(
    Play play,
    @Nullable Referee referee,
    List<Ruling> rulings,
    List<Visit> seen,
    List<PlayFailure> failures,
    @Nullable String callsUnjudged,
    @Nullable String auditUnjudged) {
  /** How many positions below two with one key are looked at. */
  static final int BUDGET = 5000;

  private record Audited(List<Visit> seen, List<PlayFailure> failures, @Nullable String whyNot) {}

  public static PlayResult of(Adapter adapter, Play play) {
    return of(adapter, play, BUDGET);
  }

  static PlayResult of(Adapter adapter, Play play, int budget) {
    try {
      RegionCache.Located located = adapter.regions().locate(play.calls());
      RegionRunner runner = located.runner();
      List<Ruling> rulings = runner == null ? List.of() : runner.play(located.calls());
      Audited audited = audit(adapter, play.audited(), budget);
      return new PlayResult(
          play,
          runner == null ? null : runner.referee(),
          rulings,
          audited.seen(),
          Stream.concat(PlayFailure.OfSearch.worstOf(rulings).stream(), audited.failures().stream())
              .toList(),
          located.whyNot(),
          audited.whyNot());
    } catch (BadUndoException e) {
      String why = "an undo changed the position";
      return new PlayResult(
          play,
          null,
          List.of(),
          List.of(),
          List.of(PlayFailure.OfKey.of(e)),
          play.calls().isEmpty() ? null : why,
          null);
    }
  }

  /** Shows a failure by what was seen of it, without asking the search again. */
  public static PlayResult recalling(Adapter adapter, PlayFailure failure) {
    RegionCache.Located located = adapter.regions().locate(failure.play().calls());
    RegionRunner runner = located.runner();
    List<Ruling> rulings = new ArrayList<>();
    if (runner != null && failure instanceof PlayFailure.OfSearch ofSearch) {
      for (RegionRunner.Placed placed : located.calls()) {
        rulings.add(
            runner
                .referee()
                .rule(placed.call(), placed.position(), ofSearch.answers().get(rulings.size())));
      }
    } else if (failure instanceof PlayFailure.OfSearch) {
      throw new UnreliableRulesException(
          "a case that had a region now has none, since "
              + located.whyNot()
              + "; so the rules differ "
              + Rules.NOT_REPEATABLE);
    }
    return new PlayResult(
        failure.play(),
        runner == null ? null : runner.referee(),
        rulings,
        List.of(),
        List.of(failure),
        null,
        null);
  }

  /** Returns how many positions can follow its calls, or else how many lie along its lines. */
  public CaseSize size() {
    if (rulings.isEmpty()) {
      return new CaseSize(
          play.audited().stream().mapToInt(moves -> moves.count() + 1).sum(),
          play.steps(),
          0,
          play.size());
    }
    int positions = Region.reachable(rulings.stream().map(Ruling::position).toList()).size();
    return new CaseSize(
        positions,
        play.steps(),
        0,
        Text.count(positions, "position") + ", " + Text.count(rulings.size(), "call"));
  }

  private static Audited audit(Adapter adapter, List<Moves> lines, int budget) {
    Rules rules = adapter.rules();
    Abilities abilities = rules.abilities();
    if (lines.isEmpty() || !abilities.isAudited()) {
      return new Audited(
          List.of(), List.of(), lines.isEmpty() ? null : "the adapter has no key and no undo");
    }
    PositionGraph graph = new PositionGraph(rules);
    List<Visit> seen = new ArrayList<>();
    for (Moves line : lines) {
      String illegal = rules.whyIllegal(line);
      if (illegal != null) {
        return new Audited(List.of(), List.of(), illegal);
      }
      seen.add(rules.visit(line, true));
      graph.at(line);
      rules.visit(Moves.NONE, false);
    }
    List<PlayFailure> failures =
        new ArrayList<>(PlayFailure.OfKey.ofStrayKey(graph).stream().toList());
    List<Collision> collisions = Collision.among(graph, budget);
    collisions.stream()
        .filter(each -> adapter.chance().against(each).isPresent())
        .findFirst()
        .map(PlayFailure.OfKey::of)
        .ifPresent(failures::add);
    String whyNot = null;
    if (failures.isEmpty() && !collisions.isEmpty()) {
      whyNot = "two of its positions share a short key, which can be chance";
    } else if (lines.size() == 1 && !abilities.hasFreshKey() && !abilities.undoes()) {
      whyNot = "one position has no other to be compared with";
    }
    return new Audited(seen, failures, whyNot);
  }
}
