package io.ttfuzz.internal.campaign;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one search did with one file, as {@code check} prints it for any kind of case.
 *
 * @param symptoms what went wrong, the one to explain first
 * @param ofFailure the fields that the JSON has for that one, besides its kind and verdict
 * @param explanation is asked only for the text of a failure, since it can take experiments
 */
public record Checked(
    Subject subject,
    List<Call> calls,
    List<? extends Failure> symptoms,
    Map<String, ?> ofFailure,
    Supplier<String> explanation) {
  /**
   * A call as a line and as fields, whose values are texts, numbers, or lists of those.
   *
   * @param unjudged why it is not judged, or null
   */
  public record Call(String line, Map<String, ?> fields, @Nullable String unjudged) {}

  public Status status() {
    return outcome().under(subject.promise());
  }

  public String text(String file) {
    StringBuilder text =
        new StringBuilder(
            Text.format(
                "%s: %s (promise %s): %s\n",
                file, subject.name(), Text.label(subject.promise()), standing()));
    calls.forEach(
        call ->
            text.append("  ")
                .append(call.line())
                .append(
                    call.unjudged() == null
                        ? "\n"
                        : "; not judged, since " + call.unjudged() + "\n"));
    return Text.printable(text + (symptoms.isEmpty() ? "" : explanation.get().indent(2)));
  }

  /** Streams the JSON, since starting Jackson's mapper would take longer than most checks do. */
  public String json(String file) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("format", Summary.FORMAT);
      json.writeStringField("file", file);
      json.writeStringField("search", subject.name());
      json.writeStringField("outcome", Text.label(status()));
      writeReason(json, outcome() instanceof Outcome.NotJudged unjudged ? unjudged.reason() : null);
      json.writeArrayFieldStart("calls");
      for (Call call : calls) {
        json.writeStartObject();
        write(json, call.fields());
        writeReason(json, call.unjudged());
        json.writeEndObject();
      }
      json.writeEndArray();
      if (!symptoms.isEmpty()) {
        json.writeObjectFieldStart("failure");
        json.writeStringField("kind", Text.label(symptoms.get(0).signature().kind()));
        json.writeStringField("verdict", Text.label(symptoms.get(0).signature().verdict()));
        json.writeBooleanField("expected", status() == Status.PASSED);
        write(json, ofFailure);
        json.writeEndObject();
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private List<String> unjudged() {
    return calls.stream().flatMap(call -> Stream.ofNullable(call.unjudged())).toList();
  }

  private Outcome outcome() {
    return Outcome.of(symptoms, calls.size(), unjudged());
  }

  private String standing() {
    if (!symptoms.isEmpty()) {
      return symptoms.get(0).signature()
          + (status() == Status.FAILED ? ", BREAKS ITS PROMISE" : ", expected");
    } else if (outcome() instanceof Outcome.NotJudged unjudged) {
      return "not judged, since " + unjudged.reason();
    }
    return unjudged().isEmpty()
        ? "passes"
        : Text.format(
            "passes, but %,d of %,d calls could not be judged", unjudged().size(), calls.size());
  }

  private static void writeReason(JsonGenerator json, @Nullable String reason) throws IOException {
    write(json, reason == null ? Map.of() : Map.of("notJudged", reason));
  }

  private static void write(JsonGenerator json, Map<String, ?> fields) throws IOException {
    for (Map.Entry<String, ?> field : fields.entrySet()) {
      json.writeFieldName(field.getKey());
      if (field.getValue() instanceof List<?> items) {
        json.writeStartArray();
        for (Object item : items) {
          json.writeObject(item);
        }
        json.writeEndArray();
      } else {
        json.writeObject(field.getValue());
      }
    }
  }
}
