package io.ttfuzz.internal.campaign;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.render.Reproduction;
import java.util.List;
import java.util.stream.IntStream;

/** Decides which cases each search of a run gets. */
public final class Families {
  private Families() {}

  public static Family suiting(Family asked, Traits traits) {
    Scale scale = traits.scale();
    // An injected bound may lie one beyond the evals, and must still be inside infinity.
    boolean needsMargin = !traits.ownsTable() && scale.infinity() < INFINITY;
    return asked.suiting(
        traits.features(),
        needsMargin ? Math.min(scale.largestEval(), scale.infinity() - 2) : scale.largestEval());
  }

  /** In g1 all searches get the same cases, so one that needs small evals decides for all. */
  static List<Family> of(Plan plan, List<Traits> traits) {
    boolean anyEngine =
        plan.subjects().stream()
            .anyMatch(subject -> subject.origin() == Reproduction.Origin.ENGINE);
    int leastEvals =
        traits.stream().mapToInt(each -> each.scale().largestEval()).min().orElseThrow();
    int sharedEvals = anyEngine ? Math.min(leastEvals, Family.SMALL_EVALS) : leastEvals;
    return IntStream.range(0, traits.size())
        .mapToObj(
            subject -> {
              Family asked = plan.families().get(subject);
              return asked.version() == 1
                  ? asked.suiting(Features.NONE, sharedEvals)
                  : suiting(asked, traits.get(subject));
            })
        .toList();
  }
}
