package io.ttfuzz.internal.tracedrun;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Generator;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Machine;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.TableUse;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Traces the built-in searches on generated games, where the oracle has shown which of them are
 * sound.
 */
class TraceAgainstOracleTest {
  private static final int CASES = 100;

  /** These spoil a move, a line or the search itself, and no cutoff. */
  private static final Set<String> NOT_OF_THE_TABLE =
      Set.of(
          "fault:no-re-search",
          "fault:fail-low-move",
          "fault:root-hit-no-move",
          "fault:stale-line");

  @Property(tries = 3, seed = "1", shrinking = ShrinkingMode.OFF)
  void everySearchThatAlwaysHasAWitnessPasses(@ForAll long seed) {
    assertThat(
            Catalogue.all().stream()
                .filter(search -> search.promise() == Promise.WITNESS && !isFault(search)))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            search -> {
              List<TraceVerdict> all =
                  Stream.of(false, true)
                      .flatMap(withStores -> verdicts(search, seed, withStores).limit(CASES))
                      .toList();
              assertThat(all).as(search.name()).allMatch(verdict -> verdict.judgement().isClean());
              assertThat(
                      all.stream()
                          .mapToLong(verdict -> verdict.judgement().count(Judgement.BACKED))
                          .sum())
                  .isGreaterThan(CASES / 2);
            });
  }

  @Property(tries = 3, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyFaultOfTheTableFails(@ForAll long seed) {
    assertThat(
            Catalogue.all().stream()
                .filter(search -> isFault(search) && !NOT_OF_THE_TABLE.contains(search.name())))
        .hasSize(15)
        .allMatch(
            search ->
                verdicts(search, seed, false)
                    .limit(30L * CASES)
                    .anyMatch(verdict -> !verdict.failures().isEmpty()));
  }

  @Property(tries = 1, seed = "1", shrinking = ShrinkingMode.OFF)
  void aFaultIsBlamedOnAStoreOnlyIfItIsInOne(@ForAll long seed) {
    assertThat(
            Catalogue.all().stream()
                .filter(TraceAgainstOracleTest::isFault)
                .filter(
                    search ->
                        verdicts(search, seed, true)
                            .limit(5L * CASES)
                            .flatMap(verdict -> verdict.failures().stream())
                            .anyMatch(failure -> failure.culprit().phase().equals("store")))
                .map(BuiltIn::name))
        .containsExactly(
            "fault:no-flags",
            "fault:fail-low-exact",
            "fault:tie-exact",
            "fault:swapped-bounds",
            "fault:current-alpha",
            "fault:depth-bonus",
            "fault:stores-when-stopped",
            "fault:mate-unadjusted",
            "fault:mate-sign",
            "fault:mate-clamped",
            "fault:quiescence-depth-wraps",
            "fault:stopped-move-stored");
  }

  private static boolean isFault(BuiltIn search) {
    return search.name().startsWith("fault:");
  }

  private static Stream<TraceVerdict> verdicts(BuiltIn search, long firstSeed, boolean withStores) {
    Generator generator =
        Family.DEFAULT.suiting(search.traits().features(), Family.SMALL_EVALS).generator();
    Traced traced = new Traced(search.factory().get(), withStores);
    Machine machine = new Machine(traced, search.traits());
    Oracle oracle = new Oracle();
    FlatCase source = new FlatCase();
    // The first case only hands over the machine's counter of cutoffs.
    generator.generate(0, source, oracle);
    machine.play(source, false, traced);
    return LongStream.iterate(firstSeed, seed -> seed + 1)
        .mapToObj(
            seed -> {
              generator.generate(seed, source, oracle);
              traced.text.setLength(0);
              traced
                  .text
                  .append(source.game().scoresMates() ? "ttf mate " + Mates.MATE : "")
                  .append("\nttf clear\n");
              machine.play(source, false, traced);
              return RecordedEngine.of(lines -> traced.text.toString().lines().forEach(lines))
                  .judge();
            });
  }

  private static final class Traced implements Algorithm, Observer {
    final StringBuilder text = new StringBuilder();
    private final Algorithm inner;
    private final boolean withStores;
    private TableUse use = new TableUse();
    private int ply = -1;
    private int above = -1;
    private int visits;

    Traced(Algorithm inner, boolean withStores) {
      this.withStores = withStores;
      this.inner = inner;
    }

    @Override
    public int visit(Machine machine, int node, int alpha, int beta, int depth) {
      int outer = above;
      ply += node == outer ? 0 : 1;
      above = node;
      text.append(
          "ttf enter " + ply + " " + depth + " " + alpha + " " + beta + " - " + node + "\n");
      long cutoffs = use.cutoffs;
      int number = ++visits;
      int value = inner.visit(machine, node, alpha, beta, depth);
      text.append(number == visits && use.cutoffs > cutoffs ? "ttf hit " + value + "\n" : "");
      text.append("ttf leave " + (machine.stopped() ? "- stopped" : value) + "\n");
      ply -= node == outer ? 0 : 1;
      above = outer;
      return value;
    }

    @Override
    public int call(Machine machine, int node, int alpha, int beta, int depth) {
      return inner.call(machine, node, alpha, beta, depth);
    }

    @Override
    public void forget() {
      inner.forget();
    }

    @Override
    public void usedTable(TableUse counter) {
      use = counter;
    }

    @Override
    public void called(int step, Step.Call call) {}

    @Override
    public void stored(int node, long entry) {
      if (withStores) {
        text.append(
            "ttf store - - "
                + Entries.depth(entry)
                + " "
                + Text.label(Entries.flag(entry))
                + " "
                + Entries.value(entry)
                + " -\n");
      }
    }

    @Override
    public void returned(int value, int move, int count) {}

    @Override
    public void misbehaved(MissingAnswer missing) {
      throw new AssertionError(missing);
    }
  }
}
