package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.trace.entries.Charges;
import io.ttfuzz.internal.trace.entries.Links;
import io.ttfuzz.internal.trace.entries.OpenLines;
import io.ttfuzz.internal.trace.entries.Printing;
import io.ttfuzz.internal.trace.hits.Leaves;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.read.Verb;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Notation;
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.ResultKeeper;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a perfect table of a trace's searches, and feeds each check. */
public final class Checker implements TraceListener {
  /** What a check may go by. */
  public record Context(
      Notation notation,
      PerfectTable table,
      ValueScale scale,
      ResultKeeper results,
      Leaves leaves,
      OpenLines lines,
      Printing printing,
      Links links) {
    /** Returns the suspects of a phase, but for those that are now known to be leaves. */
    Charges charges(Phase phase, Judgement judgement, TraceRecording recording) {
      Charges charges = new Charges(links.suspectsOf(phase), judgement, recording, notation, scale);
      if (leaves.areShown()) {
        charges.excuseLeaves();
      }
      return charges;
    }
  }

  /** Every check. One that can explain the findings of another comes first. */
  public static final List<Function<Context, Check>> CHECKS =
      List.of(
          KeyCheck::new,
          MateCheck::new,
          StoreCheck::new,
          EntryCheck::new,
          LookupCheck::new,
          HitCheck::new,
          MateScoreCheck::new,
          UseCheck::new,
          WasteCheck::new);

  private final Notation notation;
  private final PerfectTable table;
  private final ValueScale scale = new ValueScale();
  private final ResultKeeper results;
  private final Leaves leaves;
  private final OpenLines lines;
  private final Printing printing;
  private final Links links;
  private final Check[] checks;
  private final PerLevel<Identity> positions = new PerLevel<>(Identity::new);
  private long nodes;

  /**
   * Starts on an empty table. A trace that needs more memory is not judged.
   *
   * @param mayBeExcerpt whether the trace may have only some nodes of its searches
   */
  public Checker(Notation notation, long mostBytes, boolean mayBeExcerpt) {
    this(notation, mostBytes, mayBeExcerpt, CHECKS);
  }

  public Checker(
      Notation notation,
      long mostBytes,
      boolean mayBeExcerpt,
      List<Function<Context, Check>> makers) {
    this.notation = notation;
    table = new PerfectTable(mostBytes);
    results = new ResultKeeper(table, scale);
    leaves = new Leaves(table, scale, mayBeExcerpt);
    printing = new Printing(mayBeExcerpt);
    links = new Links(table);
    lines = new OpenLines(links.log);
    Context context = new Context(notation, table, scale, results, leaves, lines, printing, links);
    checks = makers.stream().map(maker -> maker.apply(context)).toArray(Check[]::new);
  }

  /** Returns the score of a mate at the root, or NaN. */
  public double mate() {
    return scale.mate();
  }

  @Override
  public Map<String, Verb> verbs() {
    Map<String, Verb> verbs = new HashMap<>();
    verbs.put("mate", (fields, innermost) -> scale.setMate(Math.abs(fields.number("N"))));
    verbs.put("clear", (fields, innermost) -> clear());
    Stream.of(checks).forEach(check -> verbs.putAll(check.verbs()));
    return verbs;
  }

  @Override
  public void entered(Node node) {
    Identity position = positions.of(node);
    notation.identify(node, position);
    position.row = table.rowOf(position);
    table.noteKeyDigits(node.keyDigits);
    results.entered(node, position);
    lines.entered(node);
    for (Check check : checks) {
      check.entered(node, position);
    }
    nodes++;
  }

  @Override
  public void left(Node node) {
    Identity position = positions.of(node);
    leaves.left(node, position.row);
    for (Check check : checks) {
      check.left(node, position);
    }
    results.left(node, position);
    for (Check check : checks) {
      check.kept(node, position);
    }
    lines.left(node, position);
  }

  @Override
  public void changed(Node node) {
    printing.hasNows = true;
    for (Check check : checks) {
      check.changed(node, positions.of(node));
    }
  }

  @Override
  public void made(Node node, String move) {
    printing.hasMoves = true;
    lines.movesOf(node).make(move);
    for (Check check : checks) {
      check.made(node, move);
    }
  }

  @Override
  public void stored(TableLine store, @Nullable Node node) {
    printing.stored(store);
    TableLine keyed = keyed(store, node);
    for (Check check : checks) {
      check.stored(keyed, node);
    }
  }

  @Override
  public void found(TableLine entry, @Nullable Node node) {
    printing.found(entry);
    TableLine keyed = keyed(entry, node);
    for (Check check : checks) {
      check.found(keyed, node);
    }
  }

  /**
   * Judges what it has read since it was last asked. The keys of that go on counting.
   *
   * @param recording the whole trace, from its first line
   */
  public Judgement conclude(TraceRecording recording, Reruns reruns) {
    Judgement judgement = new Judgement();
    judgement.counts.put(Judgement.NODES, nodes);
    judgement.knowsMates = !Double.isNaN(scale.mate());
    judgement.hasStores = printing.hasStores();
    judgement.hasEntries = printing.hasEntries();
    judgement.hasMoves = printing.hasMoves;
    judgement.counts.put(Judgement.BACKED, 0L);
    judgement.counts.put(Judgement.BY_CHANCE, 0L);
    nodes = 0;
    Stream.of(checks).forEach(check -> check.conclude(judgement, recording, reruns));
    links.reset();
    printing.reset();
    if (table.isFull() && judgement.count(Doubt.MEMORY.count) == 0) {
      judgement.doubt(Doubt.MEMORY, 1, Sentence.of(), "");
    }
    return judgement;
  }

  private void clear() {
    Stream.of(checks).forEach(Check::cleared);
    table.clear();
    links.clear();
  }

  private TableLine keyed(TableLine line, @Nullable Node node) {
    return node == null ? line : line.under(positions.of(node).ofPosition);
  }
}
