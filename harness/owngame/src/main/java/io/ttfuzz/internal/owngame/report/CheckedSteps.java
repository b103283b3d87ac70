package io.ttfuzz.internal.owngame.report;

import io.ttfuzz.internal.campaign.Checked;
import io.ttfuzz.internal.owngame.inquiry.PlayOutcome;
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

/** The steps of a case, as {@code check} prints them. */
public final class CheckedSteps {
  private CheckedSteps() {}

  public static List<Checked.Call> of(PlayOutcome outcome) {
    return Stream.concat(
            IntStream.range(0, outcome.play().calls().size())
                .mapToObj(index -> call(outcome, index)),
            IntStream.range(0, outcome.play().audited().size())
                .mapToObj(index -> audited(outcome, index)))
        .toList();
  }

  private static Checked.Call call(PlayOutcome outcome, int index) {
    Play.Call call = outcome.play().calls().get(index);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("moves", call.moves().names());
    fields.put("depth", call.depth());
    String line =
        Text.format("call %d: depth %d %s", index + 1, call.depth(), call.moves().where());
    if (index >= outcome.rulings().size()) {
      fields.put("verdict", "unjudged");
      return new Checked.Call(
          line,
          fields,
          Objects.requireNonNullElse(outcome.callsUnjudged(), "an earlier call had no answer"));
    }
    Ruling ruling = outcome.rulings().get(index);
    if (ruling.answer() instanceof Answer.Found found) {
      fields.put("value", found.value());
      fields.putAll(found.move() == null ? Map.of() : Map.of("move", found.move()));
    }
    fields.put("verdict", Text.label(ruling.verdict()));
    return new Checked.Call(
        line + " gives " + PlaySentences.said(ruling) + ": " + Text.label(ruling.verdict()),
        fields,
        null);
  }

  private static Checked.Call audited(PlayOutcome outcome, int index) {
    Moves moves = outcome.play().audited().get(index);
    String key = index < outcome.seen().size() ? outcome.seen().get(index).view().key() : "";
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("moves", moves.names());
    fields.putAll(key.isEmpty() ? Map.of() : Map.of("key", key));
    return new Checked.Call(
        "key " + moves.where() + (key.isEmpty() ? "" : ": " + Text.quote(key)),
        fields,
        outcome.auditUnjudged());
  }
}
