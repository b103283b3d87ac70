package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles what a user would. */
final class Javac {
  private Javac() {}

  /** Compiles against the tests' own class path, and puts the classes into a folder. */
  static void compile(Path classes, Path... sources) {
    Stream<String> options = Stream.of("-proc:none", "-d", classes.toString());
    String[] arguments =
        Stream.concat(options, Stream.of(sources).map(Path::toString)).toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }
}
