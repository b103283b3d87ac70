package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.StoreLog;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the suspects, and follows a hit back through its entry to its store. */
public final class Links {
  /** The verdicts on a store. It has 0 until then, and higher ones are the ids of suspects. */
  public static final int BACKED = 1;

  public static final int BELIEVED = 2;
  private static final int FIRST_SUSPECT = 3;

  /** What the lines say of a hit that no search backs. */
  public enum Account {
    NONE,
    BACKED,
    BLAMED
  }

  private record Name(TraceCause cause, String part, @Nullable Enum<?> slip) {}

  public final StoreLog log;

  private final Map<Name, Suspect> byName = new HashMap<>();
  private final List<Suspect> suspects = new ArrayList<>();

  /** The positions that each suspect's stores are of. A trace without entries shows no more. */
  private final Map<Suspect, BitSet> spoiled = new LinkedHashMap<>();

  private @Nullable Suspect ofLookup;

  public Links(PerfectTable table) {
    log = new StoreLog(table);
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
  public Account account(Hit hit, List<OpenLines.Found> found, ValueScale scale) {
    List<OpenLines.Found> entries =
        found.stream().filter(each -> each.entry().bounds() != 0).toList();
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
            .map(OpenLines.Found::store)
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
  }
}
