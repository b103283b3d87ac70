package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.trace.entries.Charges;
import io.ttfuzz.internal.trace.entries.Links;
import io.ttfuzz.internal.trace.entries.OpenLines;
import io.ttfuzz.internal.trace.hits.Backing;
import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniencies;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;

/** Holds each edge of a window that an entry has moved against that entry. */
final class Narrowings {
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

  private final Links links;
  private final OpenLines lines;
  private final ValueScale scale;
  private final Backing backing;
  private final Leniencies leniencies;
  private final PerLevel<Before> before = new PerLevel<>(Before::new);

  /** Whether the search narrows its window before the lookup for other reasons than an entry. */
  private boolean narrowsOtherwise;

  Narrowings(Checker.Context context, Leniencies leniencies) {
    links = context.links();
    lines = context.lines();
    scale = context.scale();
    backing = new Backing(context.table(), scale);
    this.leniencies = leniencies;
  }

  void entered(Node node) {
    before.of(node).take(node);
  }

  void changed(Node node, Identity position) {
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

  /** Lets those go that met an entry's value by luck. */
  void excuseLuck(Charges charges) {
    charges.excuse(
        charges.where(suspect -> narrowsOtherwise && suspect.part.equals(AT_FIRST)),
        Leniency.NARROWED_OTHERWISE,
        Judgement.BACKED);
  }

  /**
   * Judges an edge that has moved, if it is now an entry's value. A first {@code now} also has what
   * the search did before the lookup, as for a mate or a draw that is near.
   */
  private boolean isBackedEdge(Node node, Identity position, int bound, double edge) {
    if (!node.saidNow && (edge == 0 || scale.mayBeMate(edge))) {
      return false;
    }
    List<Result> entries = lines.entriesAsResults(node);
    if (entries.stream()
        .noneMatch(entry -> entry.flags() != 0 && scale.matches(entry, edge, node.ply))) {
      narrowsOtherwise |= !node.saidNow;
      return false;
    }
    Hit claim = Hit.claim(node, position, node.ply, node.depth, bound, edge, scale);
    int needed = backing.of(claim, entries);
    if (needed == Backing.NONE) {
      new LookupFlaws(lines, scale)
          .add(
              links.suspect(TraceCause.LOOKUP_WRONG_NARROWING, node.saidNow ? "" : AT_FIRST, null),
              node,
              claim);
      return false;
    }
    leniencies.addAll(needed);
    return node.saidNow || !narrowsOtherwise;
  }
}
