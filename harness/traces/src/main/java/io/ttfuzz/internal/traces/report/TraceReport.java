package io.ttfuzz.internal.traces.report;

import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.page.Differences;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.Exhibit;
import io.ttfuzz.internal.trace.name.NodePlace;
import io.ttfuzz.internal.trace.rule.Hit;
import io.ttfuzz.internal.trace.rule.Result;
import io.ttfuzz.internal.trace.rule.Scale;
import io.ttfuzz.internal.traces.chess.ChessNotation;
import io.ttfuzz.internal.traces.chess.Diagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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
  private static final String TRACE = "minimal.trace";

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
    if (exhibit instanceof Exhibit.OfHit hit) {
      addScale(hit, model);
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
    if (exhibit instanceof Exhibit.OfKey key) {
      return List.of(board(key.first(), key.second()), board(key.second(), key.first()));
    }
    return exhibit instanceof Exhibit.OfHit hit
        ? List.of(board(hit.place(), hit.place()))
        : List.of();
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
        Differences.of(places.shown(place), places.shown(other)),
        place.key(),
        exhibit instanceof Exhibit.OfKey ? "Reached " + places.line(place) : "");
  }

  /**
   * Values stand in their order at even steps, since mates and evals are too far apart for one true
   * scale.
   */
  private void addScale(Exhibit.OfHit exhibit, Map<String, Object> model) {
    Hit hit = exhibit.hit();
    ToDoubleFunction<Result> valueHere =
        result ->
            TraceSentences.isMate(result.value(), exhibit.mate())
                ? Scale.shifted(result.value(), result.ply(), hit.ply())
                : result.value();
    double[] values =
        DoubleStream.concat(
                DoubleStream.of(hit.value()),
                exhibit.earlier().stream()
                    .map(Exhibit.Earlier::result)
                    .filter(result -> !result.has(Result.STOPPED))
                    .mapToDouble(valueHere))
            .sorted()
            .distinct()
            .toArray();
    DoubleUnaryOperator place =
        value ->
            values.length == 1
                ? 50
                : MARGIN
                    + (100 - 2 * MARGIN) * Arrays.binarySearch(values, value) / (values.length - 1);
    List<Row> rows =
        new ArrayList<>(
            List.of(
                row(
                    "The hit, in " + places.where(exhibit.place()),
                    Text.format(
                        "at ply %d with depth %d left, the table answered %s",
                        hit.ply(),
                        hit.depth(),
                        TraceSentences.claim(hit.value(), hit.needs(), exhibit.mate(), hit.ply())),
                    exhibit.place(),
                    "hit",
                    hit.needs(),
                    place.applyAsDouble(hit.value()))));
    for (Exhibit.Earlier earlier : exhibit.earlier()) {
      Result result = earlier.result();
      boolean isShallow = !hit.isDeepEnough(result);
      rows.add(
          row(
              "Earlier, in " + places.where(earlier.place()),
              TraceSentences.shown(result, exhibit.mate())
                  + (isShallow ? "; that is too shallow" : ""),
              earlier.place(),
              result.isWhole() && !isShallow ? "whole" : "weak",
              result.flags(),
              result.has(Result.STOPPED)
                  ? Double.NaN
                  : place.applyAsDouble(valueHere.applyAsDouble(result))));
    }
    model.put("rows", rows);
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

  private Row row(String title, String words, NodePlace place, String style, int flags, double at) {
    double from = (flags & Result.LOWER) != 0 ? at : 0;
    double to = (flags & Result.UPPER) != 0 ? at : 100;
    return new Row(
        title,
        words,
        "Reached " + places.line(place),
        style,
        from,
        to - from,
        at,
        !Double.isNaN(at));
  }
}
