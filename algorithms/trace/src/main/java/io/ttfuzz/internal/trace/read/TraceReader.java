package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns the lines of a trace into nodes, and refuses one whose search is plainly wrapped wrongly.
 */
public final class TraceReader {
  /** What a trace says. A node is whole once it is left, and one that never is has been dropped. */
  public interface Listener {
    default void entered(Node node) {}

    default void left(Node node) {}

    default void cleared() {}

    default void mateIs(double score) {}
  }

  private static final int MOST_OPEN = 10_000;
  private static final int MOST_NODES = 700_000_000;
  private static final byte[] BEST_MOVE = "bestmove".getBytes(UTF_8);
  private static final String OR_THREADS = ", or two threads print at once";
  private static final String LEAVE_MISSING =
      "; a 'leave' is missing on some way out of the search" + OR_THREADS;

  private final String source;
  private final Listener listener;
  private final Fields fields = new Fields();
  private final Speakers speakers = new Speakers();
  private final List<Node> nodes = new ArrayList<>(List.of(new Node(null)));
  private int open;
  private long line;
  private int entered;
  private int calls;
  private int enteredBeforeCall;
  private byte[] root = {};
  private boolean sawNow;
  private boolean sawMark;

  /**
   * The line on which another position was entered at the ply of an open node, since all were last
   * closed.
   */
  private long strayLine;

  private int strays;

  /** Starts reading. Messages name the source, and the line in it. */
  public TraceReader(String source, Listener listener) {
    this.source = source;
    this.listener = listener;
  }

  public int nodesEntered() {
    return entered;
  }

  /** Returns how many searches from the root have ended. */
  public int calls() {
    return calls;
  }

  public boolean sawNow() {
    return sawNow;
  }

  /** Takes a line without its end, and tells whether it is one of the trace's. */
  public boolean line(byte[] bytes, int from, int to) {
    line++;
    int mark = fields.begin(bytes, from, to);
    try {
      if (mark >= 0 && fields.is("enter")) {
        speakers.note(bytes, from, mark);
        enter();
      } else if (mark < 0 || !otherVerb(mark == from)) {
        if (hasBestMove(bytes, from, to)) {
          dropOpenNodes();
          calls += entered > enteredBeforeCall ? 1 : 0;
          enteredBeforeCall = entered;
          root = new byte[0];
        }
        return false;
      }
      return true;
    } catch (Fields.MalformedException e) {
      throw mistake(
          line, e.getMessage() + ", in " + Text.quote(new String(bytes, mark, to - mark, UTF_8)));
    }
  }

  /**
   * Takes a last line that may be cut short. Only a leave can still matter, unless its mark may be
   * what was lost.
   */
  public void unfinishedLine(byte[] bytes, int from, int to) {
    boolean isWhole =
        new String(bytes, from, to - from, UTF_8)
            .matches(".*\\bttf\\s+leave\\s+(-?[0-9.]+\\s*|\\S+\\s+(stopped|partial)\\s*)");
    if (isWhole && open > 0 && (open == 1 || !sawMark)) {
      line(bytes, from, to);
    }
  }

  /** Ends the trace, or one case of it. */
  public void end() {
    dropOpenNodes();
    speakers
        .mixture()
        .ifPresent(
            why -> {
              throw new BadTraceException(source + ": " + why);
            });
    if (strays > 10 + entered / 4) {
      throw new BadTraceException(
          source
              + ": most nodes have the PLY of the node above them; let it grow by 1 with each move");
    }
  }

  private boolean otherVerb(boolean startsTheLine) throws Fields.MalformedException {
    if (fields.is("leave")) {
      leave(innermost("leave"));
    } else if (fields.is("hit")) {
      hit(innermost("hit"));
    } else if (fields.is("now")) {
      Node node = innermost("now");
      readWindow(node);
      node.ownDepth = Math.max(node.ownDepth, node.depth);
      node.resultDepth = Math.max(node.resultDepth, node.depth);
      sawNow = true;
    } else if (fields.is("mate")) {
      listener.mateIs(Math.abs(fields.number("N")));
    } else if (fields.is("clear")) {
      listener.cleared();
    } else if (startsTheLine) {
      throw new Fields.MalformedException(
          "the word after ttf must be enter, hit, leave, now, mate or clear");
    } else {
      return false;
    }
    fields.requireEnd();
    return true;
  }

  private void enter() throws Fields.MalformedException {
    int ply = fields.ply();
    if (open > 0) {
      requireFollows(nodes.get(open - 1), ply);
    }
    if (open == MOST_OPEN || entered == MOST_NODES) {
      throw mistake(
          line,
          open == MOST_OPEN
              ? Text.format("%,d nodes are open at once", open) + LEAVE_MISSING
              : Text.format("the trace has more than the limit of %,d nodes", MOST_NODES));
    } else if (open == nodes.size()) {
      nodes.add(new Node(nodes.get(open - 1)));
    }
    Node node = nodes.get(open++);
    node.number = entered++;
    node.line = line;
    node.ply = ply;
    readWindow(node);
    node.enterDepth = node.depth;
    node.ownDepth = node.depth;
    node.resultDepth = node.depth;
    node.enterAlpha = node.alpha;
    node.enterBeta = node.beta;
    node.children = 0;
    node.hit = Double.NaN;
    fields.key(node);
    fields.position(node);
    place(node);
    listener.entered(node);
  }

  private void requireFollows(Node outer, int ply) {
    if (ply < outer.ply && ply <= nodes.get(0).ply) {
      // The next root, after a search that ended by a jump.
      dropOpenNodes();
    } else if (outer.hasHit()) {
      throw mistake(
          line,
          "a node is entered between a 'hit' and its 'leave'; the return at the cutoff has no 'leave', a recursive call bypasses the wrapper"
              + OR_THREADS);
    } else if (ply < outer.ply) {
      throw mistake(
          line,
          Text.format(
                  "a node is entered at ply %d while the one of line %d is still open at ply %d",
                  ply, outer.line, outer.ply)
              + LEAVE_MISSING);
    } else if (ply > outer.ply + 1) {
      throw mistake(
          line,
          Text.format(
                  "a node at ply %d enters one at ply %d; a recursive call bypasses the wrapper",
                  outer.ply, ply)
              + OR_THREADS);
    }
  }

  private void place(Node node) {
    Node outer = node.outer;
    if (outer == null) {
      if (node.ply == 0 && !Arrays.equals(root, 0, root.length, node.text, 0, node.length)) {
        calls += root.length == 0 ? 0 : 1;
        root = Arrays.copyOf(node.text, node.length);
      }
    } else if (outer.ply < node.ply) {
      outer.children++;
      outer.resultDepth = Math.max(outer.resultDepth, node.depth + 1);
    } else if (!node.hasPositionOf(outer)) {
      // A null move may leave the ply as it is. If a leave is missing, some node will stay open.
      strayLine = strayLine == 0 && node.ply > 0 ? line : strayLine;
      strays++;
    }
    node.call = calls;
  }

  private void hit(Node node) throws Fields.MalformedException {
    if (node.hasHit()) {
      throw mistake(
          line, "a node has a second 'hit'; a recursive call bypasses the wrapper" + OR_THREADS);
    } else if (node.children > 0) {
      throw mistake(
          line,
          "a node has a 'hit' after it has searched a move; a recursive call bypasses the wrapper"
              + OR_THREADS);
    }
    node.hit = fields.number("VALUE");
  }

  private void leave(Node node) throws Fields.MalformedException {
    fields.require("VALUE");
    node.value = fields.is("-") ? Double.NaN : fields.value("VALUE");
    node.mark =
        !fields.next()
            ? Node.Mark.WHOLE
            : fields.is("stopped") ? Node.Mark.STOPPED : Node.Mark.PARTIAL;
    if (node.mark == Node.Mark.PARTIAL && !fields.is("partial")) {
      throw new Fields.MalformedException("only stopped or partial can follow VALUE");
    } else if (Double.isNaN(node.value) && node.mark != Node.Mark.STOPPED) {
      throw new Fields.MalformedException("VALUE can be - only in a node that is stopped");
    }
    sawMark |= node.mark != Node.Mark.WHOLE;
    strayLine = --open == 0 ? 0 : strayLine;
    listener.left(node);
  }

  private void readWindow(Node node) throws Fields.MalformedException {
    node.depth = fields.depth();
    node.alpha = fields.number("ALPHA");
    node.beta = fields.number("BETA");
  }

  private Node innermost(String verb) {
    if (open == 0) {
      throw mistake(
          line,
          entered == 0
              ? "the trace begins in the middle of a search, and it must begin on an empty table"
              : "no node is open for this '"
                  + verb
                  + "'; an 'enter' is missing, a 'leave' is printed twice"
                  + OR_THREADS);
    }
    return nodes.get(open - 1);
  }

  private void dropOpenNodes() {
    if (open > 0 && strayLine > 0) {
      throw mistake(
          strayLine,
          "another position is entered at the ply of a node that is still open" + LEAVE_MISSING);
    }
    open = 0;
  }

  private BadTraceException mistake(long at, String problem) {
    return new BadTraceException(
        speakers
            .mixture()
            .map(why -> source + ": " + why)
            .orElse(source + ":" + at + ": " + problem));
  }

  private static boolean hasBestMove(byte[] bytes, int from, int to) {
    return IntStream.rangeClosed(from, to - BEST_MOVE.length)
        .anyMatch(
            at -> Arrays.equals(bytes, at, at + BEST_MOVE.length, BEST_MOVE, 0, BEST_MOVE.length));
  }
}
