package io.ttfuzz.internal.trees;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.CheckHeading;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Phrases;
import io.ttfuzz.internal.finding.Status;
import io.ttfuzz.internal.finding.Unjudged;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** What one search did with one file, as text and as JSON. */
record CheckResult(
    CheckHeading heading,
    Promise promise,
    Features features,
    Case source,
    Examiner.Played outcome,
    Oracle oracle) {
  String text() {
    Phrases phrases = new Phrases(source.game());
    StringBuilder text = new StringBuilder(heading.text());
    for (Frame call : answeredCalls()) {
      text.append(
          Text.format(
              "  %s: %s at depth %d, window %s, returns %s: %s (reference %s; witness values %s)\n",
              Phrases.step(call.step),
              phrases.node(call.node),
              call.depth,
              phrases.window(call.alpha, call.beta),
              phrases.value(call.value()),
              verdict(call),
              phrases.value(oracle.expansions().reference(call.node, call.depth)),
              phrases.values(oracle.expansions().values(call.node, call.depth))));
    }
    return Text.printable(text.toString());
  }

  /** Streams the JSON, since starting Jackson's mapper would take longer than most checks do. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("format", Summary.FORMAT);
      for (Map.Entry<String, String> field : heading.fields().entrySet()) {
        json.writeStringField(field.getKey(), field.getValue());
      }
      json.writeArrayFieldStart("calls");
      for (Frame call : answeredCalls()) {
        writeCall(json, call);
      }
      json.writeEndArray();
      Failure failure = outcome.failure();
      if (failure != null) {
        writeFailure(json, failure);
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void writeCall(JsonGenerator json, Frame call) throws IOException {
    int[] values = oracle.expansions().values(call.node, call.depth);
    json.writeStartObject();
    json.writeStringField("node", source.game().name(call.node));
    json.writeNumberField("alpha", call.alpha);
    json.writeNumberField("beta", call.beta);
    json.writeNumberField("depth", call.depth);
    json.writeNumberField("value", call.value());
    json.writeNumberField("reference", oracle.expansions().reference(call.node, call.depth));
    json.writeFieldName("witnessValues");
    json.writeArray(values, 0, values.length);
    json.writeStringField("verdict", verdict(call));
    String unjudged = Unjudged.ofCall(promise, features, call.interrupted());
    if (unjudged != null) {
      json.writeStringField("notJudged", unjudged);
    }
    if (call.move() >= 0) {
      json.writeNumberField("move", call.move());
    }
    if (!call.line().isEmpty()) {
      json.writeFieldName("pv");
      json.writeArray(
          call.line().stream().mapToInt(Integer::intValue).toArray(), 0, call.line().size());
    }
    if (Mates.scoredIn(source.game())) {
      Phrases phrases = new Phrases(source.game());
      json.writeStringField("valueText", phrases.value(call.value()));
      json.writeStringField(
          "referenceText", phrases.value(oracle.expansions().reference(call.node, call.depth)));
    }
    json.writeEndObject();
  }

  private void writeFailure(JsonGenerator json, Failure failure) throws IOException {
    json.writeObjectFieldStart("failure");
    json.writeStringField("kind", Text.label(failure.signature().kind()));
    json.writeStringField("verdict", Text.label(failure.signature().verdict()));
    json.writeBooleanField("expected", heading.status() == Status.PASSED);
    json.writeNumberField("step", failure.step() + 1);
    if (failure instanceof Failure.NoAnswer silent) {
      json.writeStringField("detail", silent.detail());
    }
    json.writeEndObject();
  }

  private List<Frame> answeredCalls() {
    return outcome.trace().calls().stream().filter(Frame::answered).toList();
  }

  private String verdict(Frame call) {
    Criterion criterion = oracle.under(promise);
    return call.interrupted() || !criterion.covers(call.value(), call.claim())
        ? "unjudged"
        : Text.label(
            criterion.ofResult(call.node, call.alpha, call.beta, call.depth, call.value()));
  }
}
