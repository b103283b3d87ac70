package io.ttfuzz.internal.trees;

import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  @Override
  public Optional<Target> builtIns() {
    List<TreeSubject> ours =
        searches.stream().filter(search -> search.subject().builtIn()).toList();
    return ours.isEmpty() ? Optional.empty() : Optional.of(new TreeTarget(ours, asked));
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

  /** Returns the family that suits each search. */
  List<Family> families(List<Player> players) {
    return IntStream.range(0, players.size())
        .mapToObj(
            each -> {
              Traits traits = players.get(each).traits();
              return asked.suiting(traits.features(), searches.get(each).generatedEvals(traits));
            })
        .toList();
  }
}
