package io.ttfuzz.internal.trace.hits;

import io.ttfuzz.internal.trace.table.PerfectTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sorts every unbacked hit into a group. None is dropped, however many there are. */
public final class UnbackedHits {
  /** Looking for accidents reads the whole table, so it is done for many hits at once. */
  private static final int LEAST_AT_ONCE = 2000;

  private static final int ROWS_PER_WAITING_HIT = 256;

  /**
   * With so many hits that nothing can excuse, the trace cannot pass, and more accidents do not
   * matter.
   */
  private static final int HOPELESS = 20_000;

  private final PerfectTable table;
  private final ChanceHits chance;
  private final List<UnbackedHit> waiting = new ArrayList<>();
  private final Map<UnbackedHit.Sort, HitGroup> groups = new LinkedHashMap<>();
  private long unexcused;

  public UnbackedHits(PerfectTable table, ChanceHits chance) {
    this.table = table;
    this.chance = chance;
  }

  public void add(UnbackedHit hit) {
    waiting.add(hit);
    if (waiting.size() >= Math.max(LEAST_AT_ONCE, table.size() / ROWS_PER_WAITING_HIT)) {
      settle();
    }
  }

  /** Sorts those that wait. It must be called before the table forgets its results. */
  public void settle() {
    Map<UnbackedHit, ChanceHits.Accident> accidents =
        unexcused < HOPELESS ? chance.accidents(waiting) : Map.of();
    for (UnbackedHit hit : waiting) {
      ChanceHits.Accident accident = accidents.get(hit);
      UnbackedHit.Sort sort = accident == null ? hit.sort() : hit.sort().by(accident.leniency());
      HitGroup group = groups.computeIfAbsent(sort, HitGroup::new);
      group.add(hit);
      Stream.ofNullable(accident).forEach(group.accidents::add);
      unexcused += sort.chance() == null && sort.leaf() == null && sort.stopped().isEmpty() ? 1 : 0;
    }
    waiting.clear();
  }

  /** Returns the groups since it was last asked. */
  public List<HitGroup> take() {
    settle();
    List<HitGroup> taken = new ArrayList<>(groups.values());
    groups.clear();
    unexcused = 0;
    return taken;
  }
}
