package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** What a command printed, and its exit status. */
record Run(int status, String out, String err, String log) {
  /** Tests run side by side, so each gets what its own threads log. */
  private static final ThreadLocal<Queue<String>> LOGGED = new InheritableThreadLocal<>();

  static {
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            if (LOGGED.get() != null) {
              LOGGED.get().add(event.getFormattedMessage());
            }
          }
        };
    appender.start();
    ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).addAppender(appender);
  }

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
    LOGGED.set(new ConcurrentLinkedQueue<>());
    int status = console.execute(Main.commandLine(words), words);
    return new Run(status, out.toString(), err.toString(), String.join("\n", LOGGED.get()));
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
