package io.ttfuzz.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.ttfuzz.game.Case;
import io.ttfuzz.internal.explain.Phrases;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.run.Examiner;
import io.ttfuzz.internal.run.Subject;
import io.ttfuzz.internal.summary.Summary;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** What one search did with one file, as text and as JSON. */
record CheckResult(
    Path file, Subject subject, Case source, Examiner.Outcome outcome, Oracle oracle) {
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
    StringBuilder text =
        new StringBuilder(
            Text.format(
                "%s: %s (promise %s): %s\n",
                file, subject.name(), Text.label(subject.promise()), standing));
    for (Frame call : answeredCalls()) {
      text.append(
          Text.format(
              "  %s: %s at depth %d, window %s, returns %s: %s (reference %d; witness values %s)\n",
              Phrases.step(call.step),
              source.game().name(call.node),
              call.depth,
              Phrases.window(call.alpha, call.beta),
              Text.value(call.value()),
              verdict(call),
              oracle.expansions().reference(call.node, call.depth),
              Phrases.values(oracle.expansions().values(call.node, call.depth))));
    }
    return Text.printable(text.toString());
  }

  /** Streams the JSON, since starting Jackson's mapper would take longer than most checks do. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("format", Summary.FORMAT);
      json.writeStringField("file", file.toString());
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
    return call.interrupted()
        ? "unjudged"
        : Text.label(oracle.ofResult(call.node, call.alpha, call.beta, call.depth, call.value()));
  }
}
