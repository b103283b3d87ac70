package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.entries.Charges;
import io.ttfuzz.internal.trace.entries.Links;
import io.ttfuzz.internal.trace.entries.OpenLines;
import io.ttfuzz.internal.trace.entries.Printing;
import io.ttfuzz.internal.trace.entries.Suspect;
import io.ttfuzz.internal.trace.hits.Backing;
import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniencies;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.Scenes;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.StoreLog;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds each hit against its entry. A wrong narrowing is a bug of the same lookup. */
final class LookupCheck implements Check {
  private final Checker.Context context;
  private final Links links;
  private final OpenLines lines;
  private final Printing printing;
  private final ValueScale scale;
  private final Backing backing;
  private final Leniencies leniencies = new Leniencies();
  private final Narrowings narrowings;
  private final LookupFlaws flaws;

  private long hits;
  private long withoutEntry;

  LookupCheck(Checker.Context context) {
    this.context = context;
    links = context.links();
    lines = context.lines();
    printing = context.printing();
    scale = context.scale();
    backing = new Backing(context.table(), scale);
    narrowings = new Narrowings(context, leniencies);
    flaws = new LookupFlaws(lines, scale);
  }

  @Override
  public void entered(Node node, Identity position) {
    narrowings.entered(node);
  }

  @Override
  public void changed(Node node, Identity position) {
    narrowings.changed(node, position);
  }

  @Override
  public void left(Node node, Identity position) {
    if (node.hasHit() && node.mark == Node.Mark.WHOLE && printing.hasEntries()) {
      links.blameLookup(lines.entriesOf(node).isEmpty() ? null : judge(node, position));
      withoutEntry += lines.entriesOf(node).isEmpty() ? 1 : 0;
    }
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    leniencies.moveTo(judgement);
    judgement.countIfAny(Judgement.WITHOUT_ENTRY, withoutEntry);
    Charges charges = context.charges(Phase.LOOKUP, judgement, recording);
    List<Suspect> ofHits =
        charges.where(suspect -> suspect.cause != TraceCause.LOOKUP_WRONG_NARROWING);
    if (!printing.isExcerpt(hits) && Suspect.hitsOf(ofHits) == 0) {
      charges.doubt(ofHits, Doubt.LOOKUP_DISAGREES);
    } else if (printing.mayLackNow(ofHits, hits)) {
      charges.doubt(
          charges.where(
              suspect ->
                  suspect.cause == TraceCause.LOOKUP_TOO_SHALLOW
                      || suspect.cause == TraceCause.LOOKUP_IGNORES_FLAG),
          Doubt.NOW);
    }
    narrowings.excuseLuck(charges);
    // A lookup that takes a bound for more than it says often narrows by it too.

    charges.accuse(
        charges.where(any -> true),
        1,
        uses -> Text.format("%,d uses of an entry are wrong.", uses));
    hits = 0;
    withoutEntry = 0;
  }

  private @Nullable Suspect judge(Node node, Identity position) {
    Hit hit = Hit.of(node, position, scale);
    List<Result> entries = lines.entriesAsResults(node);
    hits++;
    noteEmptySlot(node, hit);
    int needed = backing.of(hit, entries);
    if (needed != Backing.NONE) {
      leniencies.addAll(needed);
      return null;
    }
    boolean isShallow = backing.of(hit.atDepth(0), entries) != Backing.NONE;
    boolean hasValue =
        entries.stream().anyMatch(entry -> scale.matches(entry, hit.value(), hit.ply()));
    // A table may mark the end of a game, which an entry's line does not show.
    if (isShallow
        && context
            .leaves()
            .mayBeOver(
                hit,
                context.table().resultsFor(hit.position(), hit.value(), hit.ply()),
                position.isUnderstood)) {
      if (hit.value() != 0 && !context.leaves().areShown()) {
        return flaws.add(
            links.suspect(TraceCause.LOOKUP_TOO_SHALLOW, "", Leniency.END_OF_THE_GAME), node, hit);
      }
      leniencies.add(Leniency.END_OF_THE_GAME);
      return null;
    } else if (!hasValue
        && (hit.isMate() || entries.stream().anyMatch(entry -> scale.mayBeMate(entry.value())))) {
      return judgeMate(node, hit);
    }
    // A lookup that fails hard gives the edge of its window, and not the entry's value.
    boolean hasOtherBound = hasValue || hit.value() == node.alpha || hit.value() == node.beta;
    return flaw(
        isShallow
            ? TraceCause.LOOKUP_TOO_SHALLOW
            : hasOtherBound ? TraceCause.LOOKUP_IGNORES_FLAG : TraceCause.LOOKUP_UNBACKED,
        node,
        hit);
  }

  /**
   * Tables keep mates in several ways, so the lookup is blamed only if the store is right and the
   * hit is not.
   */
  private @Nullable Suspect judgeMate(Node node, Hit hit) {
    List<OpenLines.Found> entries = lines.entriesOf(node);
    if (backing.of(hit) != Backing.NONE) {
      printing.keepsPlies |=
          entries.stream()
              .anyMatch(
                  found ->
                      found.store() != StoreLog.NONE
                          && links.log.ply(found.store()) != node.ply
                          && ValueScale.shifted(
                                  found.entry().value(), links.log.ply(found.store()), node.ply)
                              == hit.value());
      return null;
    } else if (entries.stream().anyMatch(found -> found.suspect() != null)
        || entries.stream().allMatch(found -> found.store() == StoreLog.NONE)) {
      return null;
    }
    // A search that adjusts no mates does not in its lookup either, and that is one bug.
    Optional<Suspect> unadjusted =
        links.suspectsOf(Phase.STORE).stream()
            .filter(suspect -> suspect.slip == Doubt.STORE_BEFORE_ADJUSTMENT)
            .findFirst();
    if (unadjusted.isPresent()) {
      return unadjusted.get();
    }
    boolean isSameMate =
        entries.stream()
            .anyMatch(
                found ->
                    scale.mayBeMate(found.entry().value())
                        && found.entry().value() * hit.value() > 0);
    return flaw(
        isSameMate && hit.isMate() ? TraceCause.LOOKUP_MATE_DISTANCE : TraceCause.LOOKUP_UNBACKED,
        node,
        hit);
  }

  private void noteEmptySlot(Node node, Hit hit) {
    OpenLines.Found found = lines.entriesOf(node).get(0);
    Suspect suspect = found.suspect();
    if (suspect != null && suspect.cause == TraceCause.TABLE_EMPTY_SLOT) {

      suspect.add(
          node,
          node.ply,
          () ->
              flaws.shown(
                  node,
                  hit,
                  new Scenes.Scene(
                      node.number,
                      Set.of(),
                      Set.of(found.entry().number()),
                      List.of(printing.firstStore())),
                  ", though nothing had been stored under its key"));
    }
  }

  private Suspect flaw(TraceCause cause, Node node, Hit hit) {
    return flaws.add(links.suspect(cause, "", null), node, hit);
  }
}
