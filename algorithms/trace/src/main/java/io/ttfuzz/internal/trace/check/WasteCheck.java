package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.entries.OpenLines;
import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts two kinds of waste that the lines of the table make plain. Neither changes a value. */
public final class WasteCheck implements Check {
  /** The name of a count, and of an example that is a place. */
  public static final String EXACT_AS_BOUND = "exactResultsStoredAsBounds";

  /** An edge of the window, with the names of its counts of entries that are deep enough. */
  public enum Edge {
    ALPHA("Alpha"),
    BETA("Beta");

    private final String word;

    Edge(String word) {
      this.word = word;
    }

    public String on() {
      return "entriesOn" + word;
    }

    public String usedOn() {
      return "entriesUsedOn" + word;
    }

    public String past() {
      return "entriesPast" + word;
    }

    public String usedPast() {
      return "entriesUsedPast" + word;
    }
  }

  private final OpenLines lines;
  private final PerLevel<List<TableLine>> stores = new PerLevel<>(ArrayList::new);

  /** How many exact results each place has stored as bounds. */
  private final Map<String, Long> asBounds = new TreeMap<>();

  private final Set<String> placesOfExact = new HashSet<>();

  /** For each edge, how many entries past it there were and were used, and the same on it. */
  private final long[][] entries = new long[2][4];

  WasteCheck(Checker.Context context) {
    lines = context.lines();
  }

  @Override
  public void entered(Node node, Identity position) {
    stores.of(node).clear();
  }

  @Override
  public void stored(TableLine store, @Nullable Node node) {
    if (node != null && store.bounds() != 0) {
      stores.of(node).add(store);
    }
  }

  @Override
  public void left(Node node, Identity position) {
    if (node.mark != Node.Mark.WHOLE) {
      return;
    }
    // Many a quiescence search stores only bounds on purpose.
    if (node.ownDepth > 0
        && node.children > 0
        && node.value > node.alpha
        && node.value < node.beta) {
      countExact(stores.of(node).stream().filter(store -> store.value() == node.value).toList());
    }
    for (OpenLines.Found found : lines.entriesOf(node)) {
      countEntry(found.entry(), node);
    }
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    asBounds.keySet().removeAll(placesOfExact);
    asBounds.forEach((place, count) -> judgement.countIfAny(EXACT_AS_BOUND, count));
    asBounds.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(most -> judgement.examples.put(EXACT_AS_BOUND, Text.printable(most.getKey())));
    for (Edge edge : Edge.values()) {
      long[] counts = entries[edge.ordinal()];
      judgement.countIfAny(edge.past(), counts[0]);
      judgement.countIfAny(edge.usedPast(), counts[1]);
      judgement.countIfAny(edge.on(), counts[2]);
      judgement.countIfAny(edge.usedOn(), counts[3]);
    }
    asBounds.clear();
    Stream.of(entries).forEach(counts -> Arrays.fill(counts, 0));
  }

  private void countExact(List<TableLine> ofResult) {
    int bounds =
        ofResult.stream().mapToInt(TableLine::bounds).reduce(0, (one, other) -> one | other);
    if (bounds == Hit.BOTH) {
      ofResult.forEach(store -> placesOfExact.add(store.place()));
    } else if (bounds != 0) {
      asBounds.merge(ofResult.get(ofResult.size() - 1).place(), 1L, Long::sum);
    }
  }

  private void countEntry(TableLine entry, Node node) {
    double beyond =
        entry.bounds() == Result.LOWER
            ? entry.value() - node.beta
            : entry.bounds() == Result.UPPER ? node.alpha - entry.value() : -1;
    if (beyond >= 0 && entry.depth() >= node.depth && node.parent() != null) {
      long[] counts = entries[(entry.bounds() == Result.LOWER ? Edge.BETA : Edge.ALPHA).ordinal()];
      counts[beyond == 0 ? 2 : 0]++;
      counts[beyond == 0 ? 3 : 1] += node.hasHit() ? 1 : 0;
    }
  }
}
