package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.tracedrun.report.SourcePlace;
import io.ttfuzz.internal.tracedrun.report.TraceReport;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Judges the cases that an engine plays. Before it accuses a process that has searched before, it
 * asks a new one, since a table that was not emptied would explain any hit.
 */
public final class TracedRun<C extends CallList<C>> {
  /** A case, with the number of each search's first node in its trace and then the next number. */
  private record Played<C>(C calls, List<Integer> starts) {}

  /** A judgement, with the calls that show all of it. */
  private record Judged<C>(Judgement judgement, Played<C> played) {}

  private final TracedEngine<C> engine;
  private final EngineReruns<C> reruns;

  /** The cases whose keys the present trace has. */
  private final List<Played<C>> earlier = new ArrayList<>();

  /** The causes and doubts that a new process has shown too. */
  private final Set<Enum<?>> repeated = new HashSet<>();

  private boolean keepsTable;

  public TracedRun(TracedEngine<C> engine) {
    this.engine = engine;
    reruns = new EngineReruns<>(engine);
  }

  TracedEngine<C> engine() {
    return engine;
  }

  /** Tells whether the engine empties its table, so that some calls do the same a second time. */
  public boolean forgets(C calls) {
    return reruns.forgets(calls);
  }

  /** From now on, each case gets a new process. */
  public void distrustForget() {
    keepsTable = true;
    engine.distrustForget();
  }

  public TraceVerdict play(C calls) {
    return judge(engine.play(calls));
  }

  /** Judges the calls that the engine has just made. */
  public TraceVerdict judge(C calls) {
    int searchesBefore = engine.trace().searchesBefore();
    Judged<C> first = judgeLatest(calls);
    if (searchesBefore == 0 || repeated.containsAll(complaints(first))) {
      return verdict(first, 0);
    }
    C shown = first.played().calls();
    try {
      engine.restart();
      Judged<C> afresh = judgeLatest(engine.play(shown));
      if (!afresh.judgement().isClean()) {
        repeated.addAll(complaints(afresh));
        return verdict(afresh, 0);
      } else if (!reruns.forgetsLastCalls(shown)) {
        distrustForget();
        return verdict(afresh, 0);
      }
    } catch (BadInputException cannotRun) {
      // Other cases report that. It must not cost what this one has shown.
      return verdict(first, 0);
    }
    doubtWhatMayBeOld(first.judgement());
    return verdict(first, searchesBefore);
  }

  private Judged<C> judgeLatest(C calls) {
    EngineTrace trace = engine.trace();
    Played<C> played = new Played<>(calls, trace.starts());
    if (played.starts().get(0) == 0) {
      earlier.clear();
    }
    earlier.add(played);
    Judgement judgement = trace.judge(reruns.on(calls, trace));
    // Two nodes with one key may be of two cases, which then make one.
    int firstNode =
        judgement.exhibits.stream()
            .flatMap(exhibit -> exhibit.places().stream())
            .mapToInt(NodePlace::number)
            .min()
            .orElse(Integer.MAX_VALUE);
    return new Judged<>(
        judgement,
        firstNode >= played.starts().get(0) ? played : joinedWithCaseOf(firstNode, played));
  }

  private Played<C> joinedWithCaseOf(int node, Played<C> played) {
    Played<C> first =
        earlier.stream()
            .filter(each -> each.starts().get(0) <= node)
            .reduce((one, later) -> later)
            .orElse(played);
    return new Played<>(
        first.calls().then(played.calls()),
        Stream.concat(
                first.starts().stream().limit(first.starts().size() - 1L), played.starts().stream())
            .toList());
  }

  /** A line that is refused, or a full memory, says nothing of the table. */
  private static Set<Enum<?>> complaints(Judged<?> judged) {
    return Stream.<Enum<?>>concat(
            judged.judgement().exhibits.stream().map(Exhibit::cause),
            judged
                .judgement()
                .question()
                .map(Judgement.Question::doubt)
                .filter(doubt -> doubt != Doubt.BAD_LINE && doubt != Doubt.MEMORY)
                .stream())
        .collect(Collectors.toSet());
  }

  /**
   * A table that empties itself by a count of games may bring true entries back when that count
   * wraps. Only a hit that the case's own searches explain is sure to be no such entry.
   */
  private static void doubtWhatMayBeOld(Judgement judgement) {
    List<Exhibit> unsure =
        judgement.exhibits.stream()
            .filter(
                exhibit ->
                    exhibit.cause() == TraceCause.OTHER_NODES_ENTRY
                        || exhibit.cause() == TraceCause.UNBACKED_HIT)
            .toList();
    judgement.exhibits.removeAll(unsure);
    unsure.stream()
        .limit(1)
        .forEach(
            exhibit ->
                judgement.doubt(Doubt.OLD_ENTRIES, judgement.count(Judgement.UNBACKED), exhibit));
  }

  private TraceVerdict verdict(Judged<C> judged, int oldProcess) {
    Judgement judgement = judged.judgement();
    judgement.allow(Leniency.KEPT_TABLE, keepsTable ? 1 : 0);
    return new TraceVerdict(
        judgement,
        judgement.exhibits.stream()
            .<Failure>map(
                exhibit -> failure(judged.played(), exhibit, rank(exhibit, judgement), oldProcess))
            .toList(),
        judgement.question().map(question -> doubted(judged.played(), question)).orElse(null));
  }

  private static int rank(Exhibit exhibit, Judgement judgement) {
    return (int)
        judgement.exhibits.stream()
            .filter(
                other ->
                    other.cause().phase == exhibit.cause().phase
                        && SourcePlace.IN_ORDER.compare(
                                SourcePlace.of(other.place()), SourcePlace.of(exhibit.place()))
                            < 0)
            .count();
  }

  private TraceFailure<C> failure(Played<C> played, Exhibit exhibit, int rank, int oldProcess) {
    Map<NodePlace, Integer> calls =
        exhibit.places().stream()
            .collect(Collectors.toMap(place -> place, place -> callOf(played, place)));
    // A stop that goes by the clock may never fall there again, and a collision needs its keys.
    boolean needsLuck =
        exhibit.cause() == TraceCause.STORED_AFTER_STOP
            || exhibit.cause() == TraceCause.STORE_AFTER_STOP
            || exhibit.cause() == TraceCause.EMPTY_SLOT
            || exhibit.cause() == TraceCause.TABLE_EMPTY_SLOT
            || exhibit.cause() == TraceCause.ONE_KEY_TWO_POSITIONS;
    return new TraceFailure<>(
        engine.caseOf(played.calls(), callOf(played, exhibit.end()), exhibit),
        exhibit,
        calls,
        rank,
        needsLuck ? 0 : oldProcess);
  }

  private DoubtedCase doubted(Played<C> played, Judgement.Question question) {
    return new DoubtedCase(
        TraceCoverage.words(question.doubt()),
        question.example().in(place -> engine.where(place, callOf(played, place))),
        played.calls().text(),
        question.trace().isEmpty() ? Map.of() : Map.of(TraceReport.TRACE, question.trace()),
        "",
        question.doubt() == Doubt.BAD_LINE);
  }

  private int callOf(Played<C> played, NodePlace place) {
    return played.calls().callOf(EngineReruns.searchOf(place.number(), played.starts()));
  }
}
