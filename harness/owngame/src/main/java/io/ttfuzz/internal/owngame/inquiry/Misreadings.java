package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.Position;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.referee.Referee;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.BadUndoException;
import io.ttfuzz.internal.owngame.rules.Convention;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

  /** Which convention fits. */
  public enum Kind {
    BOTH_VIEWS("whites-view"),
    EVALS_VIEW("whites-view"),
    RESULTS_VIEW("whites-view"),
    WINS("wins-scored-otherwise");

    private final String cause;

    Kind(String cause) {
      this.cause = cause;
    }

    public String cause() {
      return cause;
    }
  }

  /** A convention under which all of so many calls are right, of which so many are else wrong. */
  public record Misreading(Kind kind, Convention fitting, int wrong, int calls) {}

  private record Trial(Region region, List<Ruling> rulings) {}

  private final Adapter adapter;
  private @Nullable List<Misreading> fitting;

  Misreadings(Adapter adapter) {
    this.adapter = adapter;
  }

  /** Returns the misreading without which some calls would all be right, if there is one. */
  Optional<Misreading> behind(Region region, List<Ruling> rulings) {
    if (fitting == null) {
      fitting = survey();
    }
    return fitting.stream()
        .filter(each -> wrong(new Trial(region, rulings), each.fitting()) == 0)
        .findFirst();
  }

  private List<Misreading> survey() {
    List<Trial> trials = new ArrayList<>();
    Fuzzer fuzzer = new Fuzzer(adapter);
    try {
      for (int seed = 0; seed < REGIONS; seed++) {
        fuzzer
            .runner(new PlayToken(REGION_SIZE, 0, (long) seed * PlayToken.CASES_PER_REGION))
            .map(Misreadings::trial)
            .ifPresent(trials::add);
      }
    } catch (BadUndoException anotherFinding) {
      return List.of();
    }
    Convention said = adapter.rules().abilities().convention();
    int wrong = trials.stream().mapToInt(trial -> wrong(trial, said)).sum();
    int calls = trials.stream().mapToInt(trial -> trial.rulings().size()).sum();
    List<Misreading> found =
        Stream.of(Kind.values())
            .map(kind -> new Misreading(kind, hypothesis(kind, said, trials), wrong, calls))
            .filter(
                each ->
                    wrong >= LEAST_WRONG
                        && trials.stream().allMatch(trial -> wrong(trial, each.fitting()) == 0))
            .toList();
    // Where several fit, nothing shows which is true.
    return found.size() == 1 ? found : List.of();
  }

  private static Convention hypothesis(Kind kind, Convention said, List<Trial> trials) {
    boolean flipsEvals = kind == Kind.BOTH_VIEWS || kind == Kind.EVALS_VIEW;
    boolean flipsResults = kind == Kind.BOTH_VIEWS || kind == Kind.RESULTS_VIEW;
    return new Convention(
        said.evalsAreWhites() != flipsEvals,
        said.resultsAreWhites() != flipsResults,
        kind == Kind.WINS ? Math.min(said.leastWin(), leastWin(trials)) : said.leastWin());
  }

  /** Returns the least value that was seen above all evals of games that go on. */
  private static double leastWin(List<Trial> trials) {
    List<Position> positions =
        trials.stream().flatMap(trial -> trial.region().positions().stream()).toList();
    double largestEval =
        positions.stream()
            .filter(position -> !position.isOver())
            .mapToDouble(position -> Math.abs(position.choices().eval()))
            .max()
            .orElse(0);
    DoubleSummaryStatistics wins =
        positions.stream()
            .mapToDouble(position -> Math.abs(position.choices().eval()))
            .filter(size -> size > largestEval)
            .summaryStatistics();
    // Where a game is won by a margin, taking all wins for one would excuse any wrong margin.
    if (wins.getMin() != wins.getMax()) {
      return Double.POSITIVE_INFINITY;
    }
    return trials.stream()
        .flatMap(trial -> trial.rulings().stream())
        .mapToDouble(
            ruling -> ruling.answer() instanceof Answer.Found found ? Math.abs(found.value()) : 0)
        .filter(size -> size > largestEval)
        .reduce(wins.getMin(), Math::min);
  }

  private static Trial trial(RegionRunner runner) {
    List<Position> going =
        runner.referee().region().positions().stream()
            .filter(position -> !position.isOver())
            .toList();
    List<Ruling> rulings = new ArrayList<>();
    boolean answers = true;
    for (int place = 0;
        place < going.size() && answers;
        place += 1 + going.size() / POSITIONS_PER_REGION) {
      for (int depth = 1; depth <= DEEPEST && answers; depth++) {
        rulings.addAll(
            runner.play(
                List.of(RegionRunner.Placed.of(new CallPlanner.Planned(going.get(place), depth)))));
        answers = runner.rules().isRunning();
      }
    }
    return new Trial(runner.referee().region(), rulings);
  }

  private static int wrong(Trial trial, Convention convention) {
    Referee referee = new Referee(trial.region(), convention);
    return (int)
        trial.rulings().stream()
            .filter(
                ruling ->
                    referee.rule(ruling.call(), ruling.position(), ruling.answer()).flaw() != null)
            .count();
  }
}
