package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The JVM ignores a command for a method that was renamed, and the loop would quietly slow down.
 */
class CompileCommandsTest {
  static List<String> methods() throws IOException {
    return Files.readAllLines(Run.CHECKOUT.resolve("harness/cli/src/main/hotspot/compile-commands"))
        .stream()
        .filter(line -> !line.startsWith("#") && line.contains("::"))
        .map(line -> line.split(" ", 3)[1])
        .toList();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void eachCommandNamesAMethod(String pattern) throws ClassNotFoundException {
    String[] classAndMethod = pattern.split("::", 2);
    assertThat(Class.forName(classAndMethod[0]).getDeclaredMethods())
        .extracting(Method::getName)
        .anyMatch(name -> name.matches(classAndMethod[1].replace("*", ".*")));
  }
}
