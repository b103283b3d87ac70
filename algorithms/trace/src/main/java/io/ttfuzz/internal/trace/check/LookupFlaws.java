package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.entries.Flaw;
import io.ttfuzz.internal.trace.entries.LineWords;
import io.ttfuzz.internal.trace.entries.OpenLines;
import io.ttfuzz.internal.trace.entries.Suspect;
import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.judgement.Scenes;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows a wrong use of an entry beside that entry. */
record LookupFlaws(OpenLines lines, ValueScale scale) {
  /** Counts a use against a suspect, and returns that. */
  Suspect add(Suspect suspect, Node node, Hit use) {
    suspect.add(
        node, node.ply, () -> shown(node, use, lines.scene(node, Set.of(), Stream.of()), ""));
    return suspect;
  }

  Flaw shown(Node node, Hit hit, Scenes.Scene scene, String more) {
    String claim = scale.words(hit.value(), hit.needs(), node.ply);
    boolean isHit = node.hasHit();
    String use =
        isHit
            ? "the table answered " + claim
            : "the window was narrowed as if the node were worth " + claim;
    List<OpenLines.Found> entries = lines.entriesOf(node);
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
