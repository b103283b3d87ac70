package io.ttfuzz.internal.casefile;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Sorts the lines of a case file into its version, its nodes and its steps. */
public final class CaseParser {
  /** The newest format. It adds mates and captures to the first. */
  static final int FORMAT = 2;

  private static final String DOS_END_OF_FILE = "\032";

  private CaseParser() {}

  public static ParsedCase read(Path file) {
    return parse(file.toString(), TextFile.read(file));
  }

  public static ParsedCase parse(String source, String text) {
    NodeLines nodes = new NodeLines();
    List<Line> markLines = new ArrayList<>();
    List<Line> stepLines = new ArrayList<>();
    String body = text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text;
    Iterator<String> lines = body.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      Line line = Line.of(source, number, lines.next());
      if (line.words().isEmpty()) {
        continue;
      }
      String first = line.words().get(0);
      if (first.equalsIgnoreCase("@ttfuzz")) {
        checkVersion(line);
      } else if (!first.startsWith("@")) {
        nodes.add(line);
      } else if (Marks.isOne(line)) {
        markLines.add(line);
      } else if (stepLines.size() < Limits.STEPS) {
        stepLines.add(line);
      } else {
        throw line.error(Text.format("more steps than the limit of %,d", Limits.STEPS));
      }
    }
    if (nodes.isEmpty()) {
      throw new BadInputException(
          source + ":1: no nodes; a node is a line NAME EVAL [W|B] CHILD...");
    }
    boolean scoresMates = stepLines.stream().anyMatch(Directive::hasMateValue);
    return withSteps(nodes, nodes.toGame(markLines, scoresMates), stepLines);
  }

  private static ParsedCase withSteps(NodeLines nodes, FlatGame game, List<Line> stepLines) {
    List<Step> steps = new ArrayList<>();
    boolean searches = false;
    Line waiting = null;
    for (Line line : stepLines) {
      Step step = new Directive(line, nodes, game).toStep();
      steps.add(step);
      if (step instanceof Step.Call) {
        searches = true;
        waiting = null;
      } else if (Steps.at(step) > 0) {
        waiting = line;
      }
    }
    if (!searches) {
      int root = nodes.root();
      steps.add(new Step.Call(root, -INFINITY, INFINITY, game.height(root), 0));
    } else if (waiting != null) {
      throw waiting.error("at= names a visit of the next @search, but none follows");
    }
    return new ParsedCase(new Case(game, steps), stepLines);
  }

  private static void checkVersion(Line line) {
    if (line.words().size() != 2) {
      throw line.error("the version line must read @ttfuzz 1 or @ttfuzz " + FORMAT);
    }
    int version = line.integer("the format version", line.words().get(1));
    if (version > FORMAT) {
      throw line.error(
          "format version " + version + " is newer than this ttfuzz, which reads " + FORMAT);
    } else if (version < 1) {
      throw line.error("there is no format version " + version);
    }
  }
}
