package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.trace.entries.Links;
import io.ttfuzz.internal.trace.entries.Printing;
import io.ttfuzz.internal.trace.hits.Backing;
import io.ttfuzz.internal.trace.hits.ChanceHits;
import io.ttfuzz.internal.trace.hits.GameHistory;
import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.hits.HitExhibits;
import io.ttfuzz.internal.trace.hits.HitVerdict;
import io.ttfuzz.internal.trace.hits.Leaves;
import io.ttfuzz.internal.trace.hits.UnbackedHit;
import io.ttfuzz.internal.trace.hits.UnbackedHits;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniencies;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.read.Verb;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks of each hit whether an earlier search of its position backs it. One that none does ends as a
 * finding, as a leniency that the evidence supports, or as a doubt.
 */
final class HitCheck implements Check {
  /** A table that was not empty shows in so many first hits. */
  private static final int FIRST_HITS = 10;

  private static final int MOST_FIRST_VALUES = 100_000;
  private static final long BYTES_FOR_AN_EXCERPT = 64 << 20;

  private final Checker.Context context;
  private final PerfectTable table;
  private final Backing backing;
  private final Leaves leaves;
  private final ChanceHits chance;
  private final UnbackedHits unbacked;

  private final GameHistory game;

  /** The sizes of the values so far, while it is in doubt whether the table was empty at first. */
  private @Nullable Set<Double> firstValues = new HashSet<>();

  private boolean startsWarm;

  private final Leniencies leniencies = new Leniencies();
  private Counts counts = new Counts();

  /** How the hits have fared since the last conclusion. */
  private static final class Counts {

    long judged;
    long backed;
    long inMarkedNodes;
    long pastMemory;
  }

  HitCheck(Checker.Context context) {
    this.context = context;
    table = context.table();
    game = new GameHistory(context.notation(), table);
    backing = new Backing(table, context.scale());
    leaves = context.leaves();
    chance = new ChanceHits(table, context.scale());
    unbacked = new UnbackedHits(table, chance);
  }

  @Override
  public Map<String, Verb> verbs() {
    return Map.of("played", (fields, innermost) -> game.read(fields));
  }

  @Override
  public void cleared() {
    unbacked.settle();
    game.clear();
    firstValues = null;
  }

  @Override
  public void left(Node node, Identity position) {

    game.left(node, position.row);
    chance.noteLookup(position.row);
    if (node.hasHit() && node.mark == Node.Mark.WHOLE) {
      judge(node, Hit.of(node, position, context.scale()), position.isUnderstood);
    } else if (node.hasHit()) {
      counts.inMarkedNodes++;
    } else if (firstValues != null && firstValues.size() < MOST_FIRST_VALUES) {
      firstValues.add(Math.abs(node.value));
    }
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    judgement.countIfAny(Judgement.BACKED, counts.backed);
    judgement.countIfAny(Judgement.NOT_JUDGED, counts.inMarkedNodes + counts.pastMemory);

    judgement.allow(Leniency.HIT_IN_A_MARKED_NODE, counts.inMarkedNodes);
    leniencies.moveTo(judgement);
    if (counts.pastMemory > 0) {
      judgement.doubt(Doubt.MEMORY, counts.pastMemory, Sentence.of(), "");
    }
    HitVerdict verdict =
        new HitVerdict(
            unbacked.take(),
            counts.judged,
            judgement,
            gaveUp -> new HitExhibits(recording, context.scale(), gaveUp, this::standsAlone));
    if (verdict.restsOnLeaves(leaves) && reruns.usual().deepensLeaves()) {
      leaves.wereDeepened();
    }
    verdict.excuseLeaves(leaves);
    verdict.excuseChance(chance);
    if (startsWarm) {
      verdict.doubtAll(Doubt.WARM_TABLE);
    }
    verdict.excuseFinished(reruns::finished);
    int named = judgement.exhibits.size();
    verdict.name(context.printing().hasNows, leaves.areDeepened(), reruns::usual);
    judgement.exhibits.subList(named, judgement.exhibits.size()).replaceAll(this::withNextStep);
    chance.forgetLookups();
    counts = new Counts();
  }

  private void judge(Node node, Hit hit, boolean isUnderstood) {

    int needed = backing.of(hit);
    if (needed != Backing.NONE) {
      back(needed);
    } else if (table.isFull()) {
      counts.pastMemory++;
    } else if (game.backs(hit)) {
      back(Leniency.DRAW_OF_THE_GAME.bit());
    } else {
      judgeUnbacked(node, hit, isUnderstood);
    }
    firstValues = counts.judged < FIRST_HITS ? firstValues : null;
  }

  private void judgeUnbacked(Node node, Hit hit, boolean isUnderstood) {
    List<Result> results = table.resultsFor(hit.position(), hit.value(), hit.ply());
    Leaves.Excuse leaf = leaves.excuse(hit, results, isUnderstood);
    if (leaf != null && leaves.allow(leaf)) {
      back(leaf.leniency.bit());
      return;
    }
    Links.Account account =
        context.links().account(hit, context.lines().entriesOf(node), context.scale());
    if (account == Links.Account.BLAMED) {
      counts.judged++;
      return;
    } else if (account == Links.Account.BACKED) {
      leniencies.add(Leniency.HIT_BY_ITS_STORE);
      back(0);
      return;
    }
    UnbackedHit found = UnbackedHit.of(hit, results, leaf, table, context.scale());
    unbacked.add(found);
    counts.judged++;
    startsWarm |=
        firstValues != null
            && counts.judged > 2 * counts.backed
            && found.sort().cause() == TraceCause.OTHER_NODES_ENTRY
            && !firstValues.contains(Math.abs(hit.value()));
  }

  private void back(int needed) {
    counts.judged++;
    counts.backed++;
    leniencies.addAll(needed);
  }

  /** Says which further line would show more. */
  private Exhibit withNextStep(Exhibit exhibit) {
    Printing printing = context.printing();
    if (!printing.hasStores()) {
      return exhibit.and(
          Sentence.of(
              "To learn which line is wrong, print 'ttf store' in the table's store function"
                  + (printing.hasEntries() ? "." : ", and 'ttf entry' after its probe.")));
    }
    return printing.hasEntries()
        ? exhibit
        : exhibit.and(
            Sentence.of(
                "No store of this position was found wrong. To learn whether the table or the lookup is, print 'ttf entry' after the probe."));
  }

  /** Tells whether an exhibit's own trace gives its cause. */
  private boolean standsAlone(Exhibit exhibit) {
    HitCheck[] own = new HitCheck[1];
    TraceRecording.of(exhibit.trace())
        .playTo(
            new Checker(
                context.notation(),
                BYTES_FOR_AN_EXCERPT,
                true,
                List.of(other -> own[0] = new HitCheck(other))));
    return own[0].unbacked.take().stream()
        .anyMatch(
            group ->
                group.sort.cause() == exhibit.cause()
                    && group.sort.stopped().stream()
                        .noneMatch(result -> result.has(Result.SEEMS_FINISHED)));
  }
}
