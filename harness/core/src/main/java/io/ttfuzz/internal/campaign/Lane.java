package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Generator;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.run.Fitting;
import io.ttfuzz.internal.run.Judge;
import io.ttfuzz.internal.run.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The searches of a worker that get the same cases, with one generator and one oracle for them. */
final class Lane {
  /** How many cases a search in another process is sent ahead. */
  private static final int PIPELINE = 64;

  /** A search, by its place in the plan. */
  record Seat(int subject, Player player, Judge judge) {}

  private final Plan plan;
  private final long seed;
  private final Generator generator;
  private final @Nullable Traits fittedTo;
  private final Oracle oracle = new Oracle();
  private final List<Seat> seats = new ArrayList<>();
  private final FlatCase[] batch;
  private long batchFrom;
  private long batchTo;

  /**
   * Starts a lane without searches.
   *
   * @param fittedTo what the family's cases still have to be fitted to, if anything
   */
  Lane(Plan plan, Family family, @Nullable Traits fittedTo) {
    this.plan = plan;
    this.fittedTo = fittedTo;
    seed = plan.seed().longValue();
    generator = family.generator();
    boolean remote = plan.subjects().stream().anyMatch(Subject::isRemote);
    batch = Stream.generate(FlatCase::new).limit(remote ? PIPELINE : 1).toArray(FlatCase[]::new);
  }

  Seat seat(int subject, Player player) {
    Seat seat =
        new Seat(subject, player, new Judge(oracle, plan.subjects().get(subject).promise()));
    seats.add(seat);
    return seat;
  }

  List<Seat> seats() {
    return seats;
  }

  /** Returns a case, with the oracle loaded for it. Those up to {@code to} may be sent ahead. */
  FlatCase caseAt(long ordinal, long to) {
    if (batch.length == 1) {
      return generate(ordinal, batch[0]);
    } else if (ordinal < batchFrom || ordinal >= batchTo) {
      batchFrom = ordinal;
      batchTo = Math.min(to, ordinal + batch.length);
      for (long ahead = batchFrom; ahead < batchTo; ahead++) {
        FlatCase source = generate(ahead, batch[(int) (ahead - batchFrom)]);
        seats.forEach(seat -> seat.player().expect(source, seat.judge().injects()));
      }
    }
    FlatCase source = batch[(int) (ordinal - batchFrom)];
    oracle.load(source.game());
    return source;
  }

  private FlatCase generate(long ordinal, FlatCase target) {
    generator.generate(Token.seedOfCase(seed, plan.shard().index(ordinal)), target, oracle);
    if (fittedTo != null) {
      Fitting fitting = new Fitting(target.toCase(), fittedTo);
      oracle.load(
          target.load(Objects.requireNonNullElseGet(fitting.compact(), fitting::numbered)).game());
    }
    return target;
  }
}
