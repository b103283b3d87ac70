package io.ttfuzz.internal.judge;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.casefile.CaseParser;
import io.ttfuzz.internal.casefile.ParsedCase;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.nio.file.Path;
import java.util.function.BiFunction;

/** Reads case files with the check that only the oracle can make. */
public final class CaseFiles {
  private CaseFiles() {}

  public static Case read(Path file) {
    ParsedCase parsed = CaseParser.read(file);
    requireValidInjections(
        parsed.parsed(), (step, cause) -> parsed.stepLines().get(step).error(cause));
    return parsed.parsed();
  }

  public static void requireValidInjections(Case source) {
    requireValidInjections(
        source, (step, cause) -> new BadInputException(Phrases.step(step) + ": " + cause));
  }

  private static void requireValidInjections(
      Case source, BiFunction<Integer, String, BadInputException> error) {
    if (Steps.injections(source.steps()) == 0) {
      return;
    }
    Oracle oracle = Oracle.of(source.game());
    int step = oracle.firstInvalidInjection(source.steps());
    if (step >= 0) {
      Step.Store store = (Step.Store) source.steps().get(step);
      Phrases phrases = new Phrases(source.game());
      int[] values = oracle.expansions().values(store.node(), store.entry().depth());
      throw error.apply(
          step,
          Text.format(
              "the injected %s has no witness: at depth %d, %s can be worth only %s to the side to move",
              phrases.entry(store.entry()),
              store.entry().depth(),
              Text.quote(source.game().name(store.node())),
              phrases.values(values)));
    }
  }
}
