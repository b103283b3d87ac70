package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.store.Inventory;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher and its jar as processes, where signals and logs are real. */
class LauncherIT {
  private static final String ENDLESS =
      "fuzz --search fault:no-key-check,fault:depth-bonus,ttm --time 1h --out out";

  @TempDir Path temp;
  private final List<Process> started = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private Path launcher = Run.CHECKOUT.resolve("ttfuzz");

  @AfterEach
  void killAll() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void withNoFlagsItRediscoversThatTtmLosesItsWitness() throws Exception {
    Run run = finish(start("fuzz")).expect(0);
    assertThat(run.out())
        .matches(
            "(?s)seed \\d+\n.*Best report:  ttfuzz-out/findings/ttm-value-.*paper's counterexample.*that is expected.*");
  }

  @Test
  void sigtermTakesAHangingEngineAlongAndMakesNoFindingOfIt() throws Exception {
    Files.writeString(
        temp.resolve("hang.sh"),
        "read line; echo ready; read line; touch hanging; trap '' TERM; sleep 600; :");
    Process process = start("fuzz --engine 'sh hang.sh' --call-timeout 10m --json");
    await(() -> Files.exists(temp.resolve("hanging")));
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    assertThat(finish(process).expect(2).ofFindings("id")).isEmpty();
    // A killed process that nobody has waited for yet still has an id, but no command.
    assertThat(children).isNotEmpty().noneMatch(child -> child.info().command().isPresent());
  }

  @Test
  void sigtermKeepsAFailureThatASlowEngineLeftNoTimeToShrink() throws Exception {
    Files.writeString(
        temp.resolve("slow.sh"),
        """
        [ -e failed ] && sleep 600
        while read word rest; do case $word in
          ttfuzz) echo ready fullwindow;;
          search) touch failed; echo value 999;;
        esac; done
        """);
    Process process = start("fuzz --engine 'sh slow.sh' --threads 1 --json --out out");
    await(() -> Files.exists(temp.resolve("out/unshrunk")));
    process.destroy();
    assertThat(finish(process).expect(1).ofFindings("cause"))
        .containsExactly("engine:value-unshrunk");
  }

  @Test
  @Tag("slow")
  void runsThatShareAFolderLoseNothingWhenOneIsKilledAndOneGetsSigterm() throws Exception {
    Process killed = start(ENDLESS, "--threads 1 --seed 1");
    Process stopped = start(ENDLESS, "--threads 1 --seed 2 --json");
    await(() -> announced(killed).size() >= 2);
    killed.destroyForcibly().waitFor();
    int before = announced(stopped).size();
    await(() -> announced(stopped).size() > Math.min(before, 3));
    stopped.destroy();
    assertThat(finish(stopped).expect(0).ofFindings("id")).containsAll(announced(stopped));
    assertThat(Inventory.of(temp.resolve("out")).runs())
        .extracting(RunRecord::state)
        .containsExactlyInAnyOrder("running", "interrupted");
    Run collected =
        Run.of("collect --json", temp.resolve("out"), "--out", temp.resolve("all")).expect(0);
    assertThat(collected.ofFindings("id"))
        .containsAll(announced(killed))
        .containsAll(announced(stopped));
    assertThat(collected.log()).contains("has not finished").doesNotContain("skipped");
  }

  @Test
  void anEngineInALoopDoesNotOutliveKill9() throws Exception {
    Files.writeString(
        temp.resolve("loop.sh"),
        "read line; echo ready; read line; (touch looping; while :; do sleep 1; done); :");
    Process process = start("fuzz --engine 'sh loop.sh' --threads 1 --call-timeout 10m");
    await(() -> Files.exists(temp.resolve("looping")));
    List<ProcessHandle> children = process.descendants().toList();
    assertThat(children).hasSizeGreaterThan(2);
    process.destroyForcibly();
    await(() -> children.stream().noneMatch(child -> child.info().command().isPresent()));
  }

  @Test
  void aJvmThatCannotStartIsNoBrokenPromise() throws Exception {
    environment.put("JAVA_OPTS", "-Xmx4gb");
    assertThat(finish(start("list")).expect(3).err()).contains("-Xmx4gb", "Java cannot start");
  }

  @Test
  void onlyARunThatIsSureToBeShortGoesWithoutTheOptimizingCompiler() throws Exception {
    environment.put("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    Process usual = start("fuzz --call-timeout 1s --version");
    List<Process> longer =
        List.of(start("fuzz --time=8h --version"), start("fuzz --cases 9 --version"));
    assertThat(finish(usual).expect(0).out()).contains("-XX:TieredStopAtLevel=1");
    for (Process process : longer) {
      assertThat(finish(process).expect(0).out()).contains("-XX:").doesNotContain("TieredStop");
    }
  }

  @Test
  void theArchiveHoldsOldClassFilesToo() throws Exception {
    finish(start("--version"));
    await(() -> Files.exists(Run.CHECKOUT.resolve("harness/cli/target/launcher/ttfuzz.jsa")));
    environment.put("JAVA_OPTS", "-Xlog:class+load");
    assertThat(finish(start("--version")).expect(0).out())
        .contains(" picocli.CommandLine source: shared objects file");
  }

  @Test
  void javaOptionsReachTheJvmOfAClass() throws Exception {
    String source =
        """
      public class Mine implements io.ttfuzz.search.TableSearch {
        public int search(io.ttfuzz.search.SearchContext c, int node, int alpha, int beta, int depth) {
          ModuleLayer.boot().findModule("jdk.incubator.vector").orElseThrow();
          return Integer.getInteger("answer");
        }
      }
      """;
    Javac.compile(temp, Files.writeString(temp.resolve("Mine.java"), source));
    Files.writeString(temp.resolve("a.case"), "a 42");
    environment.put("JAVA_OPTS", "-Danswer=42 --add-modules jdk.incubator.vector -verbose:gc");
    finish(start("check a.case --class Mine")).expect(0);
  }

  @Test
  void aLocaleThatIsNotInstalledStillNamesEveryFile() throws Exception {
    environment.putAll(Map.of("LANG", "xx_YY.UTF-8", "LC_ALL", "", "LC_CTYPE", ""));
    String script = "name=$(printf '\\303\\251.case'); echo a 0 >$name; exec \"$0\" check $name";
    Path real = launcher;
    launcher = Path.of("sh");
    assertThat(finish(start("-c", ShellWords.join(List.of(script)), real)).expect(0).out())
        .contains("é.case");
  }

  @Test
  void withoutFlockOrMavenLaunchersThatStartTogetherBuildOnce() throws Exception {
    Path bin = Files.createDirectory(temp.resolve("bin"));
    for (String tool :
        "bash sh env dirname find mkdir rm cp mv touch sed ln readlink sleep".split(" ", -1)) {
      script(
          bin.resolve(tool),
          "exec " + Tools.find("TTFUZZ_" + tool.toUpperCase(Locale.ROOT), tool) + " \"$@\"");
    }
    script(temp.resolve("mvnw"), "echo >>builds; sleep 1; touch harness/cli/target/ttfuzz.jar");
    script(bin.resolve("java"), "exit 0");
    for (String part :
        List.of(
            "pom.xml",
            "text",
            "algorithms",
            "shrink",
            "reports",
            "harness/cli",
            "examples",
            "release/src/main/launcher/lib")) {
      Files.createDirectories(temp.resolve(part));
    }
    String start = "release/src/main/launcher/lib/start.sh";
    Files.copy(Run.CHECKOUT.resolve(start), temp.resolve(start));
    launcher = Files.copy(launcher, temp.resolve("ttfuzz"), StandardCopyOption.COPY_ATTRIBUTES);
    environment.putAll(Map.of("PATH", bin.toString(), "JAVA_HOME", ""));
    for (int count = 0; count < 12; count++) {
      start("list");
    }
    for (Process process : started) {
      finish(process).expect(0);
    }
    assertThat(Files.readAllLines(temp.resolve("builds"))).hasSize(1);
  }

  private static void script(Path file, String body) throws IOException {
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  private Process start(Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(Run.words(arguments));
    int number = started.size();
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    started.add(
        builder
            .directory(temp.toFile())
            .redirectOutput(temp.resolve(number + ".out").toFile())
            .redirectError(temp.resolve(number + ".err").toFile())
            .start());
    return started.get(number);
  }

  private Run finish(Process process) throws InterruptedException {
    assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    return new Run(process.exitValue(), output(process, ".out"), output(process, ".err"), "");
  }

  private List<String> announced(Process process) {
    return Pattern.compile("found (\\S+):")
        .matcher(output(process, ".err"))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private String output(Process process, String ending) {
    try {
      return Files.readString(temp.resolve(started.indexOf(process) + ending));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int polls = 0; !condition.getAsBoolean(); polls++) {
      assertThat(polls).as("polls of 50 ms").isLessThan(2400);
      Thread.sleep(50);
    }
  }
}
