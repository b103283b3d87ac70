package io.ttfuzz.internal.judge;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.GameShapeException;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Traits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a search only what it has asked for. Windows for a search that takes none, clocks and
 * changes to a table of its own are left to its player, which simply does not pass them on.
 */
public final class Fitting {

  private final Case source;
  private final Traits traits;
  private final FlatGame before;
  private final FlatGame after;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Step> steps = new ArrayList<>();
  private @Nullable Oracle oracle;

  public Fitting(Case source, Traits traits) {
    this.source = source;
    this.traits = traits;
    before = FlatGame.frozenCopy(source.game());
    after = fitGame();
    for (Step step : source.steps()) {
      steps.add(
          step instanceof Step.Call call
              ? fit(call)
              : step instanceof Step.Store store ? fit(store) : step);
    }
  }

  /** Returns the fitted case, in which each step has the number that it had. */
  public Case numbered() {
    return after == before && steps.equals(source.steps()) ? source : new Case(after, steps);
  }

  /**
   * Returns the fitted case without the steps that fell away, or null if they were all its calls.
   */
  public @Nullable Case compact() {
    if (!steps.contains(Steps.NEVER)) {
      return numbered();
    }
    List<Step> kept = steps.stream().filter(step -> !step.equals(Steps.NEVER)).toList();
    return kept.stream().anyMatch(Step.Call.class::isInstance) ? new Case(after, kept) : null;
  }

  /** Returns the compact case, or the numbered one if that has no call left. */
  public Case playable() {
    return Objects.requireNonNullElseGet(compact(), this::numbered);
  }

  /**
   * * Returns what was changed, each as the rest of a sentence that starts with the search's name.
   */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private FlatGame fitGame() {
    boolean mates = traits.has(Feature.MATE);
    boolean draws = traits.has(Feature.DRAWS);
    if (!mates && before.mateCount() > 0) {
      notes.add("gets the mates as ordinary leaves, since it knows no mates");
    }
    if (!traits.has(Feature.CAPTURES) && before.captureCount() > 0) {
      notes.add("gets the captures as ordinary moves, since it has no quiescence search");
    }
    if (draws
        && IntStream.range(0, before.size())
            .anyMatch(node -> isDraw(node) && before.eval(node) != 0)) {
      notes.add("gets each leaf that is no mate as a draw with eval 0");
    }
    boolean scoresMates = draws || (mates && usesMates());
    return notes.isEmpty() && scoresMates == before.scoresMates() ? before : rebuild(scoresMates);
  }

  /** Asks what a saved copy would show, so that the copy is played as this case is. */
  private boolean usesMates() {
    return before.mateCount() > 0
        || source.steps().stream().anyMatch(step -> Steps.hasMateValue(before, step));
  }

  private FlatGame rebuild(boolean scoresMates) {
    FlatGame game = new FlatGame(before.size(), before.edgeCount());
    for (int node = 0; node < before.size(); node++) {
      game.addNode(
          before.colour(node), traits.has(Feature.DRAWS) && isDraw(node) ? 0 : before.eval(node));
      for (int edge = before.firstEdge(node); edge < before.endEdge(node); edge++) {
        game.addMove(before.target(edge), before.isCapture(edge) && traits.has(Feature.CAPTURES));
      }
      if (scoresMates && before.isMated(node)) {
        game.markMate(node);
      }
    }
    if (scoresMates) {
      game.scoreMates();
    }
    game.setNames(IntStream.range(0, before.size()).mapToObj(before::name).toList());
    try {
      return game.freeze();
    } catch (GameShapeException evalTooLarge) {
      throw new LimitException(String.valueOf(evalTooLarge.getMessage()));
    }
  }

  private boolean isDraw(int node) {
    return before.moveCount(node) == 0 && !before.isMated(node);
  }

  private Step fit(Step.Call call) {
    int depth = call.depth();
    if (traits.has(Feature.ROOT) && after.moveCount(call.node()) == 0) {
      notes.add("gets no call on a node without moves, since it searches only as at the root");
      return Steps.NEVER;
    } else if (traits.has(Feature.ROOT) && depth == 0) {
      notes.add("gets depth 1 for depth 0, since it searches only as at the root");
      depth = 1;
    }
    int alpha = call.alpha();
    int beta = call.beta();
    if (!after.scoresMates() && Steps.hasMateValue(before, call)) {
      notes.add("gets no mate values in its windows");
      alpha = Mates.isMateValue(before, alpha) ? -INFINITY : alpha;
      beta = Mates.isMateValue(before, beta) ? INFINITY : beta;
    } else if (after.scoresMates()) {
      // A search whose infinity is its mate would see a window beyond these as empty.
      alpha = alpha < -Mates.MATE ? -INFINITY : Math.min(alpha, Mates.MATE - 1);
      beta = beta > Mates.MATE ? INFINITY : Math.max(beta, 1 - Mates.MATE);
    }
    if (traits.has(Feature.NULL_WINDOW) && beta != alpha + 1) {
      notes.add("gets a null window at one end of each wider one");
      alpha =
          alpha != -INFINITY
              ? alpha
              : beta != INFINITY ? beta - 1 : justBelowReference(call.node(), depth);
      beta = alpha + 1;
    }
    if (traits.has(Feature.WIDE_WINDOW)
        && (long) traits.scale().toOwn(beta) - traits.scale().toOwn(alpha) == 1) {
      notes.add("gets a window of width 2 for each null window");
      // Toward 0, since there may be no room on the other side.
      if (alpha >= 0) {
        alpha--;
      } else {
        beta++;
      }
    }
    // The same object spares numbered() a comparison for each step of each candidate.
    return alpha == call.alpha() && beta == call.beta() && depth == call.depth()
        ? call
        : new Step.Call(call.node(), alpha, beta, depth, call.stop());
  }

  private int justBelowReference(int node, int depth) {
    int reference = oracle().expansions().reference(node, depth);
    return after.scoresMates() ? Math.max(reference - 1, -Mates.MATE) : reference - 1;
  }

  private Step fit(Step.Store store) {
    if (after == before
        || ((after.scoresMates() || !Steps.hasMateValue(before, store))
            && !oracle().ofEntry(store.node(), store.entry()).worseThan(Verdict.WITNESSED))) {
      return store;
    }
    notes.add("gets no injected entry that has lost its witness by that");
    return Steps.NEVER;
  }

  private Oracle oracle() {
    oracle = oracle == null ? Oracle.of(after) : oracle;
    return oracle;
  }
}
