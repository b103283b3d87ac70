package io.ttfuzz.internal.trees;

import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fuzzing loop for games. Searches that get the same cases share a {@link SearchGroup}. */
final class TreeRunner implements Runner {
  /**
   * One case in so many is also searched by plain alpha-beta. A prime, so that every shard has
   * some.
   */
  private static final int SAMPLING = 251;

  private record Cases(Family family, @Nullable Traits fittedTo) {}

  private final CaseSeeds seeds;
  private final SearchGroup[] groups;
  private final List<SearchGroup.Member> members = new ArrayList<>();

  /** With --calls 1 every case is a single call. */
  private final boolean picksSingleCalls;

  TreeRunner(TreeTarget target, CaseSeeds seeds) {
    this.seeds = seeds;
    picksSingleCalls = target.asked().calls() != 1;
    boolean remote = !target.subjects().stream().allMatch(Subject::builtIn);
    List<Player> players = target.open();
    List<Family> families = target.families(players);
    Map<Cases, SearchGroup> byCases = new LinkedHashMap<>();
    for (int subject = 0; subject < players.size(); subject++) {
      Player player = players.get(subject);
      Family family = families.get(subject);
      // Family g2 heeds every feature that is older than it.
      boolean fits = !player.traits().has(Feature.WIDE_WINDOW);
      SearchGroup group =
          byCases.computeIfAbsent(
              new Cases(family, fits ? null : player.traits()),
              cases -> new SearchGroup(seeds, family, cases.fittedTo(), remote));
      members.add(group.member(subject, player, target.subjects().get(subject).promise()));
    }
    groups = byCases.values().toArray(SearchGroup[]::new);
  }

  @Override
  public void run(long ordinal, long to, Results results) {
    for (SearchGroup group : groups) {
      FlatCase source = group.caseAt(ordinal, to);
      List<SearchGroup.Member> ofGroup = group.members();
      for (int place = 0; place < ofGroup.size(); place++) {
        SearchGroup.Member member = ofGroup.get(place);
        Violation violation = member.judge().judge(member.player(), source);
        if (violation != null) {
          boolean alone =
              picksSingleCalls
                  && source.stepCount() == 1
                  && !(violation instanceof Violation.NoAnswer);
          Token token = group.token(ordinal);
          results.failed(
              member.subject(),
              token,
              TreeFailure.of(violation, token, member.player().traits()),
              alone,
              member.player().died());
        }
      }
      if (seeds.index(ordinal) % SAMPLING == 0) {
        long visits = AlphaBetaVisits.visits(source);
        ofGroup.forEach(member -> member.judge().compareVisits(visits));
      }
    }
  }

  @Override
  public void endBlock(Results results) {
    members.forEach(member -> results.tally(member.subject()).add(member.judge().takeTally()));
  }

  @Override
  public void close() {
    members.forEach(member -> member.player().close());
  }
}
