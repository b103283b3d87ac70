package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The flaws that may be one bug: their number, the plainest few, and the hits that rest on them.
 */
public final class Suspect {
  static final int MOST_EXAMPLES = 6;

  private record Example(int size, Flaw flaw) {}

  public final TraceCause cause;

  /** Where the store was called, or the field that the table changed. May be empty. */
  public final String part;

  /** The {@link Doubt} or the leniency that may explain it, which only the whole trace can tell. */
  public final @Nullable Enum<?> slip;

  /** Its verdict in the log of stores. */
  final int id;

  private final List<Example> examples = new ArrayList<>();
  private long flaws;
  private int lastNode;
  private long hits;
  private Flaw.@Nullable Row firstHit;

  Suspect(TraceCause cause, String part, @Nullable Enum<?> slip, int id) {
    this.cause = cause;
    this.part = part;
    this.slip = slip;
    this.id = id;
  }

  public static long flawsOf(Collection<Suspect> suspects) {
    return suspects.stream().mapToLong(suspect -> suspect.flaws).sum();
  }

  public static long hitsOf(Collection<Suspect> suspects) {
    return suspects.stream().mapToLong(suspect -> suspect.hits).sum();
  }

  /** Counts a flaw of a node, and keeps it if it is among the smallest. */
  public void add(Node node, int size, Supplier<Flaw> flaw) {
    flaws++;
    lastNode = Math.max(lastNode, node.number);
    if (examples.size() < MOST_EXAMPLES || size < examples.get(MOST_EXAMPLES - 1).size()) {
      examples.add(new Example(size, flaw.get()));
      examples.sort(Comparator.comparingInt(Example::size));
      examples.subList(Math.min(MOST_EXAMPLES, examples.size()), examples.size()).clear();
    }
  }

  /** Counts a hit that no search backs, and that follows from one of the flaws. */
  public void addHit(Hit hit, ValueScale scale) {
    if (hits++ == 0) {
      firstHit =
          new Flaw.Row(
              "A hit that rests on such a line",
              hit.node(),
              Text.format(
                  "at ply %d with depth %d left, the table answered %s",
                  hit.ply(), hit.depth(), scale.words(hit.value(), hit.needs(), hit.ply())),
              Double.NaN,
              0,
              false,
              false);
    }
  }

  public long flaws() {
    return flaws;
  }

  public long hits() {
    return hits;
  }

  public List<Flaw> examples() {
    return examples.stream().map(Example::flaw).toList();
  }

  int lastNode() {
    return lastNode;
  }

  Optional<Flaw.Row> firstHit() {
    return Optional.ofNullable(firstHit);
  }
}
