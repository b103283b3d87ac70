package io.ttfuzz.internal.shrink;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one ordering of cases. Every step of shrinking goes down it, so shrinking ends. */
public final class Size implements Comparable<Size> {

  /** How many of the measures describe the shape, as opposed to the numbers in it. */
  private static final int SHAPE_MEASURES = 4;

  /** Makes figures count up from 0, as in the paper. */
  private static final int NEGATIVE_PENALTY = 64;

  private final Case source;
  private final long[] measures;
  private @Nullable String text;

  public Size(Case source) {
    this.source = source;
    FlatGame game = FlatGame.frozenCopy(source.game());
    long depths = 0;
    long knobs = 0;
    for (Step step : source.steps()) {
      knobs += Steps.at(step);
      if (step instanceof Step.Call call) {
        depths += call.depth();
        knobs += call.stop() + cost(game, call.alpha()) + cost(game, call.beta());
      } else if (step instanceof Step.Store store) {
        depths += store.entry().depth();
        knobs +=
            Mates.isMateValue(game, store.entry().value()) ? cost(game, store.entry().value()) : 0;
      } else if (step instanceof Step.Resize resize) {
        knobs += resize.capacity() + resize.replace().ordinal();
      }
    }
    long values = 0;
    for (int value : Values.of(source)) {
      values += value >= 0 ? value : -(long) value * NEGATIVE_PENALTY;
    }
    measures =
        new long[] {
          Steps.injections(source.steps()),
          game.size(),
          source.steps().size(),
          game.edgeCount(),
          game.mateCount() + game.captureCount(),
          depths,
          knobs,
          game.colour(0) > 0 ? 0 : 1,
          values
        };
  }

  /** Returns the measures, weightiest first. Only the text of the case breaks their ties. */
  public long[] measures() {
    return measures.clone();
  }

  boolean hasSmallerShapeThan(Size other) {
    return Arrays.compare(measures, 0, SHAPE_MEASURES, other.measures, 0, SHAPE_MEASURES) < 0;
  }

  @Override
  public int compareTo(Size other) {
    int order = Arrays.compare(measures, other.measures);
    return order != 0 ? order : text().compareTo(other.text());
  }

  private String text() {
    text = text == null ? source.toString() : text;
    return text;
  }

  /** An open end is the simplest, then a number, then a mate, the nearer the better. */
  private static int cost(Game game, int bound) {
    if (Mates.isMateValue(game, bound)) {
      return 2 + Math.abs(Mates.MATE - Math.abs(bound));
    }
    return Math.abs(bound) == INFINITY ? 0 : 1;
  }
}
