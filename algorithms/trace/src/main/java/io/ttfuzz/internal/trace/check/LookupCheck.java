package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.entries.Charges;
import io.ttfuzz.internal.trace.entries.Flaw;
import io.ttfuzz.internal.trace.entries.LineWords;
import io.ttfuzz.internal.trace.entries.Links;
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
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.StoreLog;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds each hit against its entry, and each edge of a window that an entry has moved. */
final class LookupCheck implements Check {
  /** A node's depth and window before its latest {@code now}. */
  private static final class Before {
    int depth;
    double alpha;
    double beta;

    void take(Node node) {
      depth = node.depth;
      alpha = node.alpha;
      beta = node.beta;
    }
  }

  /** Marks the narrowings that a node's first {@code now} shows. */
  private static final String AT_FIRST = "first";

  private final Checker.Context context;
  private final Links links;
  private final ValueScale scale;
  private final Backing backing;
  private final Leniencies leniencies = new Leniencies();
  private final PerLevel<Before> before = new PerLevel<>(Before::new);

  /** Whether the search narrows its window before the lookup for other reasons than an entry. */
  private boolean narrowsOtherwise;

  private long hits;
  private long withoutEntry;

  LookupCheck(Checker.Context context) {
    this.context = context;
    links = context.links();
    scale = context.scale();
    backing = new Backing(context.table(), scale);
  }

  @Override
  public void entered(Node node, Identity position) {
    before.of(node).take(node);
  }

  @Override
  public void changed(Node node, Identity position) {
    Before was = before.of(node);
    if (node.children == 0 && (node.depth == was.depth || !node.saidNow)) {
      if (node.alpha > was.alpha && isBackedEdge(node, position, Result.LOWER, node.alpha)) {
        node.floor = node.alpha;
      }
      if (node.beta < was.beta && isBackedEdge(node, position, Result.UPPER, node.beta)) {
        node.ceiling = node.beta;
      }
    }
    was.take(node);
  }

  @Override
  public void left(Node node, Identity position) {
    if (node.hasHit() && node.mark == Node.Mark.WHOLE && links.hasEntries) {
      links.blameLookup(links.entriesOf(node).isEmpty() ? null : judge(node, position));
      withoutEntry += links.entriesOf(node).isEmpty() ? 1 : 0;
    }
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    leniencies.moveTo(judgement);
    judgement.countIfAny(Judgement.WITHOUT_ENTRY, withoutEntry);
    Charges charges = context.charges(Phase.LOOKUP, judgement, recording);
    List<Suspect> ofHits =
        charges.where(suspect -> suspect.cause != TraceCause.LOOKUP_WRONG_NARROWING);
    if (!links.isExcerpt(hits) && Suspect.hitsOf(ofHits) == 0) {
      charges.doubt(ofHits, Doubt.LOOKUP_DISAGREES);
    } else if (links.mayLackNow(ofHits, hits)) {
      charges.doubt(
          charges.where(
              suspect ->
                  suspect.cause == TraceCause.LOOKUP_TOO_SHALLOW
                      || suspect.cause == TraceCause.LOOKUP_IGNORES_FLAG),
          Doubt.NOW);
    }
    charges.excuse(
        charges.where(suspect -> narrowsOtherwise && suspect.part.equals(AT_FIRST)),
        Leniency.NARROWED_OTHERWISE,
        Judgement.BACKED);
    // A lookup that takes a bound for more than it says often narrows by it too.

    charges.accuse(
        charges.where(any -> true),
        1,
        flaws -> Text.format("%,d uses of an entry are wrong.", flaws));
    hits = 0;
    withoutEntry = 0;
  }

  private @Nullable Suspect judge(Node node, Identity position) {
    Hit hit = Hit.of(node, position, scale);
    List<Result> entries = links.entriesAsResults(node);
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
    if (isShallow && isOver(hit, position)) {
      if (hit.value() != 0 && !links.showsLeaves()) {
        return flaw(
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
        "",
        node,
        hit);
  }

  /**
   * Tables keep mates in several ways, so the lookup is blamed only if the store is right and the
   * hit is not.
   */
  private @Nullable Suspect judgeMate(Node node, Hit hit) {
    List<Links.Found> entries = links.entriesOf(node);
    if (backing.of(hit) != Backing.NONE) {
      links.keepsPlies |=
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
        "",
        node,
        hit);
  }

  /** A table may mark the end of a game, which an entry's line does not show. */
  private boolean isOver(Hit hit, Identity position) {
    List<Result> results = context.table().resultsFor(hit.position(), hit.value(), hit.ply());
    return (hit.value() == 0 || !position.isUnderstood)
        && results.stream().allMatch(result -> result.has(Result.CHILDLESS | Result.EDGE))
        && results.stream()
            .anyMatch(
                result -> result.has(Result.LEAF) && scale.matches(result, hit.value(), hit.ply()));
  }

  private void noteEmptySlot(Node node, Hit hit) {
    Links.Found found = links.entriesOf(node).get(0);
    Suspect suspect = found.suspect();
    if (suspect != null && suspect.cause == TraceCause.TABLE_EMPTY_SLOT) {

      suspect.add(
          node,
          node.ply,
          () ->
              shown(
                  node,
                  hit,
                  new Scenes.Scene(
                      node.number,
                      Set.of(),
                      Set.of(found.entry().number()),
                      List.of(links.firstStore)),
                  ", though nothing had been stored under its key"));
    }
  }

  /**
   * Judges an edge that has moved, if it is now an entry's value. A first {@code now} also has what
   * the search did before the lookup, as for a mate or a draw that is near.
   */
  private boolean isBackedEdge(Node node, Identity position, int bound, double edge) {
    if (!node.saidNow && (edge == 0 || scale.mayBeMate(edge))) {
      return false;
    }
    List<Result> entries = links.entriesAsResults(node);
    if (entries.stream()
        .noneMatch(entry -> entry.flags() != 0 && scale.matches(entry, edge, node.ply))) {
      narrowsOtherwise |= !node.saidNow;
      return false;
    }
    Hit claim = Hit.claim(node, position, node.ply, node.depth, bound, edge, scale);
    int needed = backing.of(claim, entries);
    if (needed == Backing.NONE) {
      flaw(TraceCause.LOOKUP_WRONG_NARROWING, node.saidNow ? "" : AT_FIRST, node, claim);
      return false;
    }
    leniencies.addAll(needed);
    return node.saidNow || !narrowsOtherwise;
  }

  private Suspect flaw(TraceCause cause, String part, Node node, Hit hit) {
    return flaw(links.suspect(cause, part, null), node, hit);
  }

  private Suspect flaw(Suspect suspect, Node node, Hit hit) {
    suspect.add(
        node, node.ply, () -> shown(node, hit, links.scene(node, Set.of(), Stream.of()), ""));
    return suspect;
  }

  private Flaw shown(Node node, Hit hit, Scenes.Scene scene, String more) {
    String claim = scale.words(hit.value(), hit.needs(), node.ply);
    boolean isHit = node.hasHit();
    String use =
        isHit
            ? "the table answered " + claim
            : "the window was narrowed as if the node were worth " + claim;
    List<Links.Found> entries = links.entriesOf(node);
    return new Flaw(
        scene,
        (isHit
                ? LineWords.window(node)
                : Text.format("at ply %d with depth %d left", node.ply, node.depth))
            + ", "
            + use
            + more
            + entries.stream()
                .map(found -> LineWords.of(found.entry(), scale))
                .collect(Collectors.joining("; and ", ". Its entry has ", "")),
        Stream.concat(
                Stream.of(
                    new Flaw.Row(
                        isHit ? "The hit" : "The narrowing",
                        node.number,
                        "says " + claim + " for depth " + node.depth,
                        scale.seenFrom(hit.value(), node.ply, 0),
                        hit.needs(),
                        true,
                        false)),
                entries.stream()
                    .map(found -> LineWords.row("Its entry", node, found.entry(), scale)))
            .toList());
  }
}
