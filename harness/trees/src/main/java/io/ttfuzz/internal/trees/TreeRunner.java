package io.ttfuzz.internal.trees;

import io.ttfuzz.internal.campaign.CaseSeeds;
import io.ttfuzz.internal.campaign.Runner;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.judge.Fitting;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fuzzing loop for games. Searches that get the same cases share a {@link Lane}. */
final class TreeRunner implements Runner {
  /**
   * One case in so many is also searched by plain alpha-beta. A prime, so that every shard has
   * some.
   */
  private static final int SAMPLING = 251;

  private record Cases(Family family, @Nullable Traits fittedTo) {}

  private final CaseSeeds seeds;
  private final Lane[] lanes;
  private final List<Lane.Seat> seats = new ArrayList<>();

  /**
   * A seed of g1 keeps the findings that it had, and with --calls 1 every case is a single call.
   */
  private final boolean picksSingleCalls;

  TreeRunner(TreeArena arena, CaseSeeds seeds) {
    this.seeds = seeds;
    picksSingleCalls = arena.asked().version() > 1 && arena.asked().calls() != 1;
    boolean remote = arena.searches().stream().anyMatch(TreeSubject::isRemote);
    List<Player> players = arena.open();
    List<Family> families = arena.families(players);
    Map<Cases, Lane> byCases = new LinkedHashMap<>();
    for (int subject = 0; subject < players.size(); subject++) {
      Player player = players.get(subject);
      Family family = families.get(subject);
      // Family g2 heeds every feature that is older than it.
      boolean fits =
          family.version() > 1
              ? !player.traits().has(Feature.WIDE_WINDOW)
              : !Fitting.changesPlainCases(player.traits());
      Lane lane =
          byCases.computeIfAbsent(
              new Cases(family, fits ? null : player.traits()),
              cases -> new Lane(seeds, family, cases.fittedTo(), remote));
      seats.add(lane.seat(subject, player, arena.searches().get(subject).promise()));
    }
    lanes = byCases.values().toArray(Lane[]::new);
  }

  @Override
  public void run(long ordinal, long to, Listener listener) {
    for (Lane lane : lanes) {
      FlatCase source = lane.caseAt(ordinal, to);
      List<Lane.Seat> ofLane = lane.seats();
      for (int place = 0; place < ofLane.size(); place++) {
        Lane.Seat seat = ofLane.get(place);
        Failure failure = seat.judge().judge(seat.player(), source);
        if (failure != null) {
          boolean alone =
              picksSingleCalls && source.stepCount() == 1 && !(failure instanceof Failure.NoAnswer);
          listener.failed(seat.subject(), failure, alone, seat.player().died());
        }
      }
      if (seeds.index(ordinal) % SAMPLING == 0) {
        long visits = Yardstick.visits(source);
        ofLane.forEach(seat -> seat.judge().compareVisits(visits));
      }
    }
  }

  @Override
  public List<Tally> takeTallies() {
    return seats.stream().map(seat -> seat.judge().takeTally()).toList();
  }

  @Override
  public void close() {
    seats.forEach(seat -> seat.player().close());
  }
}
