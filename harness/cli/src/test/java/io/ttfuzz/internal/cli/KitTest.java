package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows what {@code init} says, as a new user would. */
class KitTest {
  private static final String FUZZ = "--seed 1 --cases 200 --calls 2 --threads 1 --json --out";

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "c, adapter.c, engine:mate-distance",
    "python, adapter.py, engine:(lower|upper)-stored-as-exact",
    "java, Adapter.java, adapter:(lower|upper)-stored-as-exact"
  })
  void theAdapterPassesAndItsPlantedBugIsBlamedOnAStore(
      String language, String adapter, String cause) throws Exception {
    Path folder = temp.resolve("my adapter");
    List<String> commands =
        Run.of("init", language, "--out", folder).expect(0).out().lines().skip(1).toList();
    JsonNode search = follow(commands, "").expect(0).json().at("/searches/0");
    assertThat(search.at("/entryVerdicts/agrees").asInt()).isGreaterThan(300);
    assertThat(search.at("/moveVerdicts/agrees").asInt()).isGreaterThan(30);
    assertThat(search.at("/table/cutoffs").asInt()).isGreaterThan(30);

    Path source = folder.resolve(adapter);
    Files.writeString(
        source, Files.readString(source).replaceAll("(?m)^( *)(?:#|//) (?=.* BUG: )", "$1"));
    Run planted = follow(commands, "--fail-fast").expect(1);
    assertThat(planted.ofFindings("cause").get(0)).matches(cause);
    assertThat(planted.log())
        .containsSubsequence(
            " fails on " + planted.ofFindings("token").get(0), ": shrunk to ", "@search", "found ");
    assertThat(planted.json().at("/findings/0/blame/step").asInt()).isPositive();

    assertThat(Run.of("init", language, "--out", folder).expect(2).err())
        .contains(adapter + " is there already");
    assertThat(source).content(UTF_8).doesNotContainPattern("(?m)^ *(#|//) .* BUG: ");
  }

  @Test
  void anUnknownLanguageIsRefused() {
    assertThat(Run.of("init cobol --out", temp).expect(2).err())
        .contains("there are c, c++, python, java, javascript and rust");
    assertThat(Run.of("init cobol --trace --out", temp).expect(2).err())
        .contains("go, c#", "docs/trace.md");
    assertThat(temp).isEmptyDirectory();
  }

  /** Both kits print the keys of 300 nodes crowded into 3 slots, for each end of the index. */
  @ParameterizedTest
  @CsvSource({"0, true, true", "1, true, false", "2, false, true"})
  void keysCrowdAtTheIndexAndDifferAtTheCheck(int end, boolean crowdsLow, boolean crowdsHigh)
      throws Exception {
    long[] keys = keys(end, 3);
    assertThat(Arrays.stream(keys).distinct()).hasSize(300).doesNotContain(0L);
    assertThat(Arrays.stream(keys).map(key -> key & (crowdsLow ? 0xffffff : 0xffff)).distinct())
        .hasSize(crowdsLow ? 3 : 300);
    assertThat(Arrays.stream(keys).map(key -> key >>> (crowdsHigh ? 40 : 48)).distinct())
        .hasSize(crowdsHigh ? 3 : 300);
    if (crowdsLow && crowdsHigh) {
      assertThat(Arrays.stream(keys, 0, 256).map(key -> key >>> 32).distinct()).hasSize(256);
      assertThat(Arrays.stream(keys, 0, 256).map(key -> key << 32).distinct()).hasSize(256);
    }
  }

  /**
   * A sound table parts twins by its index or by its check, whichever it takes from their other
   * half.
   */
  @ParameterizedTest
  @CsvSource({"5, 0, 32", "7, 32, 0"})
  void inSomeGamesTwoKeysShareAHalfAndNothingElse(int capacity, int shared, int other)
      throws Exception {
    long[] keys = keys(0, capacity);
    assertThat(Arrays.stream(keys).map(key -> (int) (key >>> shared)).distinct()).hasSize(150);
    assertThat(Arrays.stream(keys).map(key -> (int) (key >>> other)).distinct()).hasSize(300);
    for (int node = 0; node < keys.length; node += 2) {
      long apart = keys[node] ^ keys[node + 1];
      assertThat((int) (apart >>> shared)).isZero();
      assertThat(List.of((apart >>> other) & 1, (apart >>> (other + 31)) & 1))
          .as("an index from either end")
          .containsOnly(1L);
      for (int divisor = 3; divisor < 1000; divisor += 2) {
        assertThat(
                Long.remainderUnsigned(keys[node], divisor)
                    != Long.remainderUnsigned(keys[node + 1], divisor))
            .isTrue();
      }
    }
  }

  /** Returns the keys of 300 nodes, which must be the same in both kits. */
  private long[] keys(int end, int capacity) throws Exception {
    Path kits = Run.CHECKOUT.resolve("examples/engines");
    Files.writeString(
        temp.resolve("keys.c"),
        "#include \"ttfuzz.h\"\nint main(void) { ttf.capacity = "
            + capacity
            + "; ttf.index_end = "
            + end
            + "; for (; ttf.path[0] < 300; ttf.path[0]++) printf(\"%llu\\n\", (unsigned long long)ttf_key()); }");
    execute(Run.words(Tools.cc(temp), "-std=c99 -Wall -Werror -o keys keys.c -I", kits));
    String printed = execute(List.of(temp.resolve("keys").toString()));
    String python =
        "import sys; sys.path[0] = sys.argv[1]; import ttfuzz; b = ttfuzz.Board(False, "
            + end
            + "); b.capacity = "
            + capacity
            + "\nfor b.node in range(300): print(b.key())";
    assertThat(execute(List.of(Tools.python(temp).toString(), "-B", "-c", python, kits.toString())))
        .isEqualTo(printed);
    return printed.lines().mapToLong(Long::parseUnsignedLong).toArray();
  }

  @Test
  @Tag("slow")
  void theAdapterInRustDoesTooAndHasTheKeysOfTheOthers() throws Exception {
    Tools.cargo(temp);
    theAdapterPassesAndItsPlantedBugIsBlamedOnAStore(
        "rust", "src/main.rs", "engine:stored-too-deep");
    Files.copy(Run.CHECKOUT.resolve("examples/rust/ttfuzz.rs"), temp.resolve("ttfuzz.rs"));
    Files.writeString(
        temp.resolve("keys.rs"),
        """
     mod ttfuzz;
     use ttfuzz::*;
     struct Keys;
     impl Search for Keys {
         fn forget(&mut self, _: usize) {}
         fn search(&mut self, b: Board, _: i32, _: i32, _: i32) -> i32 { println!("key {}", b.key()); 0 }
     }
     fn main() { serve(Keys, "", [IndexEnd::Either, IndexEnd::Low, IndexEnd::High][std::env::args().count() - 1]) }
     """);
    execute(
        List.of(
            Tools.find("TTFUZZ_RUSTC", "rustc").toString(),
            "--edition=2021",
            "-o",
            "rust-keys",
            "keys.rs"));
    for (int[] setting : new int[][] {{0, 0}, {0, 3}, {1, 3}, {2, 3}, {0, 5}, {0, 7}}) {
      Files.writeString(
          temp.resolve("lines"),
          "game 300\ncapacity "
              + setting[1]
              + "\n"
              + IntStream.range(0, 300)
                  .mapToObj(node -> "search " + node + " 0 1 0\n")
                  .collect(Collectors.joining()));
      assertThat(
              execute(List.of("sh", "-c", "./rust-keys" + " x".repeat(setting[0]) + " < lines"))
                  .lines()
                  .filter(line -> line.startsWith("key "))
                  .mapToLong(line -> Long.parseUnsignedLong(line.substring(4)))
                  .toArray())
          .isEqualTo(keys(setting[0], setting[1]));
    }
  }

  private Run follow(List<String> commands, String options) throws Exception {
    Tools.cc(temp);
    Tools.python(temp);
    for (String command : commands.subList(0, commands.size() - 1)) {
      execute(ShellWords.split(command));
    }
    return Run.of(
        commands.get(commands.size() - 1).replace("./ttfuzz ", ""),
        options,
        FUZZ,
        temp.resolve("out"));
  }

  private String execute(List<String> command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(temp.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
