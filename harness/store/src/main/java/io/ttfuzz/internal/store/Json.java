package io.ttfuzz.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes the JSON files, each of which states its format version. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  private Json() {}

  public static String line(Object value) {
    return tree(value).toString();
  }

  /**
   * Adds two records of counts field by field. Of two texts the least stays, so that their order
   * does not matter. Of anything else, the first's does.
   */
  static <T> T sum(T one, T other, Class<T> type) {
    return MAPPER.convertValue(sum(MAPPER.valueToTree(one), MAPPER.valueToTree(other)), type);
  }

  private static JsonNode sum(JsonNode one, JsonNode other) {
    if (one instanceof ObjectNode fields) {
      other
          .properties()
          .forEach(
              field ->
                  fields.set(field.getKey(), sum(fields.path(field.getKey()), field.getValue())));
    }
    return one.isIntegralNumber()
        ? LongNode.valueOf(one.asLong() + other.asLong())
        : one.isMissingNode() || (other.isTextual() && other.asText().compareTo(one.asText()) < 0)
            ? other
            : one;
  }

  /** A finding that blames no store has no such field. */
  private static JsonNode tree(Object value) {
    JsonNode tree = MAPPER.valueToTree(value);
    tree.findParents("blame").stream()
        .filter(finding -> finding.at("/blame/step").asInt() == 0)
        .forEach(finding -> ((ObjectNode) finding).remove("blame"));
    return tree;
  }

  /** A finding's own file is written once, so it leaves out what changes with later runs. */
  static byte[] description(FindingRecord finding) {
    return file(
        MAPPER
            .<ObjectNode>valueToTree(finding)
            .remove(List.of("status", "regression", "since", "change")));
  }

  static byte[] file(Object value) {
    return (tree(value).toPrettyString() + "\n").getBytes(UTF_8);
  }

  /**
   * Reads a file.
   *
   * @throws IOException if it is damaged
   * @throws BadInputException if a later release wrote it
   */
  static <T> T read(Path file, Class<T> type) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      JsonNode tree = MAPPER.readTree(in);
      int format = tree.path("format").asInt();
      if (format > Summary.FORMAT) {
        throw new BadInputException(
            file
                + ": format version "
                + format
                + " is newer than this ttfuzz, which reads "
                + Summary.FORMAT);
      } else if (format < 1) {
        throw new IOException(file.getFileName() + " is empty or has no format version");
      }
      Upgrades.apply(tree);
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      throw new IOException(file.getFileName() + " is cut short or damaged", e);
    }
  }

  /** Builds what reads and writes the files, which takes longer than any one of them does. */
  public static void preload() {
    MAPPER.writerFor(RunRecord.class);
    MAPPER.readerFor(RunRecord.class);
  }
}
