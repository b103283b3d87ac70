package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ttfuzz.internal.campaign.Interruption;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
record Run(int status, String out, String err) {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  static final Path PAPER = CHECKOUT.resolve("testdata/paper");

  /**
   * Runs a command in this JVM. Strings are split into words; other arguments are one word each.
   */
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), new Interruption());
    String[] words = words(arguments).toArray(String[]::new);
    return new Run(
        console.execute(Main.commandLine(console, words), words), out.toString(), err.toString());
  }

  static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            argument ->
                argument instanceof String line
                    ? ShellWords.split(line).stream()
                    : Stream.of(argument.toString()))
        .toList();
  }

  static JsonNode parse(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(text, e);
    }
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  Run expect(int wanted) {
    assertThat(status).as(out + err).isEqualTo(wanted);
    return this;
  }

  JsonNode json() {
    return parse(out);
  }

  List<String> ofFindings(String field) {
    return json().get("findings").findValuesAsText(field);
  }
}
