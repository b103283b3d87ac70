package io.ttfuzz.internal.owngame.explore;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.rules.Choices;
import io.ttfuzz.internal.owngame.rules.Convention;
import io.ttfuzz.internal.owngame.rules.Look;
import io.ttfuzz.internal.owngame.rules.Sighting;
import io.ttfuzz.internal.owngame.script.Moves;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One position of an {@link Atlas}, however many lines lead to it. */
public final class Spot {
  /** How it was first reached. */
  public final Moves moves;

  public final Look look;

  /** The sighting that gave its choices, once they are known. */
  @Nullable Sighting asked;

  final Map<String, Spot> next = new HashMap<>();

  Spot(Moves moves, Look look) {
    this.moves = moves;
    this.look = look;
  }

  public boolean hasChoices() {
    return asked != null;
  }

  public Choices choices() {
    return requireNonNull(requireNonNull(asked).choices());
  }

  public List<String> moveNames() {
    return choices().moves();
  }

  public boolean isOver() {
    return moveNames().isEmpty();
  }

  boolean isExpanded() {
    return hasChoices() && next.size() == moveNames().size();
  }

  /** Returns its eval for the side to move. */
  public double score(Convention convention) {
    return convention.ofEval(choices().eval(), look.whiteToMove());
  }

  /** Returns where its moves lead, in their order. It must have been expanded. */
  public List<Spot> children() {
    return moveNames().stream().map(move -> requireNonNull(next.get(move))).toList();
  }

  public Sighting sighting() {
    return new Sighting(moves, look, asked == null ? null : asked.choices());
  }
}
