package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.io.Serializable;
import java.util.List;

/**
 * Calls, with the flags by which they are judged.
 *
 * @param options the {@code setoption} commands that the engine has when they begin
 */
public record UciCase(Script script, UciFamily family, List<String> options)
    implements Serializable {
  public UciCase firstCalls(int count) {
    return new UciCase(script.firstCalls(count), family, options);
  }

  public String text() {
    return script.asFile(options);
  }

  public CaseSize size() {
    return new CaseSize(script.men(), script.calls().size(), 0, script.size());
  }
}
