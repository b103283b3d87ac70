package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.hits.Leaves;
import io.ttfuzz.internal.trace.judgement.HitProfile;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.Scenes;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.StoreLog;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the checks of stores, entries and lookups tell each other: the search leads to a store, that
 * to an entry, and that to a hit.
 */
public final class Links {
  /** The verdicts on a store. Higher ones are the ids of suspects. */
  public static final int UNJUDGED = 0;

  public static final int BACKED = 1;
  public static final int BELIEVED = 2;

  /** It stands for an entry that no store line has put there. */
  public static final int NEVER_STORED = 3;

  private static final int FIRST_SUSPECT = 4;

  /** A file with fewer lines of a kind was cut from a longer one, or typed. */
  private static final int LEAST_LINES_OF_A_RUN = 10;

  /** A slip in printing spoils at least one line in so many. */
  private static final int LINES_PER_SLIP = 10;

  /**
   * An entry that a node has found for itself.
   *
   * @param store the row of the store that it is from, or none
   * @param suspect who is to blame if it is wrong
   */
  public record Found(TableLine entry, int store, @Nullable Suspect suspect) {
    /** Returns it as evidence. A table counts its mates from the node. */
    public Result asResult(Node node) {
      return new Result(
          node.number, 0, entry.depth(), entry.depth(), entry.value(), entry.bounds());
    }
  }

  /** What the lines say of a hit that no search backs. */
  public enum Account {
    NONE,
    BACKED,
    BLAMED
  }

  private record Name(TraceCause cause, String part, @Nullable Enum<?> slip) {}

  public final StoreLog log;

  /** Which of the lines the search prints. */
  public boolean hasStores;

  public boolean hasEntries;
  public boolean hasMoves;
  public boolean hasNows;

  /**
   * The numbers of the first lines of each kind, by which an excerpt shows that its search prints
   * those.
   */
  public int firstStore;

  public int firstEntry;

  /** Whether a hit has moved an unadjusted mate by the ply of its store. */
  public boolean keepsPlies;

  /** Whether an entry has had a mate adjusted that its store had not. */
  public boolean adjustsLate;

  private final boolean mayBeExcerpt;
  private final PerLevel<List<Found>> found = new PerLevel<>(ArrayList::new);
  private final PerLevel<Moves> moves = new PerLevel<>(Moves::new);
  private final Map<Name, Suspect> byName = new HashMap<>();
  private final List<Suspect> suspects = new ArrayList<>();

  /** The positions that each suspect's stores are of. A trace without entries shows no more. */
  private final Map<Suspect, BitSet> spoiled = new LinkedHashMap<>();

  private @Nullable Suspect ofLookup;
  private long forks;

  public Links(PerfectTable table, boolean mayBeExcerpt) {
    log = new StoreLog(table);
    this.mayBeExcerpt = mayBeExcerpt;
  }

  public List<Found> entriesOf(Node node) {
    return found.of(node);
  }

  public Moves movesOf(Node node) {
    return moves.of(node);
  }

  public void entered(Node node) {
    found.of(node).clear();
    moves.of(node).clear();
  }

  /** Takes a node that every check has seen. */
  public void left(Node node, Identity position) {
    forks += node.children > 1 ? 1 : 0;
    if (node.outer != null) {
      moves.of(node.outer).add(node, node.outer, position, moves.of(node));
    }
  }

  public List<Result> entriesAsResults(Node node) {
    return entriesOf(node).stream().map(each -> each.asResult(node)).toList();
  }

  /** Returns a scene of a node that has its entries, with the stores that those are from. */
  public Scenes.Scene scene(Node node, Set<Integer> children, Stream<Integer> otherLines) {
    List<Found> entries = entriesOf(node);
    return new Scenes.Scene(
        node.number,
        children,
        Stream.concat(entries.stream().map(each -> each.entry().number()), otherLines)
            .collect(Collectors.toSet()),
        entries.stream()
            .filter(each -> each.store() != StoreLog.NONE)
            .map(each -> log.number(each.store()))
            .toList());
  }

  public Suspect suspect(TraceCause cause, String part, @Nullable Enum<?> slip) {
    return byName.computeIfAbsent(
        new Name(cause, part, slip),
        name -> {
          suspects.add(new Suspect(cause, part, slip, FIRST_SUSPECT + suspects.size()));
          return suspects.get(suspects.size() - 1);
        });
  }

  /** Returns the suspects of a phase, in a list of the caller's own. */
  public List<Suspect> suspectsOf(Phase phase) {
    return suspects.stream()
        .filter(suspect -> suspect.cause.phase == phase)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Notes that a store, which a hit on some position may meet, is a suspect's. */
  public void blame(int store, int position, Suspect suspect) {
    log.judge(store, position, suspect.id);
    if (position != PerfectTable.NONE) {
      spoiled.computeIfAbsent(suspect, any -> new BitSet()).set(position);
    }
  }

  public @Nullable Suspect suspectOf(int store) {
    return log.verdict(store) < FIRST_SUSPECT
        ? null
        : suspects.get(log.verdict(store) - FIRST_SUSPECT);
  }

  /** Notes whether the lookup is to blame for the hit at hand. */
  public void blameLookup(@Nullable Suspect suspect) {
    ofLookup = suspect;
  }

  /** Follows a hit that no search backs to its first broken link, and counts it there. */
  public Account account(Node node, Hit hit, ValueScale scale) {
    List<Found> entries =
        entriesOf(node).stream().filter(each -> each.entry().bounds() != 0).toList();
    Optional<Suspect> blamed =
        Stream.concat(
                Stream.ofNullable(ofLookup),
                entries.isEmpty()
                    ? spoiled.entrySet().stream()
                        .filter(each -> each.getValue().get(hit.position()))
                        .map(Map.Entry::getKey)
                    : entries.stream().flatMap(each -> Stream.ofNullable(each.suspect())))
            .findFirst();
    if (blamed.isPresent()) {
      blamed.get().addHit(hit, scale);
      return Account.BLAMED;
    }
    List<Integer> stores =
        entries.stream()
            .filter(each -> !scale.isIdle(each.entry().bounds(), each.entry().value()))
            .map(Found::store)
            .toList();
    if (stores.isEmpty() || stores.contains(StoreLog.NONE)) {
      return Account.NONE;
    }
    // The key may be wrong, so only the position says whose store it was.
    return stores.stream()
            .allMatch(
                store ->
                    log.verdict(store) == BELIEVED
                        || (log.verdict(store) == BACKED && log.position(store) == hit.position()))
        ? Account.BACKED
        : Account.NONE;
  }

  /**
   * Tells whether the trace is known by now to have all nodes, so that one without children is a
   * leaf.
   */
  public boolean showsLeaves() {
    return !mayBeExcerpt || forks >= Leaves.LEAST_FORKS;
  }

  /** Tells whether a trace with so many lines of a kind is too short to show a habit. */
  public boolean isExcerpt(long lines) {
    return mayBeExcerpt && lines < LEAST_LINES_OF_A_RUN;
  }

  /**
   * Tells whether some flaws look like a slip in printing: they are common among so many lines, and
   * yet every hit is backed.
   */
  public boolean lookLikeSlips(List<Suspect> some, long lines) {
    return !isExcerpt(lines)
        && Suspect.hitsOf(some) == 0
        && LINES_PER_SLIP * Suspect.flawsOf(some) >= lines;
  }

  /**
   * Tells whether some flaws are so few that a search which never says {@code now} may have changed
   * its depth or window.
   */
  public boolean mayLackNow(List<Suspect> some, long lines) {
    return !hasNows && HitProfile.HITS_PER_LACK_OF_NOW * Suspect.flawsOf(some) < lines;
  }

  /** Forgets the stores, as the table has. */
  public void clear() {
    log.clear();
    spoiled.clear();
  }

  /** Forgets the suspects too, once they are judged. */
  public void reset() {
    clear();
    byName.clear();
    suspects.clear();
    keepsPlies = false;
    adjustsLate = false;
  }
}
