package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rulings of a case's calls, up to the first that has a flaw. */
public record UciFailure(UciFlaw flaw, List<Ruling> rulings) implements Symptom {
  public static @Nullable UciFailure firstIn(List<Ruling> rulings) {
    for (int call = 0; call < rulings.size(); call++) {
      UciFlaw flaw = rulings.get(call).flaw();
      if (flaw != null) {
        return new UciFailure(flaw, List.copyOf(rulings.subList(0, call + 1)));
      }
    }
    return null;
  }

  public Ruling last() {
    return rulings.get(rulings.size() - 1);
  }

  @Override
  public Signature signature() {
    return new Signature(flaw.kind(), Verdict.UNSOUND);
  }
}
