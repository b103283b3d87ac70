package io.ttfuzz.internal.campaign.plan;

import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.kind.Target;
import java.io.Serializable;
import java.util.List;

/** The searches of a run, of all kinds. A block's counts come in this order. */
public record Targets(List<Target> all) implements Serializable {
  public List<Subject> subjects() {
    return all.stream().flatMap(target -> target.subjects().stream()).toList();
  }

  /** Returns how many consecutive cases one worker should have together. */
  public int grain() {
    return all.stream().mapToInt(Target::grain).max().orElse(1);
  }

  public List<String> extensions() {
    return all.stream().map(target -> target.subjects().get(0).extension()).toList();
  }
}
