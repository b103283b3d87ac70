package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.run.Fitting;
import io.ttfuzz.internal.run.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The fuzzing loop. A worker shares nothing with the others, and reuses all that it has. */
public final class Worker implements AutoCloseable {

  /**
   * One case in so many is also searched by plain alpha-beta. A prime, so that every shard has
   * some.
   */
  private static final int SAMPLING = 251;

  private final Plan plan;
  private final Lane[] lanes;
  private final List<Lane.Seat> seats = new ArrayList<>();
  private final boolean remote;

  private record Cases(Family family, @Nullable Traits fittedTo) {}

  public Worker(Plan plan) {
    this.plan = plan;
    remote = plan.subjects().stream().anyMatch(Subject::isRemote);
    Map<Cases, Lane> byCases = new LinkedHashMap<>();
    for (int subject = 0; subject < plan.subjects().size(); subject++) {
      Player player = plan.subjects().get(subject).open();
      Family family = plan.families().get(subject);
      boolean fits = family.version() > 1 || !Fitting.changesPlainCases(player.traits());
      Lane lane =
          byCases.computeIfAbsent(
              new Cases(family, fits ? null : player.traits()),
              cases -> new Lane(plan, family, cases.fittedTo()));
      seats.add(lane.seat(subject, player));
    }
    lanes = byCases.values().toArray(Lane[]::new);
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
      for (Lane lane : lanes) {
        urgent |=
            runCase(
                lane.seats(),
                lane.caseAt(ordinal, to),
                plan.shard().index(ordinal),
                selection,
                leads);
      }
      ordinal++;
    }
    long end = System.nanoTime();
    long lost =
        urgent && seats.stream().anyMatch(seat -> seat.player().died()) ? end - lastCaseStart : 0;
    return new Block(
        from,
        ordinal,
        seats.stream().map(seat -> seat.judge().takeTally()).toList(),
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
    seats.forEach(seat -> seat.player().close());
  }

  private boolean runCase(
      List<Lane.Seat> ofLane, FlatCase source, long index, Selection selection, List<Lead> leads) {
    boolean urgent = false;
    for (int place = 0; place < ofLane.size(); place++) {
      Lane.Seat seat = ofLane.get(place);
      Failure failure = seat.judge().judge(seat.player(), source);
      if (failure != null) {
        int subject = seat.subject();
        Signature signature = failure.signature();
        // A seed of g1 keeps the findings that it had.
        boolean alone =
            source.stepCount() == 1
                && plan.families().get(subject).version() > 1
                && plan.families().get(subject).calls() != 1
                && !signature.kind().isMisbehaviour();
        if (selection.picks(index, subject, signature, alone)) {
          leads.add(new Lead(index, subject, failure, alone));
        }
        urgent |=
            seat.player().died()
                || (plan.failFast()
                    && !signature.isExpectedUnder(plan.subjects().get(subject).promise()));
      }
    }
    if (index % SAMPLING == 0) {
      long visits = Yardstick.visits(source);
      ofLane.forEach(seat -> seat.judge().compareVisits(visits));
    }
    return urgent;
  }
}
