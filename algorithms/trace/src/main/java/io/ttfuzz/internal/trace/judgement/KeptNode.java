package io.ttfuzz.internal.trace.judgement;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Fields;
import io.ttfuzz.internal.trace.read.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node that a second reading has kept. */
final class KeptNode {
  final int number;
  final @Nullable KeptNode outer;
  private final int ply;
  private final int call;
  private final long line;
  private final int enterDepth;
  private final String key;
  private final String position;
  private final String enter;
  private String nows = "";
  private double hit = Double.NaN;
  private @Nullable String mark;
  double value = Double.NaN;

  /** How many nodes it took, or 0 if it was never left. */
  int size;

  /** The child that gives it its depth as a result, if it has any. */
  @Nullable KeptNode deepestChild;

  KeptNode(Node node, @Nullable KeptNode outer) {
    this.outer = outer;
    number = node.number;
    ply = node.ply;
    call = node.call;
    line = node.line;
    enterDepth = node.enterDepth;
    key = node.keyDigits == 0 ? "" : Fields.keyText(node.key, node.keyDigits);
    position = node.position();
    enter =
        Text.format(
            "ttf enter %d %s %s %s\n",
            ply,
            window(enterDepth, node.enterAlpha, node.enterBeta),
            key.isEmpty() ? "-" : key,
            position);
  }

  /** Takes what the node has said by its leave, when so many nodes have been entered. */
  void left(Node node, int entered) {
    size = entered - number;
    value = node.value;
    hit = node.hit;
    mark = node.mark == Node.Mark.WHOLE ? "" : " " + Text.label(node.mark);
    if (node.ownDepth > Math.max(node.depth, enterDepth)) {
      nows = "ttf now " + window(node.ownDepth, node.alpha, node.beta) + "\n";
    }
    if (!nows.isEmpty()
        || node.depth != enterDepth
        || node.alpha != node.enterAlpha
        || node.beta != node.enterBeta) {
      nows += "ttf now " + window(node.depth, node.alpha, node.beta) + "\n";
    }
  }

  boolean hasFinished() {
    return mark != null && !mark.equals(" stopped");
  }

  boolean wouldBeDeepest(Node child) {
    return deepestChild == null || child.enterDepth > deepestChild.enterDepth;
  }

  NodePlace place() {
    Deque<String> path = new ArrayDeque<>();
    for (KeptNode node = this; node != null; node = node.outer) {
      if (!node.position.equals(path.peek())) {
        path.push(node.position);
      }
    }
    return new NodePlace(List.copyOf(path), number, ply, call, line, key);
  }

  String enter() {
    return enter;
  }

  String opening(boolean withHit) {
    return enter + nows + (withHit ? "ttf hit " + Text.number(hit) + "\n" : "");
  }

  /**
   * A node that is known to have given up loses its value, so that nobody has to show that again.
   */
  String closing(boolean hasGivenUp) {
    return mark == null
        ? "ttf leave - stopped\n"
        : "ttf leave "
            + (hasGivenUp || Double.isNaN(value) ? "-" : Text.number(value))
            + mark
            + "\n";
  }

  static String window(int depth, double alpha, double beta) {
    return depth + " " + Text.number(alpha) + " " + Text.number(beta);
  }
}
