package io.ttfuzz.internal.cli;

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
import io.ttfuzz.internal.play.Machine;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.TableUse;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.name.Naming;
import io.ttfuzz.internal.trace.name.Recording;
import io.ttfuzz.internal.trace.rule.Checker;
import io.ttfuzz.internal.trace.rule.Notation;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Traces the built-in searches on generated games, where the oracle has shown which of them are
 * sound.
 */
class TraceAgainstOracleTest {
  private static final int CASES = 400;

  static Stream<String> sound() {
    return Catalogue.all().stream()
        .filter(search -> search.promise() == Promise.WITNESS && !isFault(search))
        .map(BuiltIn::name);
  }

  @ParameterizedTest
  @MethodSource("sound")
  void aSearchThatAlwaysHasAWitnessHasNoFinding(String name) {
    List<Judgement> all = judgements(Catalogue.named(name)).toList();
    assertThat(all).allMatch(each -> each.exhibits().isEmpty() && each.doubt().isEmpty());
    assertThat(all.stream().mapToLong(each -> each.count(Judgement.BACKED)).sum())
        .isGreaterThan(CASES);
  }

  /** Those that are missed spoil a move, a line or the search itself, and no cutoff. */
  @Test
  void theFaultsOfTheTableAreCaught() {
    assertThat(
            Catalogue.all().stream()
                .filter(
                    search ->
                        isFault(search)
                            && judgements(search).allMatch(each -> each.exhibits().isEmpty()))
                .map(BuiltIn::name))
        .containsExactly(
            "fault:no-re-search",
            "fault:fail-low-move",
            "fault:root-hit-no-move",
            "fault:stale-line");
  }

  private static boolean isFault(BuiltIn search) {
    return search.name().startsWith("fault:");
  }

  private static Stream<Judgement> judgements(BuiltIn search) {
    Generator generator =
        Family.DEFAULT.suiting(search.traits().features(), Family.SMALL_EVALS).generator();
    Traced traced = new Traced(search.factory().get());
    Machine machine = new Machine(traced, search.traits());
    Oracle oracle = new Oracle();
    FlatCase source = new FlatCase();
    // The first case only hands over the machine's counter of cutoffs.
    return LongStream.rangeClosed(0, CASES)
        .mapToObj(
            seed -> {
              generator.generate(seed, source, oracle);
              traced.text.setLength(0);
              traced
                  .text
                  .append(source.game().scoresMates() ? "ttf mate " + Mates.MATE : "")
                  .append("\nttf clear\n");
              machine.play(source, false, traced);
              Recording trace = Recording.of(seed == 0 ? "" : traced.text.toString());
              Checker checker = new Checker(Notation.PLAIN, 1 << 26);
              trace.playTo(checker);
              return Naming.of(checker.take(), true, Notation.PLAIN, trace, Naming.Beyond.NOTHING);
            });
  }

  private static final class Traced implements Algorithm, Observer {
    final StringBuilder text = new StringBuilder();
    private final Algorithm inner;
    private TableUse use = new TableUse();
    private int ply = -1;
    private int above = -1;
    private int visits;

    Traced(Algorithm inner) {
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
    public void stored(int node, long entry) {}

    @Override
    public void returned(int value, int move, int count) {}

    @Override
    public void misbehaved(MissingAnswer missing) {
      throw new AssertionError(missing);
    }
  }
}
