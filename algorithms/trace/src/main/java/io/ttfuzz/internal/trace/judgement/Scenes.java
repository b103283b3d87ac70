package io.ttfuzz.internal.trace.judgement;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some nodes with the lines that they printed themselves, from a second reading. */
public final class Scenes implements TraceListener {
  /**
   * What is to be shown of a node.
   *
   * @param children the numbers of the nodes within it that are shown
   * @param lines the numbers of its own stores and entries that are
   * @param earlier the numbers of such lines of other nodes. Unless their node is on its path, they
   *     are put before the search, where they are believed
   */
  public record Scene(int node, Set<Integer> children, Set<Integer> lines, List<Integer> earlier) {
    public Scene withEarlier(Stream<Integer> more) {
      return new Scene(node, children, lines, Stream.concat(earlier.stream(), more).toList());
    }
  }

  /**
   * A line within a node, which is shown if the node or the line of the table with its number is.
   */
  private record Part(String text, int child, int line) {}

  private static final int ANY = -1;

  private final Excerpt excerpt;
  private final Notation notation;
  private final Set<Integer> wantedLines;
  private final Map<Integer, String> earlier = new TreeMap<>();

  /** The node of each of those that is an entry. */
  private final Map<Integer, Integer> probers = new HashMap<>();

  private final Map<Integer, TableLine> stores = new HashMap<>();
  private final Map<Integer, List<Part>> parts = new HashMap<>();

  /** The line of the last move of each of those nodes. */
  private final Map<Integer, String> moves = new HashMap<>();

  private Scenes(List<Scene> scenes, Set<Integer> otherNodes, Notation notation) {
    Set<Integer> nodes = new HashSet<>(otherNodes);
    for (Scene scene : scenes) {
      parts.put(scene.node(), new ArrayList<>());
      nodes.add(scene.node());
      nodes.addAll(scene.children());
    }
    excerpt = new Excerpt(nodes);
    wantedLines =
        scenes.stream().flatMap(scene -> scene.earlier().stream()).collect(Collectors.toSet());
    this.notation = notation;
  }

  /** Reads some scenes, and the places of some further nodes. */
  public static Scenes of(
      TraceRecording recording, List<Scene> scenes, Set<Integer> otherNodes, Notation notation) {
    Scenes read = new Scenes(scenes, otherNodes, notation);
    recording.playTo(read);
    return read;
  }

  public NodePlace place(int node) {
    return excerpt.place(node);
  }

  /** Returns a store that a scene has as an earlier one, unless that was no store. */
  public Optional<TableLine> store(int number) {
    return Optional.ofNullable(stores.get(number));
  }

  /**
   * Returns a scene as lines of a trace.
   *
   * @param haveGivenUp whether that is known of its stopped nodes, which then lose their values
   */
  public String text(Scene scene, boolean haveGivenUp) {
    StringBuilder text = new StringBuilder();
    KeptNode node = excerpt.node(scene.node());
    text.append(node.enter());
    for (Part part : requireNonNull(parts.get(scene.node()))) {
      if (scene.children().contains(part.child())) {
        KeptNode child = excerpt.node(part.child());
        text.append(part.text())
            .append(child.opening(false))
            .append(child.closing(haveGivenUp && !child.hasFinished()));
      } else if (part.child() == ANY
          && (part.line() == ANY || scene.lines().contains(part.line()))) {
        text.append(part.text());
      }
    }
    text.append(node.closing(haveGivenUp && !node.hasFinished()));
    Set<Integer> before = new TreeSet<>(scene.earlier());
    for (KeptNode outer = node.outer; outer != null; outer = outer.outer) {
      int prober = outer.number;
      List<Integer> own =
          before.stream().filter(line -> probers.getOrDefault(line, ANY) == prober).toList();
      before.removeAll(own);
      text.insert(0, outer.enter() + lines(own)).append(outer.closing(false));
    }
    return lines(before) + text;
  }

  @Override
  public void entered(Node node) {
    excerpt.entered(node);
    Node outer = node.outer;
    if (outer != null && parts.containsKey(outer.number)) {
      add(
          outer,
          () ->
              new Part(
                  node.parent() == null ? "" : moves.getOrDefault(outer.number, ""),
                  node.number,
                  ANY));
    }
  }

  @Override
  public void left(Node node) {
    excerpt.left(node);
    if (node.hasHit()) {
      add(node, () -> new Part("ttf hit " + Text.number(node.hit) + "\n", ANY, ANY));
    }
  }

  @Override
  public void changed(Node node) {
    add(
        node,
        () ->
            new Part(
                "ttf now " + KeptNode.window(node.depth, node.alpha, node.beta) + "\n", ANY, ANY));
  }

  @Override
  public void made(Node node, String move) {
    if (parts.containsKey(node.number)) {
      moves.put(node.number, "ttf move " + (move.isEmpty() ? "-" : move) + "\n");
    }
  }

  @Override
  public void stored(TableLine store, @Nullable Node node) {
    if (wantedLines.contains(store.number())) {
      earlier.put(store.number(), keyed(store, node).text("store"));
      stores.put(store.number(), keyed(store, node));
    }
    add(node, () -> new Part(keyed(store, node).text("store"), ANY, store.number()));
  }

  @Override
  public void found(TableLine entry, @Nullable Node node) {
    if (wantedLines.contains(entry.number())) {
      earlier.put(entry.number(), keyed(entry, node).text("entry"));
      probers.put(entry.number(), node == null ? ANY : node.number);
    }
    add(node, () -> new Part(keyed(entry, node).text("entry"), ANY, entry.number()));
  }

  private String lines(Collection<Integer> numbers) {
    return numbers.stream().map(earlier::get).collect(Collectors.joining());
  }

  private void add(@Nullable Node node, Supplier<Part> part) {
    List<Part> own = node == null ? null : parts.get(node.number);
    if (own != null) {
      own.add(part.get());
    }
  }

  /** A line without a key would lose its position outside its node. */
  private TableLine keyed(TableLine line, @Nullable Node node) {
    Identity position = new Identity();
    if (node != null) {
      notation.identify(node, position);
    }
    return line.under(position.ofPosition);
  }
}
