package io.ttfuzz.internal.evidence;

import java.util.List;
import java.util.Optional;

/**
 * What a search did with a case.
 *
 * @param actions the calls, and the changes to the table between them
 * @param complete false if the run was too long to keep all that happened inside the calls
 */
public record Recording(List<Action> actions, boolean complete) {
  public List<Frame> calls() {
    return actions.stream().filter(Frame.class::isInstance).map(Frame.class::cast).toList();
  }

  public Optional<Frame> call(int step) {
    return calls().stream().filter(call -> call.step == step).findFirst();
  }
}
