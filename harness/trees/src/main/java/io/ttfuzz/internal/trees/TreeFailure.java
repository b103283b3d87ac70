package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.Fitting;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.function.Supplier;

/** A violation, with the case as the search got it. */
public record TreeFailure(Violation violation, Source source) implements Failure {
  /** Gives the case. The loop only counts most failures, so it does not copy theirs. */
  @FunctionalInterface
  public interface Source extends Supplier<Case>, Serializable {}

  static TreeFailure of(Violation violation, Token token, Traits traits) {
    return new TreeFailure(violation, () -> new Fitting(token.toCase(), traits).playable());
  }

  @Override
  public Signature signature() {
    return violation.signature();
  }

  @Override
  public String text() {
    Case whole = source.get();
    return CaseFile.format(
        new Case(
            whole.game(),
            whole.steps().stream().filter(step -> !step.equals(Steps.NEVER)).toList()));
  }

  @Override
  public CaseSize size() {
    return sizeOf(source.get());
  }

  static CaseSize sizeOf(Case source) {
    int nodes = source.game().size();
    int steps = source.steps().size();
    return new CaseSize(
        nodes,
        steps,
        Steps.injections(source.steps()),
        Text.count(nodes, "node") + ", " + Text.count(steps, "step"));
  }
}
