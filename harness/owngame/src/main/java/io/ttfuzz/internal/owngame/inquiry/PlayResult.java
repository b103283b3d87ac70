package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of a case that is given move by move. A line that cannot be judged spoils no other.
 *
 * @param referee null unless some call was made
 */
public record PlayResult(
    Play play,
    @Nullable RegionReferee referee,
    List<CallStep> calls,
    List<KeyStep> audited,
    List<PlayFailure> failures) {
  /** How many positions below two with one key are looked at. */
  static final int BUDGET = 5000;

  /** A call, with its ruling if it was made, and the reason if it is not judged. */
  public record CallStep(Play.Call call, @Nullable PlayRuling ruling, @Nullable String unjudged) {
    static CallStep of(PlayRuling ruling) {
      return new CallStep(ruling.call(), ruling, ruling.excuse());
    }
  }

  /** An audited line, with its position if it is legal, and the reason if it is not judged. */
  public record KeyStep(Moves moves, @Nullable Visit seen, @Nullable String unjudged) {}

  public static PlayResult of(Adapter adapter, Play play) {
    return of(adapter, play, BUDGET);
  }

  static PlayResult of(Adapter adapter, Play play, int budget) {
    List<PlayFailure> failures = new ArrayList<>();
    try {
      RegionCache.Located located = adapter.regions().locate(play.calls());
      RegionRunner runner = located.runner();
      List<CallStep> calls =
          steps(play, located, runner == null ? List.of() : runner.play(located.calls()));
      PlayFailure.OfSearch.worstOf(calls).ifPresent(failures::add);
      List<KeyStep> audited = audit(adapter, play.audited(), budget, failures);
      return new PlayResult(
          play, runner == null ? null : runner.referee(), calls, audited, failures);
    } catch (BadUndoException e) {
      return new PlayResult(
          play,
          null,
          play.calls().stream()
              .map(call -> new CallStep(call, null, "an undo changed the position"))
              .toList(),
          play.audited().stream().map(line -> new KeyStep(line, null, null)).toList(),
          List.of(PlayFailure.OfKey.of(e)));
    }
  }

  /** Shows a failure by what was seen of it, without asking the search again. */
  static PlayResult recalling(RegionCache.Located located, PlayFailure failure) {
    RegionRunner runner = located.runner();
    List<PlayRuling> rulings = new ArrayList<>();
    if (failure instanceof PlayFailure.OfSearch ofSearch) {
      for (int call = 0;
          runner != null
              && located.calls().size() == ofSearch.answers().size()
              && call < located.calls().size();
          call++) {
        RegionRunner.Placed placed = located.calls().get(call);
        rulings.add(
            runner.referee().rule(placed.call(), placed.position(), ofSearch.answers().get(call)));
      }
      // The region has been explored anew, and its positions reached by other lines than at first.
      if (rulings.isEmpty() || rulings.get(rulings.size() - 1).flaw() == null) {
        throw new UnreliableRulesException(
            "the rest of the game "
                + failure.play().calls().get(failure.play().calls().size() - 1).moves().where()
                + " was another when it was explored again, so the search cannot be judged; "
                + PositionGraph.NO_HISTORY);
      }
    }
    return new PlayResult(
        failure.play(),
        runner == null ? null : runner.referee(),
        steps(failure.play(), located, rulings),
        List.of(),
        List.of(failure));
  }

  /** Returns those of the calls that were made. */
  public List<PlayRuling> rulings() {
    return calls.stream().flatMap(step -> Stream.ofNullable(step.ruling())).toList();
  }

  /** Returns the number in the case, from 1, of the call that has one of the rulings. */
  public int numberOf(int ruling) {
    return 1
        + IntStream.range(0, calls.size())
            .filter(call -> calls.get(call).ruling() != null)
            .toArray()[ruling];
  }

  /** Returns how many positions can follow its calls, or else how many lie along its lines. */
  public CaseSize size() {
    List<PlayRuling> rulings = rulings();
    if (rulings.isEmpty()) {
      return new CaseSize(
          play.audited().stream().mapToInt(moves -> moves.count() + 1).sum(),
          play.steps(),
          0,
          play.size());
    }
    int positions = Region.reachable(rulings.stream().map(PlayRuling::position).toList()).size();
    return new CaseSize(
        positions,
        play.steps(),
        0,
        Text.count(positions, "position") + ", " + Text.count(rulings.size(), "call"));
  }

  private static List<CallStep> steps(
      Play play, RegionCache.Located located, List<PlayRuling> rulings) {
    Iterator<PlayRuling> made = rulings.iterator();
    List<CallStep> steps = new ArrayList<>();
    for (Play.Call call : play.calls()) {
      String whyNot =
          located
              .whyNot()
              .getOrDefault(call.moves(), made.hasNext() ? null : "an earlier call had no answer");
      steps.add(whyNot == null ? CallStep.of(made.next()) : new CallStep(call, null, whyNot));
    }
    return steps;
  }

  private static List<KeyStep> audit(
      Adapter adapter, List<Moves> lines, int budget, List<PlayFailure> failures) {
    Rules rules = adapter.rules();
    Abilities abilities = rules.abilities();
    if (lines.isEmpty() || !abilities.isAudited()) {
      return lines.stream()
          .map(line -> new KeyStep(line, null, "the adapter has no key and no undo"))
          .toList();
    }
    PositionGraph graph = new PositionGraph(rules);
    List<KeyStep> steps = new ArrayList<>();
    for (Moves line : lines) {
      String illegal = rules.whyIllegal(line);
      steps.add(new KeyStep(line, illegal == null ? rules.visit(line, true) : null, illegal));
      if (illegal == null) {
        graph.at(line);
      }
      rules.visit(Moves.NONE, false);
    }
    List<Collision> collisions = Collision.among(graph, budget);
    List<PlayFailure.OfKey> found =
        Stream.concat(
                PlayFailure.OfKey.ofStrayKey(graph).stream(),
                collisions.stream()
                    .filter(each -> adapter.chance().against(each).isPresent())
                    .limit(1)
                    .map(PlayFailure.OfKey::of))
            .toList();
    failures.addAll(found);
    boolean isAlone = steps.stream().filter(step -> step.seen() != null).count() == 1;
    String whyNot =
        found.isEmpty() && !collisions.isEmpty()
            ? "two of its positions share a short key, which can be chance"
            : isAlone && !abilities.hasFreshKey() && !abilities.undoes()
                ? "one position has no other to be compared with"
                : null;
    return steps.stream()
        .map(step -> step.seen() == null ? step : new KeyStep(step.moves(), step.seen(), whyNot))
        .toList();
  }
}
