package io.ttfuzz.internal.games;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.ttfuzz.game.Case;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Phrases;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.summary.Summary;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** What one search did with one file, as text and as JSON. */
record CheckResult(
    String file, GameSubject subject, Case source, Examiner.Outcome outcome, Oracle oracle) {
  boolean keepsPromise() {
    Failure failure = outcome.failure();
    return failure == null || failure.signature().isExpectedUnder(subject.promise());
  }

  String text() {
    Failure failure = outcome.failure();
    String standing =
        failure == null
            ? "passes"
            : failure.signature() + (keepsPromise() ? ", expected" : ", BREAKS ITS PROMISE");
    Phrases phrases = new Phrases(source.game());
    StringBuilder text =
        new StringBuilder(
            Text.format(
                "%s: %s (promise %s): %s\n",
                file, subject.name(), Text.label(subject.promise()), standing));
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
      json.writeStringField("file", file);
      json.writeStringField("search", subject.name());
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
    json.writeBooleanField("expected", keepsPromise());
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
    Criterion criterion = oracle.under(subject.promise());
    return call.interrupted() || !criterion.covers(call.value(), call.claim())
        ? "unjudged"
        : Text.label(
            criterion.ofResult(call.node, call.alpha, call.beta, call.depth, call.value()));
  }
}
