package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runnable jar, alone in an empty folder. */
class JarIT {
  private static final String LICENSES = "META-INF/licenses/";

  @TempDir Path temp;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Run.CHECKOUT.resolve("harness/cli/target/ttfuzz.jar"), temp.resolve("ttfuzz.jar"));
  }

  @Test
  @Tag("slow")
  void theCommandsThatItPrintsWork() throws Exception {
    String run =
        shell("java -jar ttfuzz.jar fuzz --search fault:no-flags --seed 1 --cases 5 --fail-fast");
    assertThat(shell(lineAfter("Reproduce:", run))).contains("(1 finding, ");
    Tools.python(temp);
    String init = shell("java -jar ttfuzz.jar init python");
    assertThat(shell(lineAfter("in it:\n", init) + " --cases 100 --threads 1"))
        .contains("No promise was broken");
  }

  /** A third of the moves that a file can hold, in a third of the 512 MB that all must fit in. */
  @Test
  @Tag("slow")
  void aCaseWithMillionsOfMovesFitsASmallHeap() throws Exception {
    Files.writeString(
        temp.resolve("wide.case"), "a 0 W " + "b ".repeat(2_700_000) + "\nb 1 B\n@search b");
    assertThat(
            shell("java -Xmx170m -XX:+UseSerialGC -jar ttfuzz.jar report wide.case --search ttw"))
        .contains("Nothing fails");
  }

  @Test
  void aTraceThatOutgrowsASmallHeapIsNotJudged() throws Exception {
    Files.write(
        temp.resolve("long.trace"),
        IntStream.range(0, 400_000)
            .mapToObj(each -> "ttf enter 0 1 0 1 - p" + each + "\nttf leave 1")
            .toList());
    assertThat(
            shell("java -Xmx16m -XX:+UseSerialGC -jar ttfuzz.jar check long.trace; echo exit $?"))
        .contains("not judged, since the memory was full", "exit 2");
  }

  @Test
  void bashCompletesFlags() throws Exception {
    String words = "COMP_WORDS=(ttfuzz fuzz --rech); COMP_CWORD=2; COMP_LINE='ttfuzz fuzz --rech'";
    assertThat(
            shell(
                "source <(java -jar ttfuzz.jar completion); "
                    + words
                    + "; _complete_ttfuzz; echo ${COMPREPLY[*]}"))
        .endsWith("--recheck\n");
  }

  @Test
  void everyBundledLibraryHasItsLicence() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(temp.resolve("ttfuzz.jar"));
        Stream<Path> files = Files.walk(jar.getPath(LICENSES))) {
      List<String> shipped = files.filter(Files::isRegularFile).map(Path::toString).toList();
      String others = Files.readString(jar.getPath(LICENSES + "README.txt"));
      List<String> libraries =
          Pattern.compile("\\S+:(\\S+):jar:")
              .matcher(Files.readString(jar.getPath(LICENSES + "bundled.txt")))
              .results()
              .map(found -> found.group(1))
              .toList();
      assertThat(libraries)
          .contains("picocli", "jackson-core")
          .allMatch(
              name ->
                  others.contains("  " + name + " ")
                      || shipped.stream().anyMatch(file -> file.startsWith(LICENSES + name + "-")));
      assertThat(shipped)
          .contains(LICENSES + "LICENSE")
          .anyMatch(file -> file.matches(".*commons-math3.*NOTICE.txt"));
    }
  }

  private String shell(String line) throws IOException, InterruptedException {
    String path =
        ShellWords.join(List.of(Path.of(System.getProperty("java.home"), "bin").toString()));
    return Tools.output(
        temp,
        Tools.find("TTFUZZ_BASH", "bash"),
        "-c",
        "export JDK_JAVA_OPTIONS=-XX:TieredStopAtLevel=1 PATH=" + path + ":$PATH; " + line);
  }

  private static String lineAfter(String marker, String text) {
    return text.substring(text.indexOf(marker) + marker.length()).lines().findFirst().orElseThrow();
  }
}
