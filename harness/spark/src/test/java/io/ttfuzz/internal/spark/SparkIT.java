package io.ttfuzz.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ttfuzz.internal.store.Inventory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Several clusters at once slow a search so much that the clock ends its shrinking. */
@Execution(ExecutionMode.SAME_THREAD)
class SparkIT {
  private static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final List<String> OPTIONS = List.of("--seed", "11", "--cases", "4000000");

  @TempDir Path temp;

  @Test
  void countsAndFindingsEqualTheLocalRunsThoughAnExecutorIsKilled() throws Exception {
    Process driver = start("spark", submitCommand(), OPTIONS);
    try {
      awaitCountedCases(driver, temp.resolve("spark"), 100_000);
      List<ProcessHandle> executors =
          driver
              .descendants()
              .filter(child -> commandLine(child).contains("CoarseGrainedExecutorBackend"))
              .toList();
      assertThat(executors).hasSize(2);
      assertThat(executors.get(0).destroyForcibly()).isTrue();
      assertThat(driver.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    String log = Files.readString(temp.resolve("spark.err"));
    assertThat(driver.exitValue()).as(log).isZero();
    assertThat(log).contains("Lost executor");

    Process local = start("local", List.of(CHECKOUT.resolve("ttfuzz").toString(), "fuzz"), OPTIONS);
    assertThat(local.waitFor()).isZero();
    JsonNode onSpark = summary("spark");
    JsonNode onThreads = summary("local");
    assertThat(onSpark.get("cases").asLong()).isEqualTo(4_000_000);
    assertThat(onSpark.get("searches")).isEqualTo(onThreads.get("searches"));
    assertThat(onSpark.findValuesAsText("token"))
        .isNotEmpty()
        .isEqualTo(onThreads.findValuesAsText("token"));
    assertThat(
            temp.resolve("spark")
                .resolve(onSpark.at("/findings/0/dir").asText())
                .resolve("figure.svg"))
        .isNotEmptyFile();
  }

  @Test
  void aUsersOwnGameHasTheFindingsOfALocalRun() throws Exception {
    String game = "python3 -B '" + CHECKOUT.resolve("testdata/format-3/adapter.py") + "' faulty";
    assertFailsAsALocalRun(List.of("--game", game, "--seed", "1", "--cases", "200"));
  }

  @Test
  void aTracedEngineHasTheFindingsOfALocalRun() throws Exception {
    String engine = temp.resolve("engine").toString();
    Process compiler =
        new ProcessBuilder(
                "cc",
                "-O1",
                "-DTTFUZZ_TRACE",
                "-Iexamples/traces",
                "-o",
                engine,
                "benchmarks/trace/engine.c")
            .directory(CHECKOUT.toFile())
            .start();
    assertThat(compiler.waitFor()).isZero();
    assertFailsAsALocalRun(
        List.of("--uci", engine + " tie-exact", "--seed", "1", "--calls", "1", "--cases", "16"));
  }

  private void assertFailsAsALocalRun(List<String> options) throws Exception {
    assertThat(start("spark", submitCommand(), options).waitFor()).isOne();
    assertThat(
            start("local", List.of(CHECKOUT.resolve("ttfuzz").toString(), "fuzz"), options)
                .waitFor())
        .isOne();
    assertThat(summary("spark").get("searches")).isEqualTo(summary("local").get("searches"));
    assertThat(summary("spark").findValuesAsText("id"))
        .isNotEmpty()
        .isEqualTo(summary("local").findValuesAsText("id"));
  }

  /** Runs the class behind spark-submit, with a master and two workers on loopback. */
  private List<String> submitCommand() throws IOException {
    Path home = Files.createDirectory(temp.resolve("home"));
    Files.createSymbolicLink(
        home.resolve("jars"), CHECKOUT.resolve("harness/spark/test-home/target/jars"));
    return List.of(
        JAVA,
        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
        "-cp",
        home.resolve("jars") + "/*",
        "org.apache.spark.deploy.SparkSubmit",
        "--master",
        "local-cluster[2,1,1024]",
        "--conf",
        "spark.ui.enabled=false",
        "--conf",
        "spark.driver.host=127.0.0.1",
        CHECKOUT.resolve("harness/spark/target/ttfuzz-spark.jar").toString());
  }

  private Process start(String name, List<String> command, List<String> options)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.of(command, options, List.of("--json", "--out", name))
                .flatMap(List::stream)
                .toList());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                temp.resolve("home").toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost"));
    return builder
        .directory(temp.toFile())
        .redirectOutput(temp.resolve(name + ".out").toFile())
        .redirectError(temp.resolve(name + ".err").toFile())
        .start();
  }

  private void awaitCountedCases(Process driver, Path folder, long cases) throws Exception {
    for (int polls = 0; polls < 1800 && driver.isAlive(); polls++) {
      if (Inventory.of(folder).runs().stream().anyMatch(run -> run.summary().cases() >= cases)) {
        return;
      }
      Thread.sleep(100);
    }
    throw new AssertionError(
        "the campaign did not get going:\n" + Files.readString(temp.resolve("spark.err")));
  }

  /** The JDK cuts a command line short, and an executor's class comes late in it. */
  private static String commandLine(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"));
    } catch (IOException gone) {
      return "";
    }
  }

  private JsonNode summary(String name) throws IOException {
    return new ObjectMapper().readTree(temp.resolve(name + ".out").toFile());
  }
}
