package io.ttfuzz.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the JSON files, each of which states its format version. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .withConfigOverride(
              Finding.BlamedStore.class,
              override ->
                  override.setIncludeAsProperty(
                      JsonInclude.Value.construct(
                          JsonInclude.Include.CUSTOM, null, NoBlame.class, null)))
          .build();

  /** Jackson leaves out what its filter equals. */
  static final class NoBlame {
    @Override
    public boolean equals(@Nullable Object value) {
      return value instanceof NoBlame || Finding.BlamedStore.NONE.equals(value);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private Json() {}

  public static String line(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A finding's own file is written once, so it leaves out what changes with later runs. */
  static byte[] description(FindingRecord finding) {
    return file(
        MAPPER
            .<ObjectNode>valueToTree(finding)
            .remove(List.of("status", "regression", "since", "change")));
  }

  static byte[] file(Object value) {
    return (MAPPER.valueToTree(value).toPrettyString() + "\n").getBytes(UTF_8);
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
