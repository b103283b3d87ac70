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
  static final int LATEST_STOP = 999_999_999;

  /**
   * A search with the full window.
   *
   * @param stop how often it may ask before it is told to give up, or 0 if it never is
   */
  public record Call(Moves moves, int depth, int stop) implements Serializable {
    public Call(Moves moves, int depth) {
      this(moves, depth, 0);
    }

    public Call at(Moves others, int otherDepth) {
      return new Call(others, otherDepth, stop);
    }

    public Call stoppedAfter(long askings) {
      return new Call(moves, depth, (int) Math.min(askings, LATEST_STOP));
    }

    /** Returns its limits as a file and the protocol have them. */
    public String limits() {
      return depth + (stop == 0 ? "" : " stop " + stop);
    }
  }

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
            calls.stream().map(call -> line("search depth " + call.limits(), call.moves())),
            audited.stream().map(moves -> line("key", moves)))
        .collect(Collectors.joining());
  }

  private static String line(String start, Moves moves) {
    return start + (moves.count() == 0 ? "" : " after " + moves) + "\n";
  }
}
