package io.ttfuzz.internal.owngame.script;

import io.ttfuzz.internal.text.Text;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A case in a user's game.
 *
 * @param calls the searches, in their order and on one table
 * @param audited the positions whose keys are compared, and whose moves are undone
 */
public record Play(List<Call> calls, List<Moves> audited) implements Serializable {
  public static final String EXTENSION = ".play";

  /** A search with the full window. */
  public record Call(Moves moves, int depth) implements Serializable {}

  public static Play ofCalls(List<Call> calls) {
    return new Play(List.copyOf(calls), List.of());
  }

  public static Play ofAudited(List<Moves> audited) {
    return new Play(List.of(), List.copyOf(audited));
  }

  public int steps() {
    return calls.size() + audited.size();
  }

  /** Returns as much of its size as its text shows. */
  public String size() {
    return audited.isEmpty()
        ? Text.count(calls.size(), "call")
        : Text.count(audited.size(), "line")
            + " of up to "
            + Text.count(audited.stream().mapToInt(Moves::count).max().orElse(0), "move");
  }

  /** Returns its file. Finding ids hash this, so it never changes. */
  @Override
  public String toString() {
    return Stream.concat(
            calls.stream().map(call -> line("search depth " + call.depth(), call.moves())),
            audited.stream().map(moves -> line("key", moves)))
        .collect(Collectors.joining());
  }

  private static String line(String start, Moves moves) {
    return start + (moves.count() == 0 ? "" : " after " + moves) + "\n";
  }
}
