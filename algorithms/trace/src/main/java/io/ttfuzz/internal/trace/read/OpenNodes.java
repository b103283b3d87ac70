package io.ttfuzz.internal.trace.read;

import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes that have been entered and not left. It refuses lines that do not nest. */
final class OpenNodes {
  private static final int MOST_OPEN = 10_000;
  private static final int MOST_NODES = 700_000_000;
  private static final String PLY_RULE =
      "PLY must count the moves from the root, in quiescence too, so that a child has its parent's plus 1";
  private static final String OR_THREADS = ", or two threads print at once";
  private static final String BYPASS = "a recursive call bypasses the wrapper" + OR_THREADS;
  private static final String LEAVE_MISSING =
      "a 'leave' is missing on some way out of the search" + OR_THREADS;

  private TraceListener listener;
  private final List<Node> nodes = new ArrayList<>(List.of(new Node(null)));
  private int open;
  private int entered;
  private int tableLines;
  private int lastWithEntry = -1;
  private int calls;
  private int enteredBeforeCall;
  private byte[] root = {};

  /** Another position that was entered at the ply of an open node, since all were last closed. */
  private String stray = "";

  private int strays;

  /** A node whose ply made it the next root while others were open, in this call. */
  private String earlyRoot = "";

  OpenNodes(TraceListener listener) {
    this.listener = listener;
  }

  void tell(TraceListener other) {
    listener = other;
  }

  int entered() {
    return entered;
  }

  boolean hasNumbered() {
    return entered > 0 || tableLines > 0;
  }

  int count() {
    return open;
  }

  @Nullable Node innermost() {
    return open == 0 ? null : nodes.get(open - 1);
  }

  void enter(Fields fields, long line) throws BadLineException {
    int ply = fields.ply();
    boolean isEarlyRoot = open > 0 && ply < nodes.get(open - 1).ply && ply <= nodes.get(0).ply;
    if (isEarlyRoot) {
      // The last search has ended by a jump.
      drop();
    } else if (open > 0) {
      requireFollows(nodes.get(open - 1), ply);
    }
    if (open == MOST_OPEN) {
      throw new BadLineException(Text.format("%,d nodes are open at once; ", open) + LEAVE_MISSING);
    } else if (entered == MOST_NODES) {
      throw new BadLineException(
          Text.format("the trace has more than the limit of %,d nodes", MOST_NODES));
    } else if (open == nodes.size()) {
      nodes.add(new Node(nodes.get(open - 1)));
    }
    Node node = nodes.get(open);
    node.line = line;
    node.ply = ply;
    readWindow(fields, node);
    node.enterDepth = node.depth;
    node.ownDepth = node.depth;
    node.resultDepth = node.depth;
    node.enterAlpha = node.alpha;
    node.enterBeta = node.beta;
    node.children = 0;
    node.hit = Double.NaN;
    node.floor = Double.NEGATIVE_INFINITY;
    node.ceiling = Double.POSITIVE_INFINITY;
    node.key = fields.key();
    node.keyDigits = fields.keyDigits();
    fields.position(node);
    node.number = entered++;
    open++;
    earlyRoot = isEarlyRoot ? node.quoted() : earlyRoot;
    place(node);
    listener.entered(node);
  }

  void now(Fields fields, @Nullable Node innermost) throws BadLineException {
    Node node = required(innermost);
    readWindow(fields, node);
    node.ownDepth = Math.max(node.ownDepth, node.depth);
    node.resultDepth = Math.max(node.resultDepth, node.depth);
    listener.changed(node);
    node.saidNow = true;
  }

  void hit(Fields fields, @Nullable Node innermost) throws BadLineException {
    Node node = required(innermost);
    if (node.hasHit()) {
      throw new BadLineException("a node has a second 'hit'; " + BYPASS);
    } else if (node.children > 0) {
      throw new BadLineException("a node has a 'hit' after it has searched a move; " + BYPASS);
    }
    node.hit = fields.number("VALUE");
  }

  void move(Fields fields, @Nullable Node innermost) throws BadLineException {
    String move = fields.name("MOVE");
    if (fields.next()) {
      throw new BadLineException("MOVE must be one word");
    } else if (innermost != null) {
      listener.made(innermost, move);
    }
  }

  void store(Fields fields, @Nullable Node innermost) throws BadLineException {
    listener.stored(TableLine.read(fields, tableLines++, true), innermost);
  }

  void entry(Fields fields, @Nullable Node innermost) throws BadLineException {
    if (innermost != null && innermost.hasHit() && innermost.number != lastWithEntry) {
      throw new BadLineException(
          "a node's 'entry' comes after its 'hit'; print it right after the probe");
    }
    lastWithEntry = innermost == null ? -1 : innermost.number;
    listener.found(TableLine.read(fields, tableLines++, false), innermost);
  }

  void leave(Fields fields, @Nullable Node innermost) throws BadLineException {
    Node node = required(innermost);
    fields.require("VALUE");
    node.value = fields.is("-") ? Double.NaN : fields.value("VALUE");
    node.mark =
        !fields.next()
            ? Node.Mark.WHOLE
            : fields.is("stopped") ? Node.Mark.STOPPED : Node.Mark.PARTIAL;
    if (node.mark == Node.Mark.PARTIAL && !fields.is("partial")) {
      throw new BadLineException("only stopped or partial can follow VALUE");
    } else if (Double.isNaN(node.value) && node.mark != Node.Mark.STOPPED) {
      throw new BadLineException("VALUE can be - only in a node that is stopped");
    }
    stray = --open == 0 ? "" : stray;
    listener.left(node);
  }

  /** Drops the open nodes without a doubt about why they are open. */
  void abandon() {
    open = 0;
    stray = "";
  }

  /** Ends a search from the root, whether or not its nodes were left. */
  void endCall() throws BadLineException {
    drop();
    calls += entered > enteredBeforeCall ? 1 : 0;
    enteredBeforeCall = entered;
    root = new byte[0];
    earlyRoot = "";
    if (strays > 10 + entered / 4) {
      throw new BadLineException("most nodes have the PLY of the node above them; " + PLY_RULE);
    }
  }

  private static void requireFollows(Node outer, int ply) throws BadLineException {
    if (outer.hasHit()) {
      throw new BadLineException(
          "a node is entered between a 'hit' and its 'leave'; the return at the cutoff has no 'leave', "
              + BYPASS);
    } else if (ply < outer.ply || ply > outer.ply + 1) {
      throw new BadLineException(
          Text.format(
              "a node at ply %d enters one at ply %d. %s. If it does, %s",
              outer.ply, ply, PLY_RULE, ply < outer.ply ? LEAVE_MISSING : BYPASS));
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
      stray = stray.isEmpty() && node.ply > 0 ? node.quoted() : stray;
      strays++;
    }
    node.call = calls;
    node.saidNow = false;
  }

  private static void readWindow(Fields fields, Node node) throws BadLineException {
    node.depth = fields.depth();
    node.alpha = fields.number("ALPHA");
    node.beta = fields.number("BETA");
  }

  private Node required(@Nullable Node innermost) throws BadLineException {
    if (innermost != null) {
      return innermost;
    } else if (entered == 0) {
      throw new BadLineException(
          "the trace begins in the middle of a search, and it must begin on an empty table");
    }
    throw new BadLineException(
        earlyRoot.isEmpty()
            ? "no node is open; an 'enter' is missing, a 'leave' is printed twice" + OR_THREADS
            : "no node is open, since " + earlyRoot + " was taken for the next root. " + PLY_RULE);
  }

  private void drop() throws BadLineException {
    if (open > 0 && !stray.isEmpty()) {
      throw new BadLineException(
          Text.format(
              "%s was entered at the ply of a node that was never left. %s. If it does, %s",
              stray, PLY_RULE, LEAVE_MISSING));
    }
    open = 0;
  }
}
