package io.ttfuzz.internal.benchmarks;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Generator;
import io.ttfuzz.internal.judge.Judge;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.text.Text;
import java.util.Arrays;

/** Prints how many cases and how long each planted fault takes to fail, with its table hidden. */
public final class FirstFailure {
  private static final int SEEDS = 101;

  /** A seed that has not failed by then counts as never failing. */
  private static final long MOST_CASES = 50_000;

  private FirstFailure() {}

  public static void main(String[] arguments) {
    System.out.println("| Fault | Cases | ms |\n|---|--:|--:|");
    for (BuiltIn fault : Catalogue.all()) {
      if (fault.promise() == Promise.NONE) {
        System.out.println("| `" + fault.name() + "` | " + medians(fault) + " |");
      }
    }
  }

  private static String medians(BuiltIn fault) {
    Player player = fault.with(Feature.OWN_TABLE).newPlayer();
    Family family = Family.DEFAULT.suiting(player.traits().features(), Family.SMALL_EVALS);
    long[] cases = new long[SEEDS];
    long[] nanos = new long[SEEDS];
    Hunt hunt = new Hunt(player, family);
    for (int seed = 0; seed < SEEDS; seed++) {
      long start = System.nanoTime();
      cases[seed] = hunt.casesToFailure(seed);
      nanos[seed] = System.nanoTime() - start;
    }
    Arrays.sort(cases);
    Arrays.sort(nanos);
    return cases[SEEDS / 2] > MOST_CASES
        ? "never | "
        : Text.format("%,d | %.2f", cases[SEEDS / 2], nanos[SEEDS / 2] / 1e6);
  }

  private static final class Hunt {
    private final Player player;
    private final Generator generator;
    private final Oracle oracle = new Oracle();
    private final Judge judge = new Judge(oracle, Promise.WITNESS);
    private final FlatCase source = new FlatCase();

    Hunt(Player player, Family family) {
      this.player = player;
      generator = family.generator();
      // The time of the compiler belongs to no fault.
      for (long index = 0; index < MOST_CASES; index++) {
        fails(-1, index);
      }
    }

    long casesToFailure(long seed) {
      long index = 0;
      while (index < MOST_CASES && !fails(seed, index)) {
        index++;
      }
      return index + 1;
    }

    private boolean fails(long seed, long index) {
      generator.generate(SplitMix64.seedOfCase(seed, index), source, oracle);
      return judge.judge(player, source) != null;
    }
  }
}
