package io.ttfuzz.internal.owngame.explore;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.rules.Choices;
import io.ttfuzz.internal.owngame.rules.Convention;
import io.ttfuzz.internal.owngame.rules.Look;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Sighting;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The positions that were met since one start, each once, and what their keys have in common. */
public final class Atlas {
  /** So many more askings show that rules go by chance, if they mostly do. */
  private static final int ASKINGS = 16;

  /** Two positions with one key. */
  public record Twins(Spot first, Spot second) {}

  private final Rules rules;
  private final Map<String, Spot> spots = new LinkedHashMap<>();
  private final Map<String, Spot> byKey = new HashMap<>();
  private final List<Twins> twins = new ArrayList<>();
  private final Spot start;
  private List<Sighting> strayKey = List.of();
  private int transpositions;

  /** Takes the adapter over. No earlier atlas may ask it anything more. */
  public Atlas(Rules rules) {
    this.rules = rules;
    start = note(new Sighting(Moves.NONE, rules.restart(), null));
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

  public Spot start() {
    return start;
  }

  public Collection<Spot> spots() {
    return spots.values();
  }

  public List<Twins> twins() {
    return List.copyOf(twins);
  }

  /**
   * Returns the first position with two keys: one sighting if its fresh key differs, else two, or
   * none.
   */
  public List<Sighting> strayKey() {
    return strayKey;
  }

  /** Returns how often a position was reached by another line than at first. */
  public int transpositions() {
    return transpositions;
  }

  /** Returns the position at the end of legal moves, with its choices. */
  public Spot at(Moves line) {
    return note(rules.visit(line, true));
  }

  /** Returns the position after a move, with its choices. */
  public Spot after(Spot from, String move) {
    Spot known = from.next.get(move);
    if (known == null || !known.hasChoices()) {
      known = at(from.moves.then(move));
      from.next.put(move, known);
    }
    return known;
  }

  /**
   * Returns the positions after some moves. Listing moves is slow, so their choices may be unknown.
   */
  List<Spot> glance(Spot from, List<String> moves) {
    link(
        moves.stream()
            .filter(move -> !from.next.containsKey(move))
            .map(move -> Map.entry(from, move))
            .toList(),
        false);
    return moves.stream().map(move -> requireNonNull(from.next.get(move))).toList();
  }

  /** Learns the choices of positions. */
  public void ask(Collection<Spot> some) {
    List<Spot> unknown = some.stream().filter(spot -> !spot.hasChoices()).toList();
    List<Sighting> seen =
        unknown.isEmpty()
            ? List.of()
            : rules.visit(unknown.stream().map(spot -> spot.moves).toList(), true);
    for (int each = 0; each < seen.size(); each++) {
      requireAlike(unknown.get(each), seen.get(each));
      note(seen.get(each));
    }
  }

  /** Learns the children of positions, with their choices. */
  public void expand(Collection<Spot> some) {
    link(
        some.stream()
            .flatMap(
                spot ->
                    spot.moveNames().stream()
                        .filter(move -> !spot.next.containsKey(move))
                        .map(move -> Map.entry(spot, move)))
            .toList(),
        true);
    ask(some.stream().flatMap(spot -> spot.next.values().stream()).toList());
  }

  private void link(List<Map.Entry<Spot, String>> edges, boolean withChoices) {
    if (edges.isEmpty()) {
      return;
    }
    List<Sighting> seen =
        rules.visit(
            edges.stream().map(edge -> edge.getKey().moves.then(edge.getValue())).toList(),
            withChoices);
    for (int each = 0; each < edges.size(); each++) {
      edges.get(each).getKey().next.put(edges.get(each).getValue(), note(seen.get(each)));
    }
  }

  private Spot note(Sighting seen) {
    Look look = seen.look();
    Spot spot = spots.get(look.identity());
    if (spot == null) {
      spot = new Spot(seen.moves(), look);
      spots.put(look.identity(), spot);
      Spot twin = rules.abilities().hasKey() ? byKey.putIfAbsent(look.key(), spot) : null;
      if (twin != null) {
        twins.add(new Twins(twin, spot));
      }
    }
    transpositions += spot.moves.equals(seen.moves()) ? 0 : 1;
    requireAlike(spot, seen);
    spot.asked = spot.asked == null && seen.choices() != null ? seen : spot.asked;
    if (strayKey.isEmpty() && !look.key().equals(look.freshKey())) {
      strayKey = List.of(seen);
    } else if (strayKey.isEmpty() && !look.key().equals(spot.look.key())) {
      strayKey = List.of(spot.sighting(), seen);
    }
    return spot;
  }

  private void requireAlike(Spot spot, Sighting seen) {
    requireAlike(rules, spot, seen);
  }

  /** Refuses rules under which a position is not what it was before. */
  public static void requireAlike(Rules rules, Spot spot, Sighting seen) {
    Sighting known = spot.asked == null ? spot.sighting() : spot.asked;
    Convention convention = rules.abilities().convention();
    Optional<String> difference = difference(known, seen, convention);
    if (difference.isEmpty()) {
      return;
    }
    for (int asking = 0; asking < ASKINGS; asking++) {
      Sighting earlier = asking % 2 == 0 ? known : seen;
      rules.visit(Moves.NONE, false);
      Optional<String> change = difference(earlier, rules.visit(earlier.moves(), true), convention);
      if (change.isPresent() || known.moves().equals(seen.moves())) {
        throw new BadInputException(
            earlier.moves().where()
                + ", "
                + change.orElse(difference.get())
                + " "
                + Rules.NOT_REPEATABLE);
      }
    }
    throw new BadInputException(
        Text.format(
            "'show' leaves something out: the positions %s and %s %s, but %s",
            known.moves().where(),
            seen.moves().where(),
            known.look().identity().equals(seen.look().identity())
                ? "look alike"
                : "follow by the same moves from two that look alike",
            difference.get()));
  }

  private static Optional<String> difference(Sighting one, Sighting other, Convention convention) {
    Choices first = one.choices();
    Choices second = other.choices();
    if (!one.look().identity().equals(other.look().identity())) {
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
    return Convention.areAlike(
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
