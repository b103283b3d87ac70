package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.driver.CallsFailure;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.script.Go;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The rulings of a case's calls, up to the first that has some flaw. */
public record UciFailure(UciCase source, UciFlaw flaw, List<UciRuling> rulings)
    implements CallsFailure {
  /** Returns each flaw once, where it first shows, so that one that is accepted hides no other. */
  public static List<UciFailure> allIn(UciCase source, List<UciRuling> rulings) {
    Map<UciFlaw, UciFailure> failures = new LinkedHashMap<>();
    for (int call = 0; call < rulings.size(); call++) {
      for (UciFlaw flaw : rulings.get(call).flaws()) {
        List<UciRuling> soFar = rulings.subList(0, call + 1);
        failures.computeIfAbsent(flaw, any -> new UciFailure(source, flaw, List.copyOf(soFar)));
      }
    }
    return List.copyOf(failures.values());
  }

  public UciRuling last() {
    return rulings.get(rulings.size() - 1);
  }

  /** Returns the call that fails. */
  public Go call() {
    return source.script().calls().get(rulings.size() - 1);
  }

  /** Returns the draw that it is about, if it is. */
  public Optional<Repetition> repetition() {
    return Optional.ofNullable(last().repetition())
        .filter(any -> flaw == UciFlaw.WIN_CLAIMED_INTO_REPETITION);
  }

  /** Leaves out the calls after that. */
  public UciFailure cutShort() {
    return new UciFailure(source.without(rulings.size(), source.count()), flaw, rulings);
  }

  @Override
  public Signature signature() {
    return new Signature(flaw.kind(), Verdict.UNSOUND);
  }

  @Override
  public String variety() {
    return Text.label(flaw);
  }

  @Override
  public boolean mayHave(String cause) {
    return CallsFailure.super.mayHave(cause)
        || (UciBug.mayCause(flaw)
            && Stream.of(UciBug.values()).map(Text::label).anyMatch(cause::equals));
  }
}
