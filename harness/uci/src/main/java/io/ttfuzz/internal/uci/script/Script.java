package io.ttfuzz.internal.uci.script;

import java.util.List;

/** A case: calls on one table, after {@code ucinewgame}. */
public record Script(List<Go> calls) {
  public static final String NEW_GAME = "ucinewgame";

  public Go last() {
    return calls.get(calls.size() - 1);
  }

  /** Returns the most men that any call has. */
  public int men() {
    return calls.stream().mapToInt(call -> call.position().men()).max().orElse(0);
  }

  public Script firstCalls(int count) {
    return new Script(calls.subList(0, count));
  }

  /** Returns the commands as a file holds them. Finding ids hash this. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(NEW_GAME).append('\n');
    for (Go call : calls) {
      call.before().forEach(command -> text.append(command).append('\n'));
      text.append(call.positionCommand()).append('\n').append(call.goCommand()).append('\n');
    }
    return text.toString();
  }
}
