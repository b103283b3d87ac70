package io.ttfuzz.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
 * <p>With {@link #stored}, {@link #found} and {@link #made}, a finding names the faulty line.
 *
 * <p>This file needs only the JDK, and is yours to copy, under the Apache License 2.0. Keep its
 * package if ttfuzz is to run the search in its own JVM, as in a JUnit test.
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

  /** What a stored value says. */
  public enum Bound {
    /** The entry has only an eval or a move, or the lookup never uses its value. */
    NONE,
    /** The position is worth at least so much. */
    LOWER,
    /** It is worth at most so much. */
    UPPER,
    /** It is worth just so much. */
    EXACT
  }

  /** Where the lines of one thread go, with its innermost open node. */
  private static final class Output {
    final Consumer<String> lines;
    String position = "";
    int ply = -1;
    boolean isPartial;
    long giveUps;

    Output(Consumer<String> lines) {
      this.lines = lines;
    }
  }

  private static final String TARGET = System.getenv().getOrDefault("TTFUZZ_TRACE", "");
  private static final Optional<PrintStream> FILE = open(TARGET);
  private static final Output OFF = new Output(line -> {});
  private static final ThreadLocal<Output> OF_THREAD =
      ThreadLocal.withInitial(() -> TARGET.isEmpty() ? OFF : new Output(Trace::print));

  /** Spares a search that is not traced the look at its thread. A thread sees its own write. */
  private static boolean mayBeOn = !TARGET.isEmpty();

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
    return !isOn()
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
    if (!isOn()) {
      return search.search();
    }
    Output out = OF_THREAD.get();
    String text = position.get().strip().replace("\r", "").replace('\n', '/');
    String outerText = out.position;
    int outerPly = out.ply;
    boolean outerIsPartial = out.isPartial;
    long giveUps = out.giveUps;
    out.ply += text.equals(outerText) ? 0 : 1;
    out.position = text;
    out.isPartial = false;
    say("enter " + out.ply + " " + window(depth, alpha, beta) + " " + key(key) + " " + text);
    String ending = "- stopped";
    try {
      R result = search.search();
      if (giveUps == out.giveUps) {
        ending = number(value.applyAsDouble(result)) + (out.isPartial ? " partial" : "");
      }
      return result;
    } finally {
      out.giveUps += ending.endsWith("stopped") ? 1 : 0;
      out.position = outerText;
      out.ply = outerPly;
      out.isPartial = outerIsPartial;
      say("leave " + ending);
    }
  }

  /** Says that the table lets the node return with an entry's value, and returns that. */
  public static int hit(int value) {
    return (int) hit((double) value);
  }

  /** The same for a value that is not whole. */
  public static double hit(double value) {
    if (isOn()) {
      say("hit " + number(value));
    }
    return value;
  }

  /**
   * Says that the node cuts off by the entry of a child that it does not search. All is as that
   * child would have had it, so in negamax the window and the value are negated.
   */
  public static void childHit(
      int depth, double alpha, double beta, long key, Supplier<String> position, double value) {
    if (isOn()) {
      node(depth, alpha, beta, key, position, () -> hit(value), Double::doubleValue);
    }
  }

  /**
   * Says the node's depth and window, just before the lookup and wherever it raises its own depth.
   */
  public static void now(int depth, double alpha, double beta) {
    if (isOn()) {
      say("now " + window(depth, alpha, beta));
    }
  }

  /**
   * Says what is stored. Call it in the table's store function, with its arguments after the
   * adjustment for mates, even if it then writes nothing. A finding names the line that called that
   * function.
   *
   * @param key the hash key, or 0 if the position is the key
   * @param slot the entry's index, or -1 in a map
   * @param move any number, and 0 or -1 for none
   */
  public static void stored(long key, long slot, int depth, Bound bound, double value, long move) {
    if (isOn()) {
      say("store " + row(key, slot, depth, bound, value, word(move)) + " " + caller());
    }
  }

  /** The same for a move that is known by its {@code toString}, or is empty for none. */
  public static void stored(
      long key, long slot, int depth, Bound bound, double value, Optional<?> move) {
    if (isOn()) {
      say("store " + row(key, slot, depth, bound, value, word(move)) + " " + caller());
    }
  }

  /** Says what a probe for a key has found, with the fields as they are held. */
  public static void found(long key, long slot, int depth, Bound bound, double value, long move) {
    if (isOn()) {
      say("entry " + row(key, slot, depth, bound, value, word(move)));
    }
  }

  /** The same for a move that is no number. */
  public static void found(
      long key, long slot, int depth, Bound bound, double value, Optional<?> move) {
    if (isOn()) {
      say("entry " + row(key, slot, depth, bound, value, word(move)));
    }
  }

  /** Says that the node makes a move, before its child is entered. A null move is 0. */
  public static void made(long move) {
    if (isOn()) {
      say("move " + word(move));
    }
  }

  /** The same for a move that is no number. A null move is empty. */
  public static void made(Optional<?> move) {
    if (isOn()) {
      say("move " + word(move));
    }
  }

  /**
   * Says that a flag of the clock makes the node return. It and all nodes above it are then marked
   * as stopped.
   */
  public static void gaveUp() {
    if (isOn()) {
      OF_THREAD.get().giveUps++;
    }
  }

  /** Says that the node leaves a move out, as for a singular extension. */
  public static void partial() {
    if (isOn()) {
      OF_THREAD.get().isPartial = true;
    }
  }

  /** Says that a side that is mated p plies below the root scores {@code -(score - p)}. */
  public static void mate(double score) {
    if (isOn()) {
      say("mate " + number(score));
    }
  }

  /** Says that the table has been emptied. */
  public static void clear() {
    if (isOn()) {
      say("clear");
    }
  }

  /** Does some work, and gives the lines that this thread traces meanwhile to a listener. */
  public static <T> T during(Consumer<String> lines, Supplier<T> work) {
    Output before = OF_THREAD.get();
    mayBeOn = true;
    OF_THREAD.set(new Output(lines));
    try {
      return work.get();
    } finally {
      OF_THREAD.set(before);
    }
  }

  private static boolean isOn() {
    return mayBeOn && !OF_THREAD.get().equals(OFF);
  }

  private static void say(String line) {
    OF_THREAD.get().lines.accept("ttf " + line);
  }

  /**
   * Returns the line that called the store function, or the store's own if it stands in the search
   * itself.
   */
  private static String caller() {
    List<StackWalker.StackFrame> frames =
        StackWalker.getInstance().walk(all -> all.dropWhile(Trace::isOwn).limit(3).toList());
    boolean isInSearch =
        frames.size() < 2
            || isOwn(frames.get(1))
            || (frames.size() > 2
                && frames.get(1).getMethodName().startsWith("lambda$")
                && isOwn(frames.get(2)));
    StackWalker.StackFrame frame = frames.get(isInSearch ? 0 : 1);
    return frame.getFileName() + ":" + frame.getLineNumber();
  }

  private static boolean isOwn(StackWalker.StackFrame frame) {
    return frame.getClassName().equals(Trace.class.getName());
  }

  private static String row(
      long key, long slot, int depth, Bound bound, double value, String move) {
    return String.join(
        " ",
        key(key),
        slot < 0 ? "-" : Long.toString(slot),
        Integer.toString(depth),
        bound.name().toLowerCase(Locale.ROOT),
        number(value),
        move);
  }

  private static String key(long key) {
    return key == 0 ? "-" : HexFormat.of().toHexDigits(key);
  }

  private static String word(long move) {
    return move == 0 || move == -1 ? "-" : Long.toString(move);
  }

  private static String word(Optional<?> move) {
    return move.map(each -> each.toString().replaceAll("\\s", "_"))
        .filter(text -> !text.isEmpty())
        .orElse("-");
  }

  private static String window(int depth, double alpha, double beta) {
    return depth + " " + number(alpha) + " " + number(beta);
  }

  private static String number(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }

  /** Writes bytes, since the code page of System.out may lack the letters of a board. */
  private static void print(String line) {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    FILE.orElse(System.out).write(bytes, 0, bytes.length);
  }

  private static Optional<PrintStream> open(String name) {
    if (name.isEmpty() || name.equals("-")) {
      return Optional.empty();
    }
    try {
      PrintStream file =
          new PrintStream(new BufferedOutputStream(new FileOutputStream(name)), false, UTF_8);
      Runtime.getRuntime().addShutdownHook(new Thread(file::flush));
      return Optional.of(file);
    } catch (FileNotFoundException e) {
      throw new UncheckedIOException("cannot write the trace that TTFUZZ_TRACE names", e);
    }
  }
}
