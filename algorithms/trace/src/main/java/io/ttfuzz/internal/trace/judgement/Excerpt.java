package io.ttfuzz.internal.trace.judgement;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.trace.read.TraceRecording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Some nodes of a trace with the paths to them, from a second reading. */
public final class Excerpt implements TraceListener {
  private final Set<Integer> wanted;
  private final Map<Integer, KeptNode> kept = new HashMap<>();

  /** The kept nodes that are open. They are always the outermost ones. */
  private final List<KeptNode> open = new ArrayList<>();

  private int entered;

  Excerpt(Set<Integer> wanted) {
    this.wanted = wanted;
  }

  /** Reads the nodes of some numbers. */
  public static Excerpt of(TraceRecording recording, Set<Integer> wanted) {
    Excerpt excerpt = new Excerpt(wanted);
    if (!wanted.isEmpty()) {
      recording.playTo(excerpt);
    }
    return excerpt;
  }

  /** Reads only the positions of some nodes, which takes far less memory. */
  public static Map<Integer, String> positions(TraceRecording recording, Set<Integer> wanted) {
    Map<Integer, String> positions = new HashMap<>();
    recording.playTo(
        new TraceListener() {
          @Override
          public void entered(Node node) {
            if (wanted.contains(node.number)) {
              positions.put(node.number, node.position());
            }
          }
        });
    return positions;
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
   * Tells whether a node of this trace, which is marked as stopped, did just what it does in
   * another where nothing stops it. Returns nothing if the other has no such node.
   */
  public Optional<Boolean> didTheSame(int node, Excerpt other, int otherNode) {
    KeptNode own = node(node);
    return Optional.ofNullable(other.kept.get(otherNode))
        .filter(theirs -> theirs.hasFinished() && theirs.place().path().equals(own.place().path()))
        .map(theirs -> own.size == theirs.size && own.value == theirs.value);
  }

  /**
   * Returns a trace of some nodes alone, of which only one keeps its hit.
   *
   * @param gaveUp the nodes that are known to have given up
   */
  public String text(double mate, Collection<Integer> nodes, int withHit, Set<Integer> gaveUp) {
    TreeMap<Integer, KeptNode> shown = new TreeMap<>();
    for (int number : nodes) {
      Stream.ofNullable(node(number).deepestChild).forEach(child -> shown.put(child.number, child));
      for (KeptNode node = node(number); node != null; node = node.outer) {
        shown.put(node.number, node);
      }
    }
    StringBuilder text = new StringBuilder(head(mate));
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

  /** Returns the lines with which a trace begins. */
  public static String head(double mate) {
    return (Double.isNaN(mate) ? "" : "ttf mate " + Text.number(mate) + "\n") + "ttf clear\n";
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

  KeptNode node(int number) {
    return requireNonNull(kept.get(number), "the trace has changed since it was first read");
  }
}
