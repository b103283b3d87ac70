package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Calls, with the flags by which they are judged.
 *
 * @param options the {@code setoption} commands that the engine has when they begin
 */
public record UciCase(Script script, UciFamily family, List<String> options)
    implements CallList<UciCase> {
  @Override
  public int count() {
    return script.calls().size();
  }

  @Override
  public UciCase without(int from, int to) {
    List<Go> kept = new ArrayList<>(script.calls());
    kept.subList(from, to).clear();
    return new UciCase(script.with(List.copyOf(kept)), family, options);
  }

  @Override
  public UciCase then(UciCase later) {
    return new UciCase(script.then(later.script), family, options);
  }

  @Override
  public String text() {
    return script.asFile(options);
  }

  @Override
  public String canonicalText() {
    return script.toString();
  }

  /** A call where the game is over is not made. */
  @Override
  public int callOf(int search) {
    return IntStream.range(0, count())
        .filter(call -> !script.calls().get(call).position().moves().isEmpty())
        .skip(search)
        .findFirst()
        .orElse(count() - 1);
  }

  @Override
  public CaseSize size() {
    return new CaseSize(script.men(), script.calls().size(), 0, script.size());
  }
}
