package io.ttfuzz.internal.render;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.explain.Explanation;
import io.ttfuzz.internal.finding.Finding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The exports that hold the whole case, whatever its size. */
final class Exports {
  /** A Java method cannot be much longer, so a larger case is read from its file. */
  private static final int LONGEST_INLINE_CASE = 20_000;

  private record DotNode(
      int id,
      String name,
      int eval,
      boolean white,
      boolean mate,
      boolean doubled,
      boolean dotted,
      List<DotEdge> edges) {}

  private record DotEdge(int target, String number, boolean capture) {}

  private Exports() {}

  static String dot(Finding finding, Explanation explanation) {
    Game game = finding.game();
    BitSet visited = new BitSet();
    finding
        .trace()
        .call(finding.step())
        .ifPresent(
            call -> {
              visited.or(call.touched());
              if (!finding.ownsTable() && finding.trace().complete()) {
                call.subtree().forEach(frame -> visited.set(frame.node));
              }
            });
    List<DotNode> nodes = new ArrayList<>();
    for (int node = 0; node < game.size(); node++) {
      List<DotEdge> edges = new ArrayList<>();
      for (int move = 0; move < game.moveCount(node); move++) {
        edges.add(
            new DotEdge(
                game.child(node, move),
                game.moveCount(node) > 1 ? Integer.toString(move + 1) : "",
                game.isCaptureMove(node, move)));
      }
      boolean doubled = explanation.entry() != null && explanation.entry().node() == node;
      nodes.add(
          new DotNode(
              node,
              game.name(node),
              game.eval(node),
              game.colour(node) > 0,
              game.isMated(node),
              doubled,
              !visited.isEmpty() && !visited.get(node),
              edges));
    }
    return Templates.render("figure.dot", Map.of("nodes", nodes));
  }

  static String regressionTest(Finding finding, Reproduction reproduction) {
    String text = CaseFile.format(finding.source());
    // The test has to fail while the finding stands, even one that the search's promise allows.
    Promise promise =
        finding.failure() != null && finding.expected() ? Promise.WITNESS : finding.promise();
    return Templates.render(
        "RegressionTest.java",
        Map.of(
            "lines",
            text.length() > LONGEST_INLINE_CASE ? List.of() : text.lines().toList(),
            "caseFile",
            reproduction.caseFile(),
            "promise",
            promise.name(),
            reproduction.origin().name(),
            true,
            "subject",
            reproduction.subject(),
            "className",
            reproduction
                .subject()
                .replace('$', '.')
                .replaceAll("[^\\p{javaJavaIdentifierPart}.]", "_")));
  }
}
