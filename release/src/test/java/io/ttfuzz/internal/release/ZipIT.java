package io.ttfuzz.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.text.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipIT {
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");

  @TempDir Path temp;

  @Test
  void theLauncherWorksThroughALinkAndTellsAJavaThatCannotStartFromAFinding() throws Exception {
    Terminal terminal = Terminal.open(Shell.SH, temp);
    Files.createSymbolicLink(
        temp.resolve("linked"), temp.relativize(terminal.folder().resolve("ttfuzz")));
    assertThat(terminal.type("cd ..", "./linked init tutorial --out new").expect(0).text())
        .contains("  ./linked fuzz --uci ./new/engine");
    assertThat(terminal.type("JAVA_OPTS=-Xmx4gb ./ttfuzz list").expect(3).text())
        .contains("-Xmx4gb", "Java cannot start");
  }

  @Test
  void itHasTheLicencesAndAllThatTheManualLinksTo() throws IOException {
    Path folder = Terminal.open(Shell.HERE, temp).folder();
    assertThat(List.of("LICENSE", "licenses/README.txt", "licenses/bundled.txt"))
        .allMatch(name -> Files.exists(folder.resolve(name)));
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(
              files.filter(
                  file ->
                      file.toString().endsWith(".md")
                          && !file.startsWith(folder.resolve("licenses"))))
          .hasSizeGreaterThan(10)
          .allSatisfy(ZipIT::assertLinks);
    }
  }

  private static void assertLinks(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .filteredOn(line -> line.startsWith("#"))
            .map(
                heading ->
                    heading
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }
}
