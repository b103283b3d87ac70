package io.ttfuzz.internal.trace.judgement;

import java.io.Serializable;
import java.util.List;

/**
 * Where in a trace a node is.
 *
 * @param path the positions from the outermost node to its own, one for each ply
 * @param key empty if it has none
 */
public record NodePlace(List<String> path, int number, int ply, int call, long line, String key)
    implements Serializable {
  public String position() {
    return path.get(path.size() - 1);
  }
}
