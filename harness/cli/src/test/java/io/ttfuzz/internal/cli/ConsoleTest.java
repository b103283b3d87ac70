package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ConsoleTest {
  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(new BadInputException("no such search"), 2, "ttfuzz: no such search\n"),
        Arguments.of(
            new UncheckedIOException("disk full", new IOException()), 3, "ttfuzz: disk full\n"),
        Arguments.of(new OutOfMemoryError(), 3, "as with JAVA_OPTS=-Xmx"),
        Arguments.of(new StackOverflowError(), 3, "internal error"),
        Arguments.of(new IllegalStateException("our bug"), 3, "IllegalStateException: our bug"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultOfOursIsNeitherAPassNorAFinding(Throwable fault, int status, String message) {
    Subcommand command =
        console -> {
          if (fault instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) fault;
        };
    StringWriter err = new StringWriter();
    Console console =
        new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), new Interruption());
    assertThat(console.execute(new CommandLine(CommandSpec.wrapWithoutInspection(command))))
        .isEqualTo(status);
    assertThat(err.toString()).contains(message);
  }
}
