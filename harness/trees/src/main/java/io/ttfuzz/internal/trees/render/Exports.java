package io.ttfuzz.internal.trees.render;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.page.Templates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The exports that hold the whole case, whatever its size. */
final class Exports {
  /** A string constant holds 64 KB, and a method only some thousands of them. */
  private static final int LONGEST_PIECE = 20_000;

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

  static String dot(Explanation explanation) {
    Evidence evidence = explanation.evidence();
    Game game = evidence.game();
    BitSet visited = new BitSet();
    evidence
        .recording()
        .call(evidence.step())
        .ifPresent(
            call -> {
              visited.or(call.touched());
              if (!evidence.ownsTable() && evidence.recording().complete()) {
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
    return Templates.render(TreeReport.class, "figure.dot", Map.of("nodes", nodes));
  }

  static String regressionTest(Evidence evidence, Reproduction reproduction) {
    String text = CaseFile.format(evidence.source());
    // The test has to fail while the finding stands, even one that the search's promise allows.
    Promise promise =
        evidence.violation() != null
                && evidence.violation().signature().isExpectedUnder(evidence.promise())
            ? Promise.WITNESS
            : evidence.promise();
    return Templates.render(
        TreeReport.class,
        "RegressionTest.java",
        Map.of(
            "pieces",
            text.length() > LONGEST_PIECE
                ? IntStream.iterate(0, from -> from < text.length(), from -> from + LONGEST_PIECE)
                    .mapToObj(
                        from -> text.substring(from, Math.min(text.length(), from + LONGEST_PIECE)))
                    .toList()
                : text.lines().map(line -> line + "\n").toList(),
            "millis",
            reproduction.origin() == Reproduction.Origin.BUILT_IN
                ? ""
                : reproduction.callTimeout().toMillis(),
            "promise",
            promise.name(),
            reproduction.origin().name(),
            true,
            "subject",
            reproduction.target(),
            "folder",
            Path.of("").toAbsolutePath().toString()));
  }
}
