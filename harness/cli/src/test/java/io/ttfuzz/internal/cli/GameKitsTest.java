package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What each kit for own games makes of an adapter. All play a heap of 5, from which 1 or 2 are
 * taken.
 */
class GameKitsTest {
  private static final Map<String, String> ADAPTERS =
      Map.of(
          "py",
              """
      import ttfuzz
      class Box:
          def __init__(self, heap): self.heap = heap
          def __eq__(self, other): return self.heap == other.heap
      shared = Box(0)
      class Heap(ttfuzz.OwnGame):
          def start(self): return (5, 1)
          def moves(self, p): return [1, 2][:p[0]]
          def play(self, p, move): return (p[0] - move, -p[1])
          def white_to_move(self, p): return p[1] > 0
          def evaluate(self, p): return -1 if p[0] == 0 else 0
          def show(self, p): return str(p[0])
      class Adapter(Heap):
          OWN
      ttfuzz.serve_game(Adapter())
      """,
          "cjs",
              """
      class Hidden { #p; constructor(p) { this.#p = p; this.kind = 1; } }
      let askings = 0;
      require("./ttfuzz.cjs").serveGame({
        start: () => [5, 1], moves: (p) => [1, 2].slice(0, p[0]), play: (p, move) => [p[0] - move, -p[1]],
        whiteToMove: (p) => p[1] > 0, evaluate: (p) => (p[0] ? 0 : -1), show: (p) => p[0], OWN });
      """,
          "cpp",
              """
      #include "ttfuzz_game.h"
      static int p[2];
      int main() {
        ttf_game game = {};
        game.position = p, game.position_size = sizeof p;
        game.start = [] { p[0] = 5, p[1] = 1; };
        game.moves = [](ttf_game_move *m) { return m[0] = 1, m[1] = 2, p[0] < 2 ? p[0] : 2; };
        game.make = [](ttf_game_move m) { p[0] -= m, p[1] = -p[1]; };
        game.white_to_move = []() -> int { return p[1] > 0; };
        game.evaluate = [] { return p[0] ? 0.0 : -1.0; };
        game.show = [](char *text) { sprintf(text, "%d", p[0]); };
        OWN;
        return ttf_serve_game(&game, "");
      }
      """);

  private static final String SHALLOW_HIT =
      "ttf enter 0 1 0 1 - a\\nttf enter 1 0 -1 0 - b\\nttf leave -5\\nttf leave 5\\n"
          + "ttf enter 0 2 0 1 - a\\nttf hit 5\\nttf leave 5";

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      py  | 0 | gives the move '2': agrees | def search(self, p, depth): return None, 2
      py  | 1 | while '2' gives 1 at worst | def search(self, p, depth): return None, 1
      py  | 1 | it returned None | def search(self, p, depth): return None, None
      py  | 2 | a method 'serach' and none called 'search' | def serach(self, p, depth): pass;;def key(self, p): return p
      py  | 0 | : '#  | def key(self, p): return Box(p);;def search_off(self): pass
      py  | 0 | : '#  | def key(self, p): shared.heap = p; return shared
      py  | 1 | have the same key | def key(self, p): return Box(p[1])
      py  | 2 | 'white_to_move': TypeError: it returned 1 and -1 | def white_to_move(self, p): return p[1];;def key(self, p): return p
      cjs | 0 | gives the move '2': agrees | search: () => [null, 2]
      cjs | 2 | a method 'Search' and none called 'search' | Search: () => 0, key: String
      cjs | 0 | passes | key: (p) => (askings++ % 2 ? { a: p[0], b: p[1] } : { b: p[1], a: p[0] })
      cjs | 2 | private fields | key: (p) => new Hidden(p)
      cjs | 0 | passes | key: (p) => Object.assign(new Hidden(p), { toString: () => String(p) })
      cjs | 2 | it returned 1 and -1 | whiteToMove: (p) => p[1], key: String
      cpp | 0 | gives the move '2': agrees | game.search = [](int, ttf_game_move *best) { return *best = 2, TTF_NO_VALUE; }
      cpp | 2 | it returned 1 and -1 | game.white_to_move = [] { return p[1]; }, game.key = [] { return uint64_t(p[0]); }
      """)
  void anAdapterGetsItsOutcome(String language, int status, String said, String own)
      throws Exception {
    Path file =
        Files.writeString(
            temp.resolve("a.play"),
            "search depth 1\nsearch depth 2 after 1 2\nkey after 1 2\nkey after 2 1\nkey");

    Run run = Run.of("check", file, "--game", Path.of(build(language, own))).expect(status);

    assertThat(run.out() + run.err()).contains(said);
  }

  /**
   * Each search asks three times, and answers with the number of noes, or with nonsense once it is
   * stopped.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    py  | def search(self, p, depth): return None if [ttfuzz.stopped() for _ in range(3)][2] else 3
    cjs | search: () => ([0, 0, 0].map(require("./ttfuzz.cjs").stopped)[2] ? null : 3)
    cpp | game.search = [](int, ttf_game_move *best) { ttf_game_stopped(), ttf_game_stopped(); return ttf_game_stopped() ? *best = 9, 7.0 : 3.0; }
    """)
  void aKitStopsTheSearchOnceItHasAskedOftenEnough(String language, String own) throws Exception {
    assertStops(build(language, own));
  }

  private void assertStops(String command) throws Exception {
    Files.writeString(temp.resolve("in"), "start\nsearch 1 stop 2\nsearch 1\nsearch 1 stop 3\n");
    assertThat(
            Tools.output(temp, Path.of("sh"), "-c", command + " < in")
                .lines()
                .filter(line -> line.startsWith("ttfuzz value")))
        .map(line -> Double.parseDouble(line.substring("ttfuzz value".length())))
        .containsExactly(0.0, 3.0, 3.0);
  }

  @Test
  void theExampleInCIsAlsoCpp() throws Exception {
    assertThat(
            Tools.output(
                temp,
                Tools.cxx(temp),
                "-x",
                "c++",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-fsyntax-only",
                Run.CHECKOUT.resolve("examples/games/reversi.c").toString()))
        .isEmpty();
  }

  private String build(String language, String own) throws Exception {
    for (String kit : List.of("engines/ttfuzz.py", "games/ttfuzz.cjs", "games/ttfuzz_game.h")) {
      Files.copy(Run.CHECKOUT.resolve("examples/" + kit), temp.resolve(Path.of(kit).getFileName()));
    }
    String source =
        Files.writeString(
                temp.resolve("adapter." + language),
                ADAPTERS.get(language).replace("OWN", own.replace(";;", "\n    ")))
            .toString();
    if (language.equals("cpp")) {
      Tools.output(temp, Tools.cxx(temp), "-o", "adapter", source);
      return ShellWords.join(List.of(temp.resolve("adapter").toString()));
    }
    return ShellWords.join(
        List.of(
            (language.equals("py") ? Tools.python(temp) : Tools.find("TTFUZZ_NODE", "node"))
                .toString(),
            source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    py  | def search(self, p, depth): print("LINES"); return 0
    cjs | search: () => (console.log("LINES"), 0)
    cpp | game.search = [](int, ttf_game_move *) { return puts("LINES") * 0.0; }
    """)
  void aTraceThatIsPlainlyPrintedIsJudged(String language, String own) throws Exception {
    Path file = Files.writeString(temp.resolve("a.play"), "search depth 1");
    assertThat(
            Run.of(
                    "check",
                    file,
                    "--game",
                    Path.of(build(language, own.replace("LINES", SHALLOW_HIT))))
                .expect(1)
                .out())
        .contains("the result of a shallower one");
  }

  @Test
  @Tag("slow")
  void theKitForRustHasEveryMethodAndOutlivesAPanic() throws Exception {
    Tools.cargo(temp);
    Files.copy(Run.CHECKOUT.resolve("examples/rust/ttfuzz.rs"), temp.resolve("ttfuzz.rs"));
    Files.writeString(
        temp.resolve("heap.rs"),
        """
     mod ttfuzz;
     struct Heap;
     impl ttfuzz::OwnGame for Heap {
         type Position = (u8, bool);
         type Move = String;
         fn start(&mut self) -> (u8, bool) { (3, true) }
         fn moves(&mut self, p: &(u8, bool)) -> Vec<String> { print!("noise"); vec!["a 100%".into(); p.0.min(1).into()] }
         fn play(&mut self, p: &(u8, bool), _: &String) -> (u8, bool) { (p.0 - 1, !p.1) }
         fn white_to_move(&mut self, p: &(u8, bool)) -> bool { p.1 }
         fn evaluate(&mut self, _: &(u8, bool)) -> f64 { 0.0 }
         fn show(&mut self, p: &(u8, bool)) -> String { p.0.to_string() }
         fn forget(&mut self) {}
         fn search(&mut self, _: &(u8, bool), depth: i32) -> (Option<f64>, Option<String>) { if std::env::args().count() > 1 { return (Some(3.0).filter(|_| ![0; 3].map(|_| ttfuzz::stopped())[2]), None); } assert!(depth < 2, "too deep"); (None, Some("a 100%".into())) }
         fn key(&mut self, p: &(u8, bool)) -> u128 { p.0.into() }
         fn fresh_key(&mut self, p: &(u8, bool)) -> u128 { p.0.max(2).into() }
     }
     fn main() { ttfuzz::serve_game(Heap, "search key fresh") }
     """);
    Tools.output(temp, Tools.find("TTFUZZ_RUSTC", "rustc"), "--edition=2021", "heap.rs");
    assertStops("./heap stops");
    BiFunction<Path, Integer, String> check =
        (file, status) ->
            Run.of("check", file, "--game", temp.resolve("heap")).expect(status).out();
    assertThat(
            check.apply(
                Files.writeString(temp.resolve("a.play"), "search depth 1 after 'a 100%'"), 0))
        .contains("gives the move 'a 100%': agrees");
    assertThat(check.apply(Files.writeString(temp.resolve("b.play"), "search depth 2"), 1))
        .contains("failed in 'search': panic: too deep");
    assertThat(
            check.apply(
                Files.writeString(temp.resolve("c.play"), "key after 'a 100%' 'a 100%'"), 1))
        .contains("unsound key");
  }
}
