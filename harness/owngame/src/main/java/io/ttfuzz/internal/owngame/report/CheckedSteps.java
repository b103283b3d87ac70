package io.ttfuzz.internal.owngame.report;

import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.owngame.inquiry.PlayResult;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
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
    PlayRuling ruling = step.ruling();
    Answer answer = ruling == null ? null : ruling.answer();
    if (ruling == null || step.unjudged() != null || step.call().stop() > 0) {
      return step(
          line(number, step.call()), fields(step.call(), answer, "unjudged"), step.unjudged());
    }
    String verdict = Text.label(ruling.verdict());
    return step(
        line(number, step.call()) + " gives " + PlaySentences.said(ruling) + ": " + verdict,
        fields(step.call(), answer, verdict),
        null);
  }

  /** Describes a call that no region has judged, and so has no verdict. */
  public static Outcome.Call traced(
      int number, Play.Call call, @Nullable Answer answer, @Nullable String unjudged) {
    return step(
        line(number, call) + (unjudged == null ? ": judged by its trace" : ""),
        fields(call, answer, "unjudged"),
        unjudged);
  }

  private static String line(int number, Play.Call call) {
    return Text.format("call %d: depth %s %s", number, call.limits(), call.moves().where());
  }

  private static Map<String, Object> fields(
      Play.Call call, @Nullable Answer answer, String verdict) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("moves", call.moves().names());
    fields.put("depth", call.depth());
    if (call.stop() > 0) {
      fields.put("stop", call.stop());
    } else if (answer instanceof Answer.Found found) {
      fields.putAll(found.hasValue() ? Map.of("value", found.value()) : Map.of());
      fields.putAll(found.move() == null ? Map.of() : Map.of("move", found.move()));
    }
    fields.put("verdict", verdict);
    return fields;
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
