package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TreeKindTest {
  private final TreeKind kind = new TreeKind();

  /** The manual's two tables of causes that name a bug. */
  @Test
  void theCausesThatNameABugAreThoseOfTheManual() throws IOException {
    String manual = Files.readString(Path.of("../../docs/findings.md"));
    String tables =
        manual.substring(
            manual.indexOf("These causes name a bug"), manual.indexOf("These only group"));
    List<String> named =
        Pattern.compile("`([a-z]+-[a-z-]+|instability)`")
            .matcher(tables)
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(kind.bugs().keySet())
        .containsAll(named)
        .allMatch(cause -> named.contains(cause) || cause.contains("-stored-as-"));
    assertThat(kind.bugs())
        .containsEntry("lower-stored-as-exact", "wrong-bound")
        .containsEntry("hit-too-shallow", "wrong-depth")
        .containsEntry("narrowed-window", "instability");
  }

  @Test
  void onlyTtmsOwnFlawIsThePapers() {
    assertThat(kind.knownFlaw("ttm", Promise.BRACKET)).get().asString().contains("the paper's");
    assertThat(kind.knownFlaw("ttm", Promise.NONE)).isEmpty();
    assertThat(kind.knownFlaw("mtdf", Promise.BRACKET)).isEmpty();
  }

  @Test
  void aSearchThatWasTakenForUnstableIsWarnedOfItsUnsoundResult() {
    assertThat(kind.warning(Set.of("instability", "needs-hit"), true)).isPresent();
    assertThat(kind.warning(Set.of("instability"), false)).isEmpty();
    assertThat(kind.warning(Set.of("wrong-bound"), true)).isEmpty();
  }
}
