package io.ttfuzz.internal.owngame.family;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the regions of tokens in one game. */
public final class Families {
  private static final int LONGEST_GAME = 1000;

  /** Random chess without rules for draws ends in about one game of four. */
  private static final int GAMES_TO_SEE_AN_END = 40;

  private static final int MOVES_QUOTED = 12;
  private static final int CASES_PER_AUDIT_IN_P1 = 64;

  private record FirstFamily(RegionReferee referee, CallPlanner planner, PlayToken token)
      implements RegionCases {
    @Override
    public List<CallPlanner.Planned> calls(int place) {
      return planner.plan(token.at(place).seed(), token.calls());
    }

    @Override
    public boolean isForTheKey(int place) {
      return place % CASES_PER_AUDIT_IN_P1 == 0;
    }
  }

  private final Rules rules;
  private boolean canEnd;

  public Families(Rules rules) {
    this.rules = rules;
  }

  /** Explores a token's region in a new graph, if one of a few games ends in one. */
  public Optional<RegionCases> find(PositionGraph graph, PlayToken token) {
    if (token.family() > 1) {
      SharpRegionFinder finder = new SharpRegionFinder(graph, token.at(0));
      Optional<RegionCases> found = finder.find();
      canEnd |= finder.sawAnEnd();
      return found;
    }
    RegionFinder finder = new RegionFinder();
    Optional<RegionReferee> found =
        finder
            .find(graph, token.at(0))
            .map(region -> new RegionReferee(region, graph.convention()));
    canEnd |= finder.sawAnEnd();
    return found.map(
        referee ->
            new FirstFamily(
                referee, new CallPlanner(referee.region(), referee::plainValue), token));
  }

  /** Refuses a game that never ends. This may start new graphs. */
  public void requireAnEnd() {
    List<String> played = new ArrayList<>();
    for (int seed = 0; seed < GAMES_TO_SEE_AN_END && !canEnd; seed++) {
      played.clear();
      List<GraphPosition> game =
          RegionFinder.game(
              new PositionGraph(rules), new SplitMix64(seed), LONGEST_GAME, 1, played);
      canEnd = game.get(game.size() - 1).isOver();
    }
    if (!canEnd) {
      throw new BadInputException(
          Text.format(
              "the game never ends: none of %d random games was over after %,d moves, such as %s ...; 'moves' must be empty when the game is over",
              GAMES_TO_SEE_AN_END, LONGEST_GAME, Moves.of(played).first(MOVES_QUOTED)));
    }
  }
}
