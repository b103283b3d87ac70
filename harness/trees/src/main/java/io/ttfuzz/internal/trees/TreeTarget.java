package io.ttfuzz.internal.trees;

import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.play.Player;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Generated games, and the searches that play them.
 *
 * @param asked the family as the user chose it, before it is made to suit each search
 */
public record TreeTarget(List<TreeSubject> searches, Family asked) implements Target {
  @Override
  public List<Subject> subjects() {
    return searches.stream().map(TreeSubject::subject).toList();
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    return new TreeRunner(this, seeds);
  }

  @Override
  public TreeTester tester(int search) {
    return searches.get(search).tester();
  }

  /** Starts all searches, or none. */
  List<Player> open() {
    List<Player> players = new ArrayList<>();
    try {
      searches.forEach(search -> players.add(search.source().open()));
      families(players);
      return players;
    } catch (RuntimeException e) {
      players.forEach(Player::close);
      throw e;
    }
  }

  /**
   * Returns each search's family. In g1 all share one, so a search that needs small evals decides.
   */
  List<Family> families(List<Player> players) {
    int[] evals =
        IntStream.range(0, players.size())
            .map(each -> searches.get(each).generatedEvals(players.get(each).traits()))
            .toArray();
    boolean anyEngine = searches.stream().anyMatch(TreeSubject::isEngine);
    int shared =
        Math.min(
            Arrays.stream(evals).min().orElseThrow(),
            anyEngine ? Family.SMALL_EVALS : Family.WIDE_EVALS);
    return IntStream.range(0, players.size())
        .mapToObj(
            each ->
                asked.suiting(
                    players.get(each).traits().features(),
                    asked.version() == 1 ? shared : evals[each]))
        .toList();
  }
}
