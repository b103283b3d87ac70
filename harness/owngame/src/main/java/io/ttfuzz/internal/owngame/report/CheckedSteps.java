package io.ttfuzz.internal.owngame.report;

import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.owngame.inquiry.PlayResult;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of a case, as {@code check} prints them. */
public final class CheckedSteps {
  private CheckedSteps() {}

  public static List<Outcome.Call> of(PlayResult result) {
    return Stream.concat(
            IntStream.range(0, result.play().calls().size()).mapToObj(index -> call(result, index)),
            IntStream.range(0, result.play().audited().size())
                .mapToObj(index -> audited(result, index)))
        .toList();
  }

  private static Outcome.Call call(PlayResult result, int index) {
    Play.Call call = result.play().calls().get(index);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("moves", call.moves().names());
    fields.put("depth", call.depth());
    String line =
        Text.format("call %d: depth %d %s", index + 1, call.depth(), call.moves().where());
    if (index >= result.rulings().size()) {
      fields.put("verdict", "unjudged");
      return step(
          line,
          fields,
          Objects.requireNonNullElse(result.callsUnjudged(), "an earlier call had no answer"));
    }
    Ruling ruling = result.rulings().get(index);
    if (ruling.answer() instanceof Answer.Found found) {
      fields.putAll(found.hasValue() ? Map.of("value", found.value()) : Map.of());
      fields.putAll(found.move() == null ? Map.of() : Map.of("move", found.move()));
    }
    fields.put("verdict", Text.label(ruling.verdict()));
    return step(
        line + " gives " + PlaySentences.said(ruling) + ": " + Text.label(ruling.verdict()),
        fields,
        null);
  }

  private static Outcome.Call audited(PlayResult result, int index) {
    Moves moves = result.play().audited().get(index);
    String key = index < result.seen().size() ? result.seen().get(index).view().key() : "";
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("moves", moves.names());
    fields.putAll(key.isEmpty() ? Map.of() : Map.of("key", key));
    return step(
        "key " + moves.where() + (key.isEmpty() ? "" : ": " + Text.quote(key)),
        fields,
        result.auditUnjudged());
  }

  private static Outcome.Call step(String line, Map<String, ?> fields, @Nullable String unjudged) {
    return new Outcome.Call(unjudged, () -> new Outcome.Description(line, fields));
  }
}
