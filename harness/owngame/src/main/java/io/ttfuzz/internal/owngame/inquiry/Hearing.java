package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.owngame.explore.Atlas;
import io.ttfuzz.internal.owngame.keys.Collision;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.referee.Umpire;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Sighting;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of a case that is given move by move.
 *
 * @param umpire null unless its calls were judged
 * @param seen its audited positions, if they could all be reached
 * @param callsUnjudged why its calls were not judged, or null
 * @param auditUnjudged the same for its audited positions
 */
public record Hearing(
    Play play,
    @Nullable Umpire umpire,
    List<Ruling> rulings,
    List<Sighting> seen,
    List<Fault> faults,
    @Nullable String callsUnjudged,
    @Nullable String auditUnjudged) {
  /** How many positions below two with one key are looked at. */
  static final int BUDGET = 5000;

  private record Audited(List<Sighting> seen, List<Fault> faults, @Nullable String whyNot) {}

  public static Hearing of(Adapter adapter, Play play) {
    return of(adapter, play, BUDGET);
  }

  static Hearing of(Adapter adapter, Play play, int budget) {
    try {
      Stagehand.Staged staged = adapter.stagehand().stage(play.calls());
      Stage stage = staged.stage();
      List<Ruling> rulings = stage == null ? List.of() : stage.play(staged.calls());
      Audited audited = audit(adapter, play.audited(), budget);
      return new Hearing(
          play,
          stage == null ? null : stage.umpire(),
          rulings,
          audited.seen(),
          Stream.concat(Fault.OfSearch.worstOf(rulings).stream(), audited.faults().stream())
              .toList(),
          staged.whyNot(),
          audited.whyNot());
    } catch (BadUndoException e) {
      String why = "an undo changed the position";
      return new Hearing(play, null, List.of(), List.of(), List.of(Fault.OfKey.of(e)), why, null);
    }
  }

  /** Shows a fault by what was seen of it, without asking the search again. */
  static Hearing recalling(Adapter adapter, Fault fault) {
    Stagehand.Staged staged = adapter.stagehand().stage(fault.play().calls());
    Stage stage = staged.stage();
    List<Ruling> rulings = new ArrayList<>();
    if (stage != null && fault instanceof Fault.OfSearch ofSearch) {
      for (Stage.Placed placed : staged.calls()) {
        rulings.add(
            stage
                .umpire()
                .rule(placed.call(), placed.spot(), ofSearch.answers().get(rulings.size())));
      }
    } else if (fault instanceof Fault.OfSearch) {
      throw new BadInputException(
          "a case that had a region now has none, since "
              + staged.whyNot()
              + "; so the rules differ "
              + Rules.NOT_REPEATABLE);
    }
    return new Hearing(
        fault.play(),
        stage == null ? null : stage.umpire(),
        rulings,
        List.of(),
        List.of(fault),
        null,
        null);
  }

  /** Returns the reason of each step that is not judged. */
  public List<String> unjudged() {
    return Stream.concat(
            play.calls().stream().flatMap(any -> Stream.ofNullable(callsUnjudged)),
            play.audited().stream().flatMap(any -> Stream.ofNullable(auditUnjudged)))
        .toList();
  }

  public Outcome outcome() {
    return Outcome.of(faults, play.steps(), unjudged());
  }

  private static Audited audit(Adapter adapter, List<Moves> lines, int budget) {
    Rules rules = adapter.rules();
    Abilities abilities = rules.abilities();
    if (lines.isEmpty() || !abilities.isAudited()) {
      return new Audited(
          List.of(), List.of(), lines.isEmpty() ? null : "the adapter has no key and no undo");
    }
    Atlas atlas = new Atlas(rules);
    List<Sighting> seen = new ArrayList<>();
    for (Moves line : lines) {
      String illegal = rules.whyIllegal(line);
      if (illegal != null) {
        return new Audited(List.of(), List.of(), illegal);
      }
      seen.add(rules.visit(line, true));
      atlas.at(line);
      rules.visit(Moves.NONE, false);
    }
    List<Fault> faults = new ArrayList<>(Fault.OfKey.ofStrayKey(atlas).stream().toList());
    List<Collision> collisions = Collision.among(atlas, budget);
    collisions.stream()
        .filter(each -> adapter.chance().against(each).isPresent())
        .findFirst()
        .map(Fault.OfKey::of)
        .ifPresent(faults::add);
    String whyNot = null;
    if (faults.isEmpty() && !collisions.isEmpty()) {
      whyNot = "two of its positions share a short key, which can be chance";
    } else if (lines.size() == 1 && !abilities.hasFreshKey() && !abilities.undoes()) {
      whyNot = "one position has no other to be compared with";
    }
    return new Audited(seen, faults, whyNot);
  }
}
