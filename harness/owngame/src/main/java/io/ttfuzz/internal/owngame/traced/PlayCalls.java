package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.List;
import java.util.stream.Stream;

/** The calls of a case that needs no region. */
public record PlayCalls(List<Play.Call> all) implements CallList<PlayCalls> {
  @Override
  public int count() {
    return all.size();
  }

  @Override
  public PlayCalls without(int from, int to) {
    return new PlayCalls(List.copyOf(all.subList(0, from)))
        .then(new PlayCalls(all.subList(to, count())));
  }

  @Override
  public PlayCalls then(PlayCalls later) {
    return new PlayCalls(Stream.concat(all.stream(), later.all.stream()).toList());
  }

  @Override
  public String text() {
    return Play.ofCalls(all).toString();
  }

  @Override
  public CaseSize size() {
    int deepest = all.stream().mapToInt(Play.Call::depth).max().orElse(0);
    return new CaseSize(
        all.stream().mapToInt(Play.Call::depth).sum(),
        count(),
        0,
        Play.ofCalls(all).size() + " to depth " + deepest);
  }
}
