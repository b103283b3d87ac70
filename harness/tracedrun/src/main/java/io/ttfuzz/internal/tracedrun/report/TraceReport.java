package io.ttfuzz.internal.tracedrun.report;

import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.page.Differences;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.tracedrun.chess.ChessNotation;
import io.ttfuzz.internal.tracedrun.chess.Diagram;
import io.ttfuzz.internal.tracedrun.chess.FenGrid;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a finding of a trace.
 *
 * @param exhibit null if there is none
 * @param isBesideItsCase whether the trace is a file of its own, since the case is another
 */
public record TraceReport(@Nullable Exhibit exhibit, Places places, boolean isBesideItsCase)
    implements Page.Renderer {
  public static final String TRACE = "minimal.trace";

  /** Draws a case whose trace has no finding. */
  public static final TraceReport EMPTY = new TraceReport(null, place -> "", false);

  /** The share of the scale, in percent, that is left free at each end. */
  private static final double MARGIN = 12;

  private record Board(
      String title, String svg, List<Differences.Piece> pieces, String key, String line) {}

  /** One claim on the scale. Places are in percent. */
  private record Row(
      String title,
      String words,
      String line,
      String style,
      double from,
      double width,
      double at,
      boolean isDrawn) {}

  private record Tick(String value, double at, boolean isLow) {}

  @Override
  public Map<String, String> render(Map<String, Object> model) {
    List<Board> boards = boards();
    model.put("boards", boards);
    model.put("heading", boards.size() == 2 ? "The two nodes" : "The position");
    model.put("trace", exhibit == null || !isBesideItsCase ? "" : exhibit.trace());
    model.put("rows", List.of());
    if (exhibit != null) {
      addScale(exhibit.claims(), model);
      model.put("isOfAHit", exhibit.cause().phase == Phase.UNKNOWN);
    }
    Map<String, String> files =
        new LinkedHashMap<>(
            Map.of(ReportFiles.PAGE, Templates.render(TraceReport.class, "trace.html", model)));
    boards.stream()
        .limit(1)
        .filter(board -> isBesideItsCase && !board.svg().isEmpty())
        .forEach(board -> files.put(ReportFiles.THUMBNAIL, board.svg()));
    if (exhibit != null && isBesideItsCase) {
      files.put(TRACE, exhibit.trace());
    }
    return files;
  }

  private List<Board> boards() {
    List<NodePlace> nodes = exhibit == null ? List.of() : exhibit.boards();
    return IntStream.range(0, nodes.size())
        .mapToObj(each -> board(nodes.get(each), nodes.get(nodes.size() - 1 - each)))
        .toList();
  }

  private Board board(NodePlace place, NodePlace other) {
    String svg =
        ChessNotation.parse(place.position())
            .map(
                board ->
                    Diagram.svg(board, null, ChessNotation.parse(other.position()).orElse(board)))
            .orElse("");
    return new Board(
        "In " + places.where(place),
        svg,
        Differences.of(shown(place, svg), shown(other, svg)),
        place.key(),
        place.equals(other) ? "" : "Reached " + places.line(place));
  }

  /** Only chess has pictures of its men. Any other FEN gets a grid of letters. */
  private String shown(NodePlace place, String svg) {
    String text = places.shown(place);
    return FenGrid.of(text)
        .filter(any -> svg.isEmpty())
        .map(grid -> grid + "\n\n" + text)
        .orElse(text);
  }

  /**
   * Values stand in their order at even steps, since mates and evals are too far apart for one true
   * scale.
   */
  private void addScale(List<Exhibit.Claim> claims, Map<String, Object> model) {
    double[] values =
        claims.stream()
            .mapToDouble(Exhibit.Claim::value)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .distinct()
            .toArray();
    DoubleUnaryOperator place =
        value ->
            values.length == 1
                ? 50
                : MARGIN
                    + (100 - 2 * MARGIN) * Arrays.binarySearch(values, value) / (values.length - 1);
    model.put(
        "rows",
        IntStream.range(0, claims.size())
            .mapToObj(
                each ->
                    row(
                        claims.get(each),
                        each == 0,
                        each > 0 && claims.get(each).place().equals(claims.get(0).place()),
                        place))
            .toList());
    model.put(
        "ticks",
        IntStream.range(0, values.length)
            .mapToObj(
                tick ->
                    new Tick(
                        Text.number(values[tick]),
                        place.applyAsDouble(values[tick]),
                        tick % 2 == 1))
            .toList());
  }

  private Row row(
      Exhibit.Claim claim, boolean isFirst, boolean isAtTheFirst, DoubleUnaryOperator place) {
    double at = place.applyAsDouble(claim.value());
    double from = (claim.bounds() & Result.LOWER) != 0 ? at : 0;
    double to = (claim.bounds() & Result.UPPER) != 0 ? at : 100;
    return new Row(
        claim.title() + (isAtTheFirst ? "" : ", in " + places.where(claim.place())),
        claim.words(),
        isAtTheFirst ? "" : "Reached " + places.line(claim.place()),
        isFirst ? "hit" : claim.counts() ? "whole" : "weak",
        from,
        to - from,
        at,
        !Double.isNaN(claim.value()));
  }
}
