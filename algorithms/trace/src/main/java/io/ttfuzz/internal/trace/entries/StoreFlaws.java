package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Scenes;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Fields;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Shows a bad store beside its node, and the node's children. */
public record StoreFlaws(OpenLines lines, ValueScale scale, MoveRule rule) {
  /**
   * Words one.
   *
   * @param printer the node in which the store was printed, which is its own or the parent of that
   */
  public Flaw of(TraceCause cause, TableLine store, Node node, Moves moves, Node printer) {
    boolean isOfMove = cause == TraceCause.STORE_WRONG_MOVE;
    Moves.Search own = moves.lastSearchOf(store.move());
    List<Moves.Search> told =
        isOfMove
            ? Stream.concat(Stream.ofNullable(own), rule.better(store, node, moves).stream())
                .toList()
            : moves.searches.stream()
                .filter(search -> search.mark() == Node.Mark.STOPPED)
                .limit(1)
                .toList();
    List<Moves.Search> shown =
        NodeRows.shown(moves, Stream.concat(told.stream(), Stream.ofNullable(own)), scale);
    List<Flaw.Row> rows =
        new ArrayList<>(
            List.of(
                LineWords.row("The store", printer, store, scale),
                NodeRows.ofNode(node, scale, !isOfMove)));
    shown.forEach(
        search -> rows.add(NodeRows.ofSearch(search, node, scale, told.contains(search))));
    String fact =
        Text.format("a node at ply %d stored %s", node.ply, LineWords.of(store, scale))
            + (isOfMove && own == null ? ", which it never made" : "")
            + (cause == TraceCause.STORE_UNDER_OTHER_KEY
                ? Text.format(
                    ", under the key %s, while its own is %s",
                    store.keyText(), Fields.keyText(node.key, node.keyDigits))
                : "");
    Set<Integer> children = node.equals(printer) ? NodeRows.numbers(shown) : Set.of(node.number);
    Scenes.Scene scene = lines.scene(printer, children, Stream.of(store.number()));
    // The whole search's entry shows that a partial one has no key of its own.
    Stream<Integer> ofWhole =
        Stream.ofNullable(node.outer)
            .filter(any -> cause == TraceCause.STORE_PARTIAL_SEARCH && store.key() != node.key)
            .flatMap(outer -> lines.entriesOf(outer).stream())
            .map(found -> found.entry().number());
    return new Flaw(scene.withEarlier(ofWhole), fact, rows);
  }
}
