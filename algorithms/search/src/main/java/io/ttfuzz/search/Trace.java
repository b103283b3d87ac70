package io.ttfuzz.search;

import io.ttfuzz.internal.play.TraceOutput;
import io.ttfuzz.internal.text.Text;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Prints the trace of a real search, by which ttfuzz checks each cutoff of its table. Rename your
 * search, and let all recursive calls go through a wrapper:
 *
 * <pre>{@code
 * int search(Board board, int depth, int alpha, int beta) {
 *   return Trace.node(depth, alpha, beta, board.key(), board::toString,
 *       () -> searchNode(board, depth, alpha, beta));
 * }
 * }</pre>
 *
 * <p>At the cutoff, write {@code return Trace.hit(entry.value)}. The plies are counted for you, and
 * a node that throws is marked as stopped.
 *
 * <p>It prints nothing and asks for no position, unless ttfuzz runs the search or the environment
 * variable {@code TTFUZZ_TRACE} names a file, or is {@code -} for standard output.
 */
public final class Trace {
  /** A search of one node that gives a whole number. */
  @FunctionalInterface
  public interface IntSearch<E extends Exception> {
    /** Searches it. */
    int search() throws E;
  }

  /** A search of one node that gives anything else. */
  @FunctionalInterface
  public interface AnySearch<R, E extends Exception> {
    /** Searches it. */
    R search() throws E;
  }

  private Trace() {}

  /**
   * Searches a node, and returns its value.
   *
   * @param key the hash key, or 0 if the table has none
   * @param position a text that is computed from the board and not from the key, with the side to
   *     move and no history
   */
  public static <E extends Exception> int node(
      int depth,
      double alpha,
      double beta,
      long key,
      Supplier<String> position,
      IntSearch<E> search)
      throws E {
    return TraceOutput.current() == null
        ? search.search()
        : node(depth, alpha, beta, key, position, search::search, Integer::doubleValue);
  }

  /** The same for any other result, such as a {@code Double}, or a value with its move. */
  public static <R, E extends Exception> R node(
      int depth,
      double alpha,
      double beta,
      long key,
      Supplier<String> position,
      AnySearch<R, E> search,
      ToDoubleFunction<R> value)
      throws E {
    TraceOutput out = TraceOutput.current();
    if (out == null) {
      return search.search();
    }
    String text = position.get().strip().replace("\r", "").replace('\n', '/');
    String outerText = out.position;
    int outerPly = out.ply;
    boolean outerIsPartial = out.isPartial;
    long giveUps = out.giveUps;
    out.ply += text.equals(outerText) ? 0 : 1;
    out.position = text;
    out.isPartial = false;
    out.say(
        "ttf enter "
            + out.ply
            + " "
            + window(depth, alpha, beta)
            + " "
            + (key == 0 ? "-" : HexFormat.of().toHexDigits(key))
            + " "
            + text);
    String ending = "- stopped";
    try {
      R result = search.search();
      if (giveUps == out.giveUps) {
        ending = Text.number(value.applyAsDouble(result)) + (out.isPartial ? " partial" : "");
      }
      return result;
    } finally {
      out.giveUps += ending.endsWith("stopped") ? 1 : 0;
      out.position = outerText;
      out.ply = outerPly;
      out.isPartial = outerIsPartial;
      out.say("ttf leave " + ending);
    }
  }

  /** Says that the table lets the node return with an entry's value, and returns that. */
  public static int hit(int value) {
    return (int) hit((double) value);
  }

  /** The same for a value that is not whole. */
  public static double hit(double value) {
    with(out -> out.say("ttf hit " + Text.number(value)));
    return value;
  }

  /**
   * Says the node's depth and window, just before the lookup and wherever it raises its own depth.
   */
  public static void now(int depth, double alpha, double beta) {
    with(out -> out.say("ttf now " + window(depth, alpha, beta)));
  }

  /**
   * Says that a flag of the clock makes the node return. It and all nodes above it are then marked
   * as stopped.
   */
  public static void gaveUp() {
    with(out -> out.giveUps++);
  }

  /** Says that the node leaves a move out, as for a singular extension. */
  public static void partial() {
    with(out -> out.isPartial = true);
  }

  /** Says that a side that is mated p plies below the root scores {@code -(score - p)}. */
  public static void mate(double score) {
    with(out -> out.say("ttf mate " + Text.number(score)));
  }

  /** Says that the table has been emptied. */
  public static void clear() {
    with(out -> out.say("ttf clear"));
  }

  private static void with(Consumer<TraceOutput> action) {
    TraceOutput out = TraceOutput.current();
    if (out != null) {
      action.accept(out);
    }
  }

  private static String window(int depth, double alpha, double beta) {
    return depth + " " + Text.number(alpha) + " " + Text.number(beta);
  }
}
