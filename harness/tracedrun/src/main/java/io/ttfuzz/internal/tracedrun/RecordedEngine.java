package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** An engine that has run once and cannot be asked again: a file, or a lambda in a test. */
public final class RecordedEngine implements TracedEngine<RecordedEngine.Nodes> {
  /** Its only kind of case is the part of the trace that shows a finding. */
  public record Nodes(String text, long nodes) implements CallList<Nodes> {
    @Override
    public int count() {
      return 1;
    }

    @Override
    public Nodes without(int from, int to) {
      return this;
    }

    @Override
    public Nodes then(Nodes later) {
      return new Nodes(text + later.text, nodes + later.nodes);
    }

    @Override
    public CaseSize size() {
      return new CaseSize((int) nodes, 1, 0, Text.count(nodes, "node"));
    }
  }

  private final EngineTrace trace = new EngineTrace();
  private final Consumer<EngineTrace> printing;
  private final Function<NodePlace, String> where;

  private RecordedEngine(Consumer<EngineTrace> printing, Function<NodePlace, String> where) {
    this.printing = printing;
    this.where = where;
  }

  static RecordedEngine of(Path file) {
    return new RecordedEngine(
        trace -> trace.readFile(file), place -> Text.format("line %,d", place.line()));
  }

  /** Returns one for some searches that give their lines to a listener. */
  public static RecordedEngine of(Consumer<Consumer<String>> searches) {
    return new RecordedEngine(
        trace -> searches.accept(trace::say), place -> "search " + (place.call() + 1));
  }

  /** Runs or reads it, and judges that. */
  public TraceVerdict judge() {
    try (trace) {
      return new TracedRun<>(this).play(new Nodes("", 0));
    }
  }

  /** Words and draws one of its failures. */
  public Finding explain(Failure failure) {
    return ((TraceFailure<?>) failure).explained(Repeat.STEADY, where::apply);
  }

  @Override
  public EngineTrace trace() {
    return trace;
  }

  @Override
  public Nodes play(Nodes calls) {
    printing.accept(trace);
    return calls;
  }

  @Override
  public Nodes caseOf(Nodes calls, int call, Exhibit exhibit) {
    return new Nodes(
        exhibit.trace(),
        exhibit.trace().lines().filter(line -> line.startsWith("ttf enter")).count());
  }

  @Override
  public String where(NodePlace place, int call) {
    return where.apply(place);
  }
}
