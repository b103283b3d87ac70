package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Generator;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.Fitting;
import io.ttfuzz.internal.judge.Judge;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The searches of a worker that get the same cases, with one generator and one oracle for them. */
final class SearchGroup {
  /** How many cases a search in another process is sent ahead, half of them at a time. */
  private static final int MOST_AHEAD = 256;

  /** Keeps the memory of the cases ahead in bounds when they are large. */
  private static final int MOST_NODES_AHEAD = 200_000;

  /** A search, by its place in the target. */
  record Member(int subject, Player player, Judge judge) {}

  private final CaseSeeds seeds;
  private final Family family;
  private final Generator generator;
  private final @Nullable Traits fittedTo;
  private final Oracle oracle = new Oracle();
  private final List<Member> members = new ArrayList<>();
  private final FlatCase[] batch;

  /** The ordinal after the last case that was sent ahead. */
  private long sentTo;

  /**
   * Starts a group without searches.
   *
   * @param fittedTo what the family's cases still have to be fitted to, if anything
   */
  SearchGroup(CaseSeeds seeds, Family family, @Nullable Traits fittedTo, boolean remote) {
    this.seeds = seeds;
    this.fittedTo = fittedTo;
    this.family = family;
    generator = family.generator();
    int ahead =
        Math.max(2, Math.min(MOST_AHEAD, MOST_NODES_AHEAD / (1 + family.nodes() + family.calls())));
    batch = Stream.generate(FlatCase::new).limit(remote ? ahead : 1).toArray(FlatCase[]::new);
  }

  Member member(int subject, Player player, Promise promise) {
    Member member = new Member(subject, player, new Judge(oracle, promise));
    members.add(member);
    return member;
  }

  Token token(long ordinal) {
    return new Token(family, seeds.seed(ordinal));
  }

  List<Member> members() {
    return members;
  }

  /**
   * Returns a case, with the oracle loaded for it. Ordinals must rise. Those up to {@code to} may
   * be sent ahead.
   */
  FlatCase caseAt(long ordinal, long to) {
    if (batch.length == 1) {
      return generate(ordinal, batch[0]);
    }
    // The next half goes out while the search is still busy with this one, so neither side waits.
    sentTo = Math.max(sentTo, ordinal);
    long until =
        sentTo - ordinal <= batch.length / 2 ? Math.min(to, ordinal + batch.length) : sentTo;
    for (; sentTo < until; sentTo++) {
      FlatCase ahead = generate(sentTo, batch[(int) (sentTo % batch.length)]);
      members.forEach(member -> member.player().expect(ahead, member.judge().injects()));
    }
    FlatCase source = batch[(int) (ordinal % batch.length)];
    oracle.load(source.game());
    return source;
  }

  private FlatCase generate(long ordinal, FlatCase target) {
    generator.generate(seeds.seed(ordinal), target, oracle);
    if (fittedTo != null) {
      oracle.load(target.load(new Fitting(target.toCase(), fittedTo).playable()).game());
    }
    return target;
  }
}
