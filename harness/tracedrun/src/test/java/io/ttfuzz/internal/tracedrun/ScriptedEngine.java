package io.ttfuzz.internal.tracedrun;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.text.BadInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** An engine whose calls are words, and which prints for each what a test says. */
final class ScriptedEngine implements TracedEngine<ScriptedEngine.Words> {
  record Words(List<String> all) implements CallList<Words> {
    static Words of(String words) {
      return new Words(List.of(words.split(" ")));
    }

    @Override
    public int count() {
      return all.size();
    }

    @Override
    public Words without(int from, int to) {
      return new Words(all.subList(0, from)).then(new Words(all.subList(to, count())));
    }

    @Override
    public Words then(Words later) {
      return new Words(Stream.concat(all.stream(), later.all.stream()).toList());
    }

    @Override
    public String text() {
      return String.join(" ", all);
    }

    @Override
    public CaseSize size() {
      return new CaseSize(1, count(), 0, "");
    }
  }

  final TracedRun<Words> run = new TracedRun<>(this);

  /** The lines of a call without their "ttf", each ended by a semicolon. */
  Function<String, String> prints = call -> "";

  /** The calls since it last forgot. */
  final Set<String> table = new HashSet<>();

  boolean keepsTable;
  boolean comparesKeys;
  boolean cannotRestart;
  int searches;
  int processes = 1;
  private boolean isDistrusted;
  private EngineTrace trace = new EngineTrace();

  TraceVerdict judge(String words) {
    return run.play(Words.of(words));
  }

  @Override
  public EngineTrace trace() {
    return trace;
  }

  @Override
  public Words play(Words calls) {
    if (isDistrusted) {
      restart();
    }
    table.removeIf(any -> !keepsTable);
    trace.beginCase(comparesKeys, null);
    for (String call : calls.all()) {
      trace.beginCall(1_000_000);
      searches++;
      for (String line : prints.apply(call).split(";", -1)) {
        byte[] bytes = ("ttf " + line.strip()).getBytes(UTF_8);
        trace.takes(bytes, 0, line.isBlank() ? 0 : bytes.length);
      }
      table.add(call);
    }
    return calls;
  }

  @Override
  public void restart() {
    if (cannotRestart) {
      throw new BadInputException("it cannot start");
    }
    trace.close();
    trace = new EngineTrace();
    table.clear();
    searches = 0;
    processes++;
  }

  @Override
  public void distrustForget() {
    isDistrusted = true;
  }

  @Override
  public Optional<Words> unstopped(Words calls, int call, int nodes) {
    return Optional.of(
        calls.without(call, calls.count()).then(Words.of(calls.all().get(call) + "-unstopped")));
  }
}
