package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;

/** A failure of calls that have no region. Its case ends with the call that shows it. */
sealed interface OfCalls extends Failure permits BadAnswer, UnbackedPlay {
  Play play();

  Finding explained(Rules rules, Repeat repeat, Budget budget);

  @Override
  default String text() {
    return play().toString();
  }

  @Override
  default CaseSize size() {
    int deepest = play().calls().stream().mapToInt(Play.Call::depth).max().orElse(0);
    return new CaseSize(
        play().calls().stream().mapToInt(Play.Call::depth).sum(),
        play().steps(),
        0,
        play().size() + " to depth " + deepest);
  }
}
