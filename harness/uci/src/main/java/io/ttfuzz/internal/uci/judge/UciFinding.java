package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.uci.script.Script;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A case with what the engine did in it.
 *
 * @param flaky whether its failure did not come again in a new process
 * @param failsAlone whether the failing call also fails on an empty table
 */
public record UciFinding(Script script, List<Ruling> rulings, boolean flaky, boolean failsAlone) {
  /** Runs a case as it is, and its failing call alone. */
  public static UciFinding of(Script script, UciExaminer examiner, Referee referee) {
    return of(script, examiner.rulings(script, referee), examiner, referee);
  }

  static UciFinding of(Script script, List<Ruling> rulings, UciExaminer examiner, Referee referee) {
    UciFailure failure = UciFailure.firstIn(rulings);
    int calls = failure == null ? 0 : failure.rulings().size();
    boolean alone = calls == 1;
    if (calls > 1) {
      List<String> options =
          script.firstCalls(calls).calls().stream()
              .flatMap(call -> call.before().stream())
              .toList();
      alone =
          examiner.freshFailure(
                  new Script(List.of(script.calls().get(calls - 1).after(options))), referee)
              != null;
    }
    return new UciFinding(script, rulings, false, alone);
  }

  public @Nullable UciFailure failure() {
    return UciFailure.firstIn(rulings);
  }

  public String size() {
    return script.men() + " men, " + Text.count(script.calls().size(), "call");
  }
}
