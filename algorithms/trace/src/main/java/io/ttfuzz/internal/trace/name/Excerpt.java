package io.ttfuzz.internal.trace.name;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Some nodes of a trace with the paths to them, from a second reading. */
public final class Excerpt implements TraceReader.Listener {
  private final Set<Integer> wanted;
  private final Map<Integer, KeptNode> kept = new HashMap<>();

  /** The kept nodes that are open. They are always the outermost ones. */
  private final List<KeptNode> open = new ArrayList<>();

  private int entered;

  private Excerpt(Set<Integer> wanted) {
    this.wanted = wanted;
  }

  /** Reads the nodes of some numbers. */
  public static Excerpt of(Recording recording, Set<Integer> wanted) {
    Excerpt excerpt = new Excerpt(wanted);
    if (!wanted.isEmpty()) {
      recording.playTo(excerpt);
    }
    return excerpt;
  }

  @Override
  public void entered(Node node) {
    entered++;
    if (open.size() > node.level) {
      open.subList(node.level, open.size()).clear();
    }
    if (wanted.contains(node.number)) {
      keep(node);
    }
  }

  @Override
  public void left(Node node) {
    KeptNode own = node.level < open.size() ? open.remove(node.level) : null;
    KeptNode parent =
        node.parent() != null && node.level == open.size() ? open.get(node.level - 1) : null;
    if (parent != null && parent.wouldBeDeepest(node)) {
      own = own == null ? new KeptNode(node, parent) : own;
      parent.deepestChild = own;
    }
    if (own != null) {
      own.left(node, entered);
    }
  }

  public NodePlace place(int node) {
    return node(node).place();
  }

  /**
   * Tells whether a node of another trace did just what one of this did, and so was not cut short
   * if this one was not.
   */
  public boolean didTheSame(int node, Excerpt other, int otherNode) {
    KeptNode own = node(node);
    KeptNode theirs = other.node(otherNode);
    return own.size == theirs.size && (Double.isNaN(theirs.value) || own.value == theirs.value);
  }

  /** Returns a trace of some nodes alone, of which only one keeps its hit. */
  String text(double mate, Collection<Integer> nodes, int withHit, Set<Integer> gaveUp) {
    TreeMap<Integer, KeptNode> shown = new TreeMap<>();
    for (int number : nodes) {
      Stream.ofNullable(node(number).deepestChild).forEach(child -> shown.put(child.number, child));
      for (KeptNode node = node(number); node != null; node = node.outer) {
        shown.put(node.number, node);
      }
    }
    StringBuilder text =
        new StringBuilder(Double.isNaN(mate) ? "" : "ttf mate " + Text.number(mate) + "\n")
            .append("ttf clear\n");
    Deque<KeptNode> path = new ArrayDeque<>();
    for (KeptNode node : shown.values()) {
      while (!path.isEmpty() && !path.peek().equals(node.outer)) {
        text.append(path.peek().closing(gaveUp.contains(path.pop().number)));
      }
      text.append(node.opening(node.number == withHit));
      path.push(node);
    }
    path.forEach(node -> text.append(node.closing(gaveUp.contains(node.number))));
    return Text.printable(text.toString());
  }

  private KeptNode keep(Node node) {
    if (node.level < open.size()) {
      return open.get(node.level);
    }
    KeptNode own = new KeptNode(node, node.outer == null ? null : keep(node.outer));
    open.add(own);
    kept.put(node.number, own);
    return own;
  }

  private KeptNode node(int number) {
    return requireNonNull(kept.get(number), "the trace has changed since it was first read");
  }
}
