package io.ttfuzz.internal.owngame.inquiry;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Convention;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries whether an adapter only means its numbers otherwise than it says. A hypothesis counts if it
 * makes every answer of some shallow calls right, each from an empty table, and many are wrong
 * without it.
 */
public final class Misreadings {
  private static final int REGIONS = 3;
  private static final int REGION_SIZE = 150;
  private static final int POSITIONS_PER_REGION = 24;
  private static final int DEEPEST = 3;
  private static final int LEAST_WRONG = 4;

  /** Keeps a win further from the evals than rounding reaches. */
  private static final double MARGIN = 1e-4;

  /** Which convention fits. */
  public enum Kind {
    BOTH_VIEWS("whites-view"),
    EVALS_VIEW("whites-view"),
    RESULTS_VIEW("whites-view"),
    WINS("wins-scored-otherwise"),
    /** Where there is one move, the value means nothing. */
    FORCED_MOVES("forced-move-not-searched");

    private final String cause;

    Kind(String cause) {
      this.cause = cause;
    }

    public String cause() {
      return cause;
    }

    /** Returns what an answer says if this is so. */
    Answer reading(PlayRuling ruling) {
      List<String> moves = ruling.position().moveNames();
      return this == FORCED_MOVES
              && moves.size() == 1
              && ruling.answer() instanceof Answer.Found found
          ? new Answer.Found(Double.NaN, Objects.requireNonNullElse(found.move(), moves.get(0)))
          : ruling.answer();
    }

    /** Returns what the adapter's numbers mean if this is so. */
    Convention reading(Convention said, double leastWin) {
      return new Convention(
          said.evalsAreWhites() != (this == BOTH_VIEWS || this == EVALS_VIEW),
          said.resultsAreWhites() != (this == BOTH_VIEWS || this == RESULTS_VIEW),
          this == WINS ? Math.min(said.leastWin(), leastWin) : said.leastWin());
    }
  }

  /** A convention under which all of so many calls are right, of which so many are else wrong. */
  public record Misreading(Kind kind, Convention fitting, int wrong, int calls) {}

  private final Adapter adapter;
  private @Nullable List<Misreading> fitting;

  Misreadings(Adapter adapter) {
    this.adapter = adapter;
  }

  /**
   * Returns the misreading without which some calls would all be right, if one is shown in time.
   */
  Optional<Misreading> behind(Region region, List<PlayRuling> rulings, Budget budget) {
    List<Misreading> known = fitting == null ? survey(budget) : fitting;
    // The next to ask may have the time that this one lacked, unless the search is too slow.
    fitting = budget.isOver() && !budget.isOutOfTime() ? fitting : known;
    return known.stream()
        .filter(each -> areRight(each.kind(), new RegionReferee(region, each.fitting()), rulings))
        .findFirst();
  }

  private List<Misreading> survey(Budget budget) {
    Convention said = adapter.rules().abilities().convention();
    List<RegionRunner> runners = runners();
    List<Region> regions = runners.stream().map(runner -> runner.referee().region()).toList();
    double aboveEvals = aboveEvals(regions);
    List<Kind> possible = new ArrayList<>(List.of(Kind.values()));
    List<PlayRuling> rulings = new ArrayList<>();
    for (RegionRunner runner : runners) {
      Map<Kind, RegionReferee> referees = new EnumMap<>(Kind.class);
      possible.forEach(
          kind ->
              referees.put(
                  kind,
                  new RegionReferee(runner.referee().region(), kind.reading(said, aboveEvals))));
      for (RegionRunner.Placed call : testCalls(runner.referee().region())) {
        if (possible.isEmpty() || !budget.allows(1)) {
          return List.of();
        }
        List<PlayRuling> answered = runner.play(List.of(call));
        possible.removeIf(kind -> !areRight(kind, requireNonNull(referees.get(kind)), answered));
        rulings.addAll(answered);
      }
    }
    int wrong = (int) rulings.stream().filter(ruling -> ruling.flaw() != null).count();
    // Where nearly all moves are forced, that would excuse any search.
    if (rulings.stream().filter(ruling -> ruling.position().moveNames().size() > 1).count()
        < rulings.size() / 4) {
      possible.remove(Kind.FORCED_MOVES);
    }
    // Where several fit, nothing shows which is true.
    return possible.size() == 1 && wrong >= LEAST_WRONG
        ? List.of(
            new Misreading(
                possible.get(0),
                possible.get(0).reading(said, leastWin(regions, rulings, aboveEvals)),
                wrong,
                rulings.size()))
        : List.of();
  }

  private List<RegionRunner> runners() {
    Fuzzer fuzzer = new Fuzzer(adapter, Promise.WITNESS);
    try {
      return IntStream.range(0, REGIONS)
          .mapToObj(number -> PlayToken.unscreened(REGION_SIZE, number))
          .flatMap(token -> fuzzer.runner(token).stream())
          .toList();
    } catch (BadUndoException anotherFinding) {
      return List.of();
    }
  }

  private static List<RegionRunner.Placed> testCalls(Region region) {
    List<GraphPosition> going =
        region.positions().stream().filter(position -> !position.isOver()).toList();
    List<RegionRunner.Placed> calls = new ArrayList<>();
    for (int place = 0; place < going.size(); place += 1 + going.size() / POSITIONS_PER_REGION) {
      for (int depth = 1; depth <= DEEPEST; depth++) {
        calls.add(RegionRunner.Placed.of(new CallPlanner.Planned(going.get(place), depth)));
      }
    }
    return calls;
  }

  /** Returns a number just above all evals of games that go on, if one eval is a win's. */
  private static double aboveEvals(List<Region> regions) {
    double largest = evals(regions, position -> !position.isOver()).max().orElse(0);
    // Where a game is won by a margin, taking all wins for one would excuse any wrong margin.
    return evals(regions, any -> true).filter(size -> size > largest).distinct().count() == 1
        ? largest + MARGIN * Math.max(1, largest)
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the least value that was seen for a win, which claims less than that number does. */
  private static double leastWin(
      List<Region> regions, List<PlayRuling> rulings, double aboveEvals) {
    DoubleStream results =
        rulings.stream()
            .mapToDouble(
                ruling ->
                    ruling.answer() instanceof Answer.Found found && found.hasValue()
                        ? Math.abs(found.value())
                        : 0);
    return DoubleStream.concat(evals(regions, any -> true), results)
        .filter(size -> size >= aboveEvals)
        .min()
        .orElse(aboveEvals);
  }

  private static DoubleStream evals(List<Region> regions, Predicate<GraphPosition> wanted) {
    return regions.stream()
        .flatMap(region -> region.positions().stream())
        .filter(wanted)
        .mapToDouble(position -> Math.abs(position.choices().eval()));
  }

  private static boolean areRight(Kind kind, RegionReferee referee, List<PlayRuling> rulings) {
    return rulings.stream()
        .allMatch(
            ruling ->
                ruling.excuse() != null
                    || referee.rule(ruling.call(), ruling.position(), kind.reading(ruling)).flaw()
                        == null);
  }
}
