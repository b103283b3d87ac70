package io.ttfuzz.internal.owngame.explore;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.rules.Choices;
import io.ttfuzz.internal.owngame.rules.Convention;
import io.ttfuzz.internal.owngame.rules.PositionView;
import io.ttfuzz.internal.owngame.rules.Visit;
import io.ttfuzz.internal.owngame.script.Moves;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One position of an {@link PositionGraph}, however many lines lead to it. */
public final class GraphPosition {
  /** How it was first reached. */
  public final Moves moves;

  public final PositionView view;

  /** The visit that gave its choices, once they are known. */
  @Nullable Visit asked;

  final Map<String, GraphPosition> next = new HashMap<>();

  GraphPosition(Moves moves, PositionView view) {
    this.moves = moves;
    this.view = view;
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
    return convention.ofEval(choices().eval(), view.whiteToMove());
  }

  /** Returns where its moves lead, in their order. It must have been expanded. */
  public List<GraphPosition> children() {
    return moveNames().stream().map(move -> requireNonNull(next.get(move))).toList();
  }

  public Visit visit() {
    return new Visit(moves, view, asked == null ? null : asked.choices());
  }
}
