package io.ttfuzz.internal.trace.hits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The unbacked hits of one sort: their number, and the plainest few. */
public final class HitGroup {
  static final int MOST_EXAMPLES = 8;
  static final Comparator<UnbackedHit> PLAINEST_FIRST =
      Comparator.comparingInt(each -> each.hit().ply() + each.earlier().size());

  public final UnbackedHit.Sort sort;
  public final Set<ChanceHits.Accident> accidents = new HashSet<>();
  final List<UnbackedHit> examples = new ArrayList<>();
  private long count;

  HitGroup(UnbackedHit.Sort sort) {
    this.sort = sort;
  }

  public static long hitsIn(Collection<HitGroup> groups) {
    return groups.stream().mapToLong(group -> group.count).sum();
  }

  void add(UnbackedHit hit) {
    count++;
    examples.add(hit);
    examples.sort(PLAINEST_FIRST);
    examples.subList(Math.min(MOST_EXAMPLES, examples.size()), examples.size()).clear();
  }
}
