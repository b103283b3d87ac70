package io.ttfuzz.internal.owngame.explore;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.owngame.rules.Choices;
import io.ttfuzz.internal.owngame.rules.Convention;
import io.ttfuzz.internal.owngame.rules.PositionView;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.table.Rounding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The positions that were met since one start, each once, and what their keys have in common. */
public final class PositionGraph {
  public static final String NO_HISTORY =
      "the moves and the eval must depend on the text and the side alone, and not on the game's history";

  /** So many more askings show that rules go by chance, if they mostly do. */
  private static final int ASKINGS = 16;

  /** Two positions with one key. */
  public record Twins(GraphPosition first, GraphPosition second) {}

  private final Rules rules;
  private final Map<String, GraphPosition> positions = new LinkedHashMap<>();
  private final Map<String, GraphPosition> byKey = new HashMap<>();
  private final List<Twins> twins = new ArrayList<>();
  private final GraphPosition start;
  private List<Visit> strayKey = List.of();
  private int transpositions;

  /** Takes the adapter over. No earlier graph may ask it anything more. */
  public PositionGraph(Rules rules) {
    this.rules = rules;
    start = note(new Visit(Moves.NONE, rules.restart(), null));
    ask(List.of(start));
    note(rules.visit(Moves.NONE, true));
    if (start.isOver()) {
      throw new BadInputException(
          "the adapter lists no moves at the start, so its game is over before it begins");
    }
  }

  public Convention convention() {
    return rules.abilities().convention();
  }

  public GraphPosition start() {
    return start;
  }

  public Collection<GraphPosition> positions() {
    return positions.values();
  }

  /** Returns the position of an earlier visit. */
  public GraphPosition of(Visit seen) {
    return requireNonNull(positions.get(seen.view().identity()));
  }

  public List<Twins> twins() {
    return List.copyOf(twins);
  }

  /**
   * Returns the first position with two keys: one visit if its fresh key differs, else two, or
   * none.
   */
  public List<Visit> strayKey() {
    return strayKey;
  }

  /** Returns how often a position was reached by another line than at first. */
  public int transpositions() {
    return transpositions;
  }

  /** Returns the position at the end of legal moves, with its choices. */
  public GraphPosition at(Moves line) {
    return note(rules.visit(line, true));
  }

  /** Returns the position after a move, with its choices. */
  public GraphPosition after(GraphPosition from, String move) {
    GraphPosition known = from.next.get(move);
    if (known == null || !known.hasChoices()) {
      known = at(from.moves.then(move));
      from.next.put(move, known);
    }
    return known;
  }

  /**
   * The same, but once transpositions are common it does not list the moves of one again. That
   * costs a second wait for a new position.
   */
  GraphPosition step(GraphPosition from, String move) {
    if (transpositions > Math.max(ASKINGS, positions.size() / 4)) {
      ask(glance(from, List.of(move)));
    }
    return after(from, move);
  }

  /**
   * Returns the positions after some moves. Listing moves is slow, so their choices may be unknown.
   */
  List<GraphPosition> glance(GraphPosition from, List<String> moves) {
    link(
        moves.stream()
            .filter(move -> !from.next.containsKey(move))
            .map(move -> Map.entry(from, move))
            .toList(),
        false);
    return moves.stream().map(move -> requireNonNull(from.next.get(move))).toList();
  }

  /** Learns the choices of positions. */
  public void ask(Collection<GraphPosition> some) {
    List<GraphPosition> unknown = some.stream().filter(position -> !position.hasChoices()).toList();
    List<Visit> seen =
        unknown.isEmpty()
            ? List.of()
            : rules.visit(unknown.stream().map(position -> position.moves).toList(), true);
    for (int each = 0; each < seen.size(); each++) {
      requireAlike(unknown.get(each), seen.get(each));
      note(seen.get(each));
    }
  }

  /** Learns the children of positions, with their choices. */
  public void expand(Collection<GraphPosition> some) {
    link(
        some.stream()
            .flatMap(
                position ->
                    position.moveNames().stream()
                        .filter(move -> !position.next.containsKey(move))
                        .map(move -> Map.entry(position, move)))
            .toList(),
        true);
    ask(some.stream().flatMap(position -> position.next.values().stream()).toList());
  }

  private void link(List<Map.Entry<GraphPosition, String>> edges, boolean withChoices) {
    if (edges.isEmpty()) {
      return;
    }
    List<Visit> seen =
        rules.visit(
            edges.stream().map(edge -> edge.getKey().moves.then(edge.getValue())).toList(),
            withChoices);
    for (int each = 0; each < edges.size(); each++) {
      edges.get(each).getKey().next.put(edges.get(each).getValue(), note(seen.get(each)));
    }
  }

  private GraphPosition note(Visit seen) {
    PositionView view = seen.view();
    GraphPosition position = positions.get(view.identity());
    if (position == null) {
      position = new GraphPosition(seen.moves(), view);
      positions.put(view.identity(), position);
      GraphPosition twin =
          rules.abilities().hasKey() ? byKey.putIfAbsent(view.key(), position) : null;
      if (twin != null) {
        twins.add(new Twins(twin, position));
      }
    }
    transpositions += position.moves.equals(seen.moves()) ? 0 : 1;
    requireAlike(position, seen);
    position.asked = position.asked == null && seen.choices() != null ? seen : position.asked;
    if (strayKey.isEmpty() && !view.key().equals(view.freshKey())) {
      strayKey = List.of(seen);
    } else if (strayKey.isEmpty() && !view.key().equals(position.view.key())) {
      strayKey = List.of(position.visit(), seen);
    }
    return position;
  }

  private void requireAlike(GraphPosition position, Visit seen) {
    requireAlike(rules, position, seen);
  }

  /** Refuses rules under which a position is not what it was before. */
  public static void requireAlike(Rules rules, GraphPosition position, Visit seen) {
    Visit known = position.asked == null ? position.visit() : position.asked;
    Convention convention = rules.abilities().convention();
    Optional<String> difference = difference(known, seen, convention);
    if (difference.isEmpty()) {
      return;
    }
    for (int asking = 0; asking < ASKINGS; asking++) {
      Visit earlier = asking % 2 == 0 ? known : seen;
      rules.visit(Moves.NONE, false);
      Optional<String> change = difference(earlier, rules.visit(earlier.moves(), true), convention);
      if (change.isPresent() || known.moves().equals(seen.moves())) {
        throw new UnreliableRulesException(
            earlier.moves().where()
                + ", "
                + change.orElse(difference.get())
                + " "
                + Rules.NOT_REPEATABLE);
      }
    }
    throw new UnreliableRulesException(
        Text.format(
            "'show' leaves something out: the positions %s and %s %s, but %s; " + NO_HISTORY,
            known.moves().where(),
            seen.moves().where(),
            known.view().identity().equals(seen.view().identity())
                ? "look alike"
                : "follow by the same moves from two that look alike",
            difference.get()));
  }

  private static Optional<String> difference(Visit one, Visit other, Convention convention) {
    Choices first = one.choices();
    Choices second = other.choices();
    if (!one.view().identity().equals(other.view().identity())) {
      return Optional.of("the texts or the sides differ");
    } else if (first == null || second == null) {
      return Optional.empty();
    } else if (!first.moves().equals(second.moves())) {
      return Optional.of(
          "the moves differ ("
              + Text.quote(String.join(" ", first.moves()))
              + " and "
              + Text.quote(String.join(" ", second.moves()))
              + ")");
    }
    return Rounding.areAlike(
            convention.ofEval(first.eval(), true), convention.ofEval(second.eval(), true), 1)
        ? Optional.empty()
        : Optional.of(
            "the evals differ ("
                + Text.number(first.eval())
                + " and "
                + Text.number(second.eval())
                + ")");
  }
}
