package io.ttfuzz.internal.owngame.explore;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.search.OwnGame;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LooseBoundsTest {
  /**
   * Each word is a position and then its children, and the game starts at R. Black moves at the
   * small letters. A digit is a leaf of that value for White.
   */
  record Tree(String words) implements OwnGame<Character, Character> {
    @Override
    public Character start() {
      return 'R';
    }

    @Override
    public List<Character> moves(Character position) {
      return Stream.of(words.split(" "))
          .filter(word -> word.charAt(0) == position)
          .flatMap(word -> word.chars().skip(1).mapToObj(child -> (char) child))
          .toList();
    }

    @Override
    public Character play(Character position, Character move) {
      return move;
    }

    @Override
    public boolean whiteToMove(Character position) {
      return !Character.isLowerCase(position);
    }

    @Override
    public double evaluate(Character position) {
      return Character.isDigit(position) ? position - '0' : 0;
    }

    @Override
    public String show(Character position) {
      return position.toString();
    }

    @Override
    public Result search(Character position, int depth) {
      throw new AssertionError("a rehearsal needs no search");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Rab a13 b5,     a1 , in reverse the 3 cuts off before the 1 is seen",
    "Rab a5 b13,        , the cutoff is by the value itself",
    "Rab a5 bCD C3 D1, b2, as listed the 3 cuts off",
    "R5C Cb bDE D3 E1, b2 C3, the loose bound comes up through an extra turn"
  })
  void aBoundIsLooseWhereACutoffHidesTheValue(String words, String loose, String why) {
    try (Rules rules = new Rules(() -> Wire.to(new Tree(words)))) {
      PositionGraph graph = new PositionGraph(rules);
      Region region = Region.below(graph, List.of(graph.start()), 100).orElseThrow();
      Set<String> found =
          new LooseBounds(new RegionReferee(region, graph.convention())::plainValue)
              .within(new CallPlanner.Planned(region.top(), region.height(region.top()))).stream()
                  .map(call -> call.position().view.text() + call.depth())
                  .collect(Collectors.toSet());
      assertThat(found).as(why).isEqualTo(loose == null ? Set.of() : Set.of(loose.split(" ")));
    }
  }
}
