package io.ttfuzz.internal.owngame.report;

import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.owngame.inquiry.PlayResult;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of a case, as {@code check} prints them. */
public final class CheckedSteps {
  private CheckedSteps() {}

  public static List<Outcome.Call> of(PlayResult result) {
    return Stream.concat(
            IntStream.range(0, result.calls().size())
                .mapToObj(index -> call(result.calls().get(index), index + 1)),
            result.audited().stream().map(CheckedSteps::audited))
        .toList();
  }

  private static Outcome.Call call(PlayResult.CallStep step, int number) {
    Play.Call call = step.call();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("moves", call.moves().names());
    fields.put("depth", call.depth());
    String line = Text.format("call %d: depth %d %s", number, call.depth(), call.moves().where());
    Ruling ruling = step.ruling();
    if (ruling != null && ruling.answer() instanceof Answer.Found found) {
      fields.putAll(found.hasValue() ? Map.of("value", found.value()) : Map.of());
      fields.putAll(found.move() == null ? Map.of() : Map.of("move", found.move()));
    }
    if (ruling == null || step.unjudged() != null) {
      fields.put("verdict", "unjudged");
      return step(line, fields, step.unjudged());
    }
    fields.put("verdict", Text.label(ruling.verdict()));
    return step(
        line + " gives " + PlaySentences.said(ruling) + ": " + Text.label(ruling.verdict()),
        fields,
        null);
  }

  private static Outcome.Call audited(PlayResult.KeyStep step) {
    String key = step.seen() == null ? "" : step.seen().view().key();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("moves", step.moves().names());
    fields.putAll(key.isEmpty() ? Map.of() : Map.of("key", key));
    return step(
        "key " + step.moves().where() + (key.isEmpty() ? "" : ": " + Text.quote(key)),
        fields,
        step.unjudged());
  }

  private static Outcome.Call step(String line, Map<String, ?> fields, @Nullable String unjudged) {
    return new Outcome.Call(unjudged, () -> new Outcome.Description(line, fields));
  }
}
