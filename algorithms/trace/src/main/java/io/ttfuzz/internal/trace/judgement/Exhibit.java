package io.ttfuzz.internal.trace.judgement;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * A finding of a trace, with all that shows it. Any check's can be reported alike.
 *
 * @param place where the faulty store was called, or empty
 * @param trace a trace of just the nodes that matter
 * @param boards the nodes whose positions are drawn. It shows at the last
 * @param claims what was said of a value, beginning with what is wrong; may be none
 * @param end the last node that its case needs
 */
public record Exhibit(
    TraceCause cause,
    String place,
    String trace,
    List<NodePlace> boards,
    List<Claim> claims,
    List<Sentence> facts,
    NodePlace end)
    implements Serializable {
  /** Makes one that has no place, and shows at its last board. */
  public Exhibit(
      TraceCause cause,
      String trace,
      List<NodePlace> boards,
      List<Claim> claims,
      List<Sentence> facts) {
    this(cause, "", trace, boards, claims, facts, boards.get(boards.size() - 1));
  }

  /**
   * What a node has said of its position's value.
   *
   * @param value as the first claim's ply would give it, or NaN if it cannot be drawn
   * @param bounds as flags of a {@link Result}
   * @param counts whether it could back the first claim if its value did
   */
  public record Claim(
      String title, NodePlace place, String words, double value, int bounds, boolean counts)
      implements Serializable {}

  /** Returns the node at which it shows. */
  public NodePlace last() {
    return boards.get(boards.size() - 1);
  }

  /** Returns all the nodes that it speaks of. */
  public List<NodePlace> places() {
    return Stream.of(boards.stream(), claims.stream().map(Claim::place), Stream.of(end))
        .flatMap(some -> some)
        .distinct()
        .toList();
  }

  public Exhibit and(Sentence fact) {
    return new Exhibit(
        cause,
        place,
        trace,
        boards,
        claims,
        Stream.concat(facts.stream(), Stream.of(fact)).toList(),
        end);
  }
}
