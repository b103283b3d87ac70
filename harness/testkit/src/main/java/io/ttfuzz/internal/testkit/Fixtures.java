package io.ttfuzz.internal.testkit;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Generator;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.Judge;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Player;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Cases and findings for tests. */
public final class Fixtures {
  private Fixtures() {}

  public static Path file(String name) {
    try {
      return Path.of(Fixtures.class.getResource("/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Case generated(Family family, long seed, long index) {
    return new Token(family, SplitMix64.seedOfCase(seed, index)).toCase();
  }

  public static Stream<Case> cases(Family family, long seed, int count) {
    return LongStream.range(0, count).mapToObj(index -> generated(family, seed, index));
  }

  /** Returns the cases that a search gets by default. */
  public static Family familyOf(Player player) {
    return Family.DEFAULT.suiting(player.traits().features(), player.traits().generatedEvals());
  }

  /** Runs cases as a campaign does, and returns the counts. */
  public static Tally tally(Player player, Promise promise, Family family, int cases) {
    Oracle oracle = new Oracle();
    Judge judge = new Judge(oracle, promise);
    Generator generator = family.generator();
    FlatCase source = new FlatCase();
    for (int index = 0; index < cases; index++) {
      generator.generate(SplitMix64.seedOfCase(1, index), source, oracle);
      judge.judge(player, source);
    }
    return judge.takeTally();
  }
}
