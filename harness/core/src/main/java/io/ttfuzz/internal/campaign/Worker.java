package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.generate.Generator;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.run.Judge;
import io.ttfuzz.internal.run.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The fuzzing loop. A worker shares nothing with the others, and reuses all that it has. */
public final class Worker implements AutoCloseable {
  /** How many cases a search in another process is sent ahead. */
  private static final int PIPELINE = 64;

  /**
   * One case in so many is also searched by plain alpha-beta. A prime, so that every shard has
   * some.
   */
  private static final int SAMPLING = 251;

  private final Plan plan;
  private final long seed;
  private final Generator generator;
  private final Oracle oracle = new Oracle();

  private final Player[] players;
  private final Judge[] judges;
  private final boolean remote;
  private final FlatCase[] batch;
  private long batchFrom;
  private long batchTo;

  public Worker(Plan plan) {
    this.plan = plan;
    seed = plan.seed().longValue();
    generator = new Generator(plan.family());
    judges =
        plan.subjects().stream()
            .map(subject -> new Judge(oracle, subject.promise()))
            .toArray(Judge[]::new);
    players = plan.subjects().stream().map(Subject::open).toArray(Player[]::new);
    remote = plan.subjects().stream().anyMatch(Subject::isRemote);
    batch = Stream.generate(FlatCase::new).limit(remote ? PIPELINE : 1).toArray(FlatCase[]::new);
  }

  /**
   * Runs cases by ordinal. The block ends early after a failure that should be dealt with at once;
   * the next call must then go on from there to the same end.
   */
  public Block run(long from, long to, BooleanSupplier stopped) {
    long start = System.nanoTime();
    Selection selection = new Selection(plan.subjects());
    List<Lead> leads = new ArrayList<>();
    long ordinal = from;
    long lastCaseStart = start;
    boolean urgent = false;
    while (ordinal < to && !urgent && !stopped.getAsBoolean()) {
      lastCaseStart = remote ? System.nanoTime() : start;
      urgent = runCase(caseAt(ordinal, to), plan.shard().index(ordinal), selection, leads);
      ordinal++;
    }
    long end = System.nanoTime();
    long lost = urgent && Arrays.stream(players).anyMatch(Player::died) ? end - lastCaseStart : 0;
    return new Block(
        from,
        ordinal,
        Arrays.stream(judges).map(Judge::takeTally).toList(),
        leads,
        end - start,
        lost);
  }

  /**
   * Returns a worker whose buffers lie together in the calling thread's own memory. A garbage
   * collection interleaves those of all workers, which then fight over cache lines. Child processes
   * are kept.
   */
  Worker renewed() {
    return remote ? this : new Worker(plan);
  }

  @Override
  public void close() {
    Arrays.stream(players).forEach(Player::close);
  }

  private boolean runCase(FlatCase source, long index, Selection selection, List<Lead> leads) {
    boolean urgent = false;
    for (int subject = 0; subject < players.length; subject++) {
      Failure failure = judges[subject].judge(players[subject], source);
      if (failure != null) {
        Signature signature = failure.signature();
        if (selection.picks(index, subject, signature)) {
          leads.add(new Lead(index, subject, failure));
        }
        urgent |=
            players[subject].died()
                || (plan.failFast()
                    && !signature.isExpectedUnder(plan.subjects().get(subject).promise()));
      }
    }
    if (index % SAMPLING == 0) {
      long visits = Yardstick.visits(source);
      Arrays.stream(judges).forEach(judge -> judge.compareVisits(visits));
    }
    return urgent;
  }

  /** Returns a case, with the oracle loaded for it. */
  private FlatCase caseAt(long ordinal, long to) {
    if (!remote) {
      return generate(ordinal, batch[0]);
    } else if (ordinal < batchFrom || ordinal >= batchTo) {
      batchFrom = ordinal;
      batchTo = Math.min(to, ordinal + batch.length);
      for (long ahead = batchFrom; ahead < batchTo; ahead++) {
        FlatCase source = generate(ahead, batch[(int) (ahead - batchFrom)]);
        for (int subject = 0; subject < players.length; subject++) {
          players[subject].expect(source, judges[subject].injects());
        }
      }
    }
    FlatCase source = batch[(int) (ordinal - batchFrom)];
    oracle.load(source.game());
    return source;
  }

  private FlatCase generate(long ordinal, FlatCase target) {
    generator.generate(Token.seedOfCase(seed, plan.shard().index(ordinal)), target, oracle);
    return target;
  }
}
