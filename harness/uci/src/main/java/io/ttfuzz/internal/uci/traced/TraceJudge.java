package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.kind.StoppedException;
import io.ttfuzz.internal.trace.name.Excerpt;
import io.ttfuzz.internal.trace.name.Exhibit;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.name.Naming;
import io.ttfuzz.internal.trace.name.Shares;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.rule.Cause;
import io.ttfuzz.internal.trace.rule.Observations;
import io.ttfuzz.internal.trace.rule.Result;
import io.ttfuzz.internal.trace.rule.Unbacked;
import io.ttfuzz.internal.traces.LiveTrace;
import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.judge.UciRuling;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.TableScripts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays scripts on an engine, and judges the trace of each alone if it prints one. It accuses only
 * where the table is known to have been empty.
 */
public final class TraceJudge implements AutoCloseable {
  private static final int MOST_CALLS_UNSTOPPED = 3;

  /** A script whose trace has been taken and is not judged yet. */
  private record Run(
      Script script,
      List<UciRuling> rulings,
      LiveTrace trace,
      Observations seen,
      int firstCall,
      List<Integer> starts) {
    int nodesOf(int search) {
      return starts.get(search + 1) - starts.get(search);
    }
  }

  private final UciExaminer examiner;
  private final UciClient engine;

  /** The scripts whose keys the present trace has, by the number of their first call in it. */
  private final TreeMap<Integer, Script> earlier = new TreeMap<>();

  private @Nullable Habits habits;
  private @Nullable Shares usual;
  private boolean sawNow;
  private BooleanSupplier isOver = () -> false;

  public TraceJudge(UciExaminer examiner) {
    this.examiner = examiner;
    engine = examiner.engine();
    try {
      habits = engine.traces() ? Habits.of(engine) : null;
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  public UciExaminer examiner() {
    return examiner;
  }

  public boolean traces() {
    return habits != null;
  }

  boolean stopsAtNodes() {
    return habits != null && habits.stopsAtNodes();
  }

  /** Has the next script's keys compared with no earlier ones. */
  public void forgetKeys() {
    earlier.clear();
  }

  /** A traced case can take many seconds, so it asks before each call whether the run is over. */
  public void stopWhen(BooleanSupplier runIsOver) {
    isOver = runIsOver;
  }

  /** Plays a script, and does some other work while the engine is busy with its first call. */
  public Played play(
      Script script,
      UciReferee referee,
      Runnable meanwhile,
      TraceReader.@Nullable Listener observer) {
    if (habits != null && !habits.clears()) {
      examiner.afresh();
    }
    boolean isFresh = engine.isFresh();
    Run run = run(script, referee, meanwhile, this::stopIfOver, observer);
    List<Unbacked> suspects = Naming.suspects(run.seen());
    // A stop that came by the clock may never fall there again, and its evidence is within the
    // case.
    if (isFresh
        || (!suspects.isEmpty()
            && suspects.stream().allMatch(hit -> hit.fits().contains(Cause.STORED_AFTER_STOP)))) {
      return judged(run, referee);
    }
    Judgement atFirst = run.trace().judge(run.seen(), true, Naming.Beyond.NOTHING);
    if (atFirst.exhibits().isEmpty() && atFirst.doubt().isEmpty()) {
      return played(run, referee, atFirst);
    }
    Optional<Script> withEarlier =
        atFirst.exhibits().stream()
            .flatMap(
                exhibit ->
                    exhibit instanceof Exhibit.OfKey key && key.first().call() < run.firstCall()
                        ? Stream.ofNullable(earlier.floorEntry(key.first().call()))
                        : Stream.empty())
            .map(entry -> entry.getValue().then(script))
            .findFirst();
    Played alone = judged(runAfresh(script, referee), referee);
    return alone.traceFailures().isEmpty() && withEarlier.isPresent()
        ? judged(runAfresh(withEarlier.get(), referee), referee)
        : alone;
  }

  public Played play(Script script, UciReferee referee) {
    forgetKeys();
    return play(script, referee, () -> {}, null);
  }

  @Override
  public void close() {
    examiner.close();
  }

  private Run runAfresh(Script script, UciReferee referee) {
    examiner.afresh();
    return run(script, referee, () -> {}, () -> {}, null);
  }

  private void stopIfOver() {
    if (traces() && isOver.getAsBoolean()) {
      throw new StoppedException();
    }
  }

  private Run run(
      Script script,
      UciReferee referee,
      Runnable meanwhile,
      Runnable beforeCall,
      TraceReader.@Nullable Listener observer) {
    // Another process may draw other keys.
    if (engine.isFresh() || earlier.isEmpty()) {
      startTrace().close();
    }
    LiveTrace trace = engine.trace();
    int firstCall = trace.calls();
    earlier.put(firstCall, script);
    if (habits != null) {
      trace.say("ttf clear");
      trace.sayMate(habits.mate());
    }
    trace.showTo(observer);
    List<UciRuling> rulings = examiner.rulings(script, referee, meanwhile, beforeCall);
    List<Integer> starts =
        Stream.concat(examiner.starts().stream(), Stream.of(trace.nodes())).toList();
    sawNow |= trace.sawNow();
    return new Run(script, rulings, trace, trace.take(), firstCall, starts);
  }

  /** Returns the last trace, which stays open. */
  private LiveTrace startTrace() {
    LiveTrace last = engine.trace();
    engine.traceTo(new LiveTrace(UciClient.TRACE));
    earlier.clear();
    return last;
  }

  private Played judged(Run run, UciReferee referee) {
    if (Naming.suspects(run.seen()).isEmpty()) {
      return played(run, referee, run.trace().judge(run.seen(), sawNow, Naming.Beyond.NOTHING));
    }
    // The experiments have traces of their own.
    try (LiveTrace trace = startTrace()) {
      return played(
          run,
          referee,
          trace.judge(
              run.seen(),
              sawNow,
              new Naming.Beyond() {
                @Override
                public Shares shares() {
                  return usual(referee);
                }

                @Override
                public Set<Integer> gaveUp(List<Result> stopped) {
                  return shownToGiveUp(run, stopped, referee);
                }
              }));
    }
  }

  private Played played(Run run, UciReferee referee, Judgement judgement) {
    Observations seen = run.seen();
    return new Played(
        examiner.caseOf(run.script(), referee.family()),
        run.rulings(),
        seen.totals().nodes == 0 ? null : judgement,
        run.firstCall(),
        run.starts());
  }

  private Shares usual(UciReferee referee) {
    if (usual == null) {
      usual = Shares.of(runAfresh(TableScripts.sample(), referee).seen(), sawNow);
    }
    return usual;
  }

  /**
   * A node that is marked stopped has given up if it does something else when the same call goes on
   * for longer.
   */
  private Set<Integer> shownToGiveUp(Run run, List<Result> stopped, UciReferee referee) {
    Set<Integer> nodes = stopped.stream().map(Result::node).collect(Collectors.toSet());
    Excerpt asStopped = Excerpt.of(run.trace().recording(), nodes);
    List<Go> searches =
        run.script().calls().stream().filter(call -> !call.position().moves().isEmpty()).toList();
    Map<Integer, List<Integer>> bySearch =
        nodes.stream()
            .collect(
                Collectors.groupingBy(
                    node -> (int) run.starts().stream().filter(start -> start <= node).count() - 1,
                    TreeMap::new,
                    Collectors.toList()));
    Set<Integer> gaveUp = new HashSet<>();
    bySearch.entrySet().stream()
        .limit(MOST_CALLS_UNSTOPPED)
        .forEach(
            entry -> {
              int search = entry.getKey();
              List<Go> calls = new ArrayList<>(searches.subList(0, search));
              calls.add(
                  searches
                      .get(search)
                      .limitedTo(
                          searches.get(search).depth(),
                          "nodes " + (3L * run.nodesOf(search) + 1000)));
              Run longer = runAfresh(run.script().with(calls), referee);
              int first = run.starts().get(0);
              boolean isAlike =
                  longer.starts().size() == search + 2
                      && longer.nodesOf(search) >= run.nodesOf(search)
                      && IntStream.range(0, search)
                          .allMatch(each -> longer.nodesOf(each) == run.nodesOf(each));
              Excerpt goingOn =
                  Excerpt.of(
                      longer.trace().recording(),
                      entry.getValue().stream()
                          .filter(any -> isAlike)
                          .map(node -> node - first)
                          .collect(Collectors.toSet()));
              entry.getValue().stream()
                  .filter(
                      node ->
                          isAlike
                              && goingOn
                                  .place(node - first)
                                  .path()
                                  .equals(asStopped.place(node).path())
                              && !goingOn.didTheSame(node - first, asStopped, node))
                  .forEach(gaveUp::add);
            });
    return gaveUp;
  }
}
