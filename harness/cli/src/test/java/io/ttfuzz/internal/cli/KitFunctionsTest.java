package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * All kits run one search that calls all their functions, and must say the same to the same lines.
 */
class KitFunctionsTest {
  private static final Path KITS = Run.CHECKOUT.resolve("examples/engines");

  private static final String LINES =
      """
      ttfuzz 1
      game 3
      node 0 1 5 2 1 2
      node 1 -1 7 0
      node 2 -1 -3 0
      mate 1
      capture 0 1
      search 0 -9 8 2
      search 0 -9 8 2 stop 2
      clear
      search 1 -1 0 0
      capacity 2
      search 2 -1 0 0
      quit
      """;

  /**
   * Each "at" has the node, ply, white to move, eval, mate, stopped, whether the key is the first
   * node's, and the captures.
   */
  private static final String ANSWERS =
      """
      ready table
      info new 0
      info at 0 0 1 5 0 0 1 1
      info at 1 1 0 -7 1 0 0
      info at 2 1 0 3 0 0 0
      hit 1
      hit 2
      store 0 -9 2 upper
      value 8 move 1 pv 1 4 visited 0 1 2
      info at 0 0 1 5 0 0 1 1
      info at 1 1 0 -7 1 0 0
      info at 2 1 0 3 0 1 0
      hit 1
      hit 2
      store 0 -9 2 upper
      value 8 move 1 pv 1 4 visited 0 1 2
      info new 0
      info at 1 0 0 -7 1 0 0
      store 1 -1 0 exact
      value 0 visited 1
      info new 2
      info at 2 0 0 3 0 0 0
      store 2 -1 0 exact
      value 0 visited 2
      """;

  private static final String C =
      """
      #include "ttfuzz.h"
      static void forget(void) { printf("info new %d\\n", ttf.capacity); }
      static void look(void) {
        static uint64_t first;
        if (!first) first = ttf_key();
        printf("info at %d %d %d %d %d %d %d", ttf_node(), ttf_ply(), ttf_white_to_move(), ttf_evaluate(),
               ttf_is_mate(), ttf_stopped(), ttf_key() == first && ttf_key32() == (uint32_t)first);
        for (int move = 0; move < ttf_move_count(); move++) if (ttf_is_capture(move)) printf(" %d", move);
        puts("");
      }
      static int search(int alpha, int beta, int depth) {
        look();
        for (int move = 0; move < ttf_move_count(); move++) {
          int line[] = {move, 4}, wrong[] = {9};
          ttf_best_line(line, 2), ttf_best_move(move);
          ttf_board here = ttf_here();
          move ? ttf_go(ttf_after(here, move)) : ttf_make(move);
          look(), ttf_hit(), ttf_best_line(wrong, 1), ttf_best_move(9);
          move ? ttf_go(here) : ttf_undo();
        }
        ttf_stored(alpha, depth, depth ? TTF_UPPER : TTF_EXACT);
        return beta;
      }
      int main(void) { return ttf_serve("table", forget, search); }
      """;

  private static final String PYTHON =
      """
      import copy, ttfuzz
      keys = []
      def new(b):
          print("info new", b.capacity)
          def look(b):
              keys.append(b.key())
              facts = b.node, b.ply(), b.white_to_move(), b.evaluate(), b.is_mate(), b.stopped(), (b.key(), b.key32()) == (keys[0], keys[0] % 2**32)
              print("info at", *map(int, facts), *b.captures())
          def search(alpha, beta, depth):
              look(b)
              for move in b.moves():
                  b.best_line([move, 4]), b.best_move(move)
                  c = copy.deepcopy(b.copy()).after(move) if move else b.make(move) or b
                  look(c), c.hit(), c.best_line([9]), c.best_move(9), move or b.undo()
              b.stored(alpha, depth, ttfuzz.UPPER if depth else ttfuzz.EXACT)
              return beta
          return search
      ttfuzz.serve(new, "table")
      """;

  private static final String RUST =
      """
    mod ttfuzz;
    use ttfuzz::*;
    struct All(Option<u64>);
    impl All {
        fn look(&mut self, node: usize, b: Board) {
            let first = *self.0.get_or_insert(b.key());
            let captures: String = b.moves().filter(|&each| b.is_capture(each)).map(|each| format!(" {each}")).collect();
            println!("info at {node} {} {} {} {} {} {}{captures}", b.ply(), b.white_to_move() as u8, b.evaluate(), b.is_mate() as u8,
                b.stopped() as u8, (b.key() == first && b.key32() == first as u32) as u8);
        }
    }
    impl Search for All {
        fn forget(&mut self, capacity: usize) { println!("info new {capacity}") }
        fn search(&mut self, b: Board, alpha: i32, beta: i32, depth: i32) -> i32 {
            self.look([5, -7, 3].iter().position(|&eval| eval == b.evaluate()).unwrap(), b);
            for each in b.moves() {
                b.best_line(&[each, 4]); b.best_move(each);
                let c = b.after(each);
                self.look(each + 1, c); c.hit(); c.best_line(&[9]); c.best_move(9);
            }
            b.stored(alpha, depth, if depth > 0 { Flag::Upper } else { Flag::Exact });
            beta
        }
    }
    fn main() { serve(All(None), "table", IndexEnd::Either) }
    """;

  @TempDir Path temp;

  @Test
  @Tag("slow")
  void inRust() throws Exception {
    Tools.cargo(temp);
    Files.copy(KITS.resolve("../rust/ttfuzz.rs"), temp.resolve("ttfuzz.rs"));
    Files.writeString(temp.resolve("all.rs"), RUST);
    Tools.output(temp, Tools.find("TTFUZZ_RUSTC", "rustc"), "--edition=2021", "all.rs");
    assertAnswers("./all");
  }

  @Test
  void inC() throws Exception {
    Files.writeString(temp.resolve("all.c"), C);
    Tools.output(
        temp,
        Tools.cc(temp),
        "-std=c99",
        "-Wall",
        "-Werror",
        "-I",
        KITS.toString(),
        "-o",
        "all",
        "all.c");
    assertAnswers("./all");
  }

  @Test
  void inPython() throws Exception {
    Files.copy(KITS.resolve("ttfuzz.py"), temp.resolve("ttfuzz.py"));
    Files.writeString(temp.resolve("all.py"), PYTHON);
    assertAnswers(ShellWords.join(List.of(Tools.python(temp).toString(), "all.py")));
  }

  /**
   * A function that is added to a kit must join its search here, unless the kit itself calls it.
   */
  @Test
  void noFunctionIsLeftOut() throws IOException {
    String header = Files.readString(KITS.resolve("ttfuzz.h"));
    assertThat(
            Pattern.compile("static inline [^(]*?(ttf_\\w+\\()")
                .matcher(header)
                .results()
                .map(found -> found.group(1)))
        .hasSizeGreaterThan(20)
        .allMatch(call -> C.contains(call) || header.indexOf(call) < header.lastIndexOf(call));
    assertThat(
            Pattern.compile("def ([a-z]\\w*\\()")
                .matcher(Files.readString(KITS.resolve("ttfuzz.py")).split("class OwnGame", -1)[0])
                .results()
                .map(found -> "." + found.group(1)))
        .hasSizeGreaterThan(10)
        .allMatch(PYTHON::contains);
  }

  /** Logs and reports each keep their order, but a kit may hold its reports back. */
  private void assertAnswers(String command) throws Exception {
    Files.writeString(temp.resolve("lines"), LINES);
    String said = Tools.output(temp, Path.of("sh"), "-c", command + " < lines");
    Comparator<String> logsApart = Comparator.comparing(line -> line.startsWith("info"));
    assertThat(said.lines().sorted(logsApart))
        .containsExactlyElementsOf(ANSWERS.lines().sorted(logsApart).toList());
  }
}
