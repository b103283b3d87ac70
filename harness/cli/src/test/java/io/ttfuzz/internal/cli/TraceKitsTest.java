package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.search.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each kit for tracing runs one search that calls all its functions, and must print the same lines,
 * or none when it is off.
 */
class TraceKitsTest {
  private static final Path EXAMPLES = Run.CHECKOUT.resolve("examples");
  private static final String LINES =
      """
      ttf mate 900
      ttf clear
      ttf enter 0 2 -0.5 inf 7 a/b
      ttf enter 0 1 0 1 7 a/b
      ttf now 0 1 2
      ttf entry 7 5 2 lower 3 -
      ttf hit 3
      ttf leave 3 partial
      ttf move e2_e4
      ttf store 7 5 2 exact 0.5 9 PLACE
      ttf enter 1 1 0 1 7 throws
      ttf leave - stopped
      ttf enter 1 1 0 1 7 flag
      ttf leave - stopped
      ttf enter 1 1 0 1 7 whole
      ttf leave 4
      ttf enter 1 1 0 1 7 child
      ttf hit 6
      ttf leave 6
      ttf leave - stopped
      """;

  private static final String FEN = "4k3/8/8/8/8/8/8/4K3 b - e3 3";

  private static final String PYTHON =
      """
      from math import inf
      from ttfuzz_trace import *
      @traced(position=lambda text: text, key=lambda self: self.key, depth="left", partial=lambda text, left: left == 1 and "b" in text, value=lambda result: result[0])
      def node(self, text, left, alpha=0, beta=1, body=lambda: 4): return body(), "move"
      class Own: key = 7
      def root():
          node(Own, "a\\nb", 1, body=lambda: now(0, 1, 2) or found(7, 5, 2, "lower", 3) or hit(3))
          made("e2 e4"), stored(7, 5, 2, "exact", 0.5, 9)
          try: node(Own, "throws", 1, 0, 1, lambda: 1 / 0)
          except ZeroDivisionError: node(Own, "flag", 1, 0, 1, gave_up)
          return node(Own, "whole", 1)[0], child_hit(lambda: "child", 7, 1, 0, 1, 6)
      mate(900), clear(), node(Own, "a\\nb", 2, -0.5, inf, root)
      """;

  private static final String JAVASCRIPT =
      """
      const { traced, hit, childHit, now, stored, found, made, gaveUp, mate, clear } = require("./ttfuzz_trace.cjs");
      const node = traced((_, body) => [body()], (given) => ({ depth: 1, alpha: 0, beta: 1, key: 7, ...given }), (result) => result[0]);
      mate(900), clear();
      node({ position: "a\\nb", depth: 2, alpha: -0.5, beta: Infinity }, () => {
        node({ position: "a\\nb", partial: true, key: 7n }, () => (now(0, 1, 2), found(7, 5, 2, "lower", 3), hit(3)));
        made("e2 e4"), stored(7, 5, 2, "exact", 0.5, 9);
        try { node({ position: "throws" }, () => null.x); } catch { node({ position: "flag" }, gaveUp); }
        node({ position: "whole" }, () => 4), childHit(() => ({ position: "child", key: 7, depth: 1, alpha: 0, beta: 1 }), 6);
        return 4;
      });
      """;

  private static final String RUST =
      """
      mod ttfuzz;
      use ttfuzz::trace::*;
      fn main() {
          mate(900); clear();
          let root = enter(2, -0.5, f64::INFINITY, 7, || "a\\nb");
          enter(1, 0, 1, 7, || "a\\nb").partial(true).leave({ now(0, 1, 2); found(7, 5, 2, Bound::Lower, 3, None::<u8>); hit(3) });
          made("e2 e4"); stored(7, 5, 2, Bound::Exact, 0.5, Some(9));
          let _ = enter(1, 0, 1, 7, || "throws").leave(Err::<i32, ()>(()));
          enter(1, 0, 1, 7, || "flag").leave({ gave_up(); 0 });
          enter(1, 0, 1, 7, || "whole").leave(Some((4, "move")));
          child_hit(1, 0, 1, 7, || "child", 6);
          root.leave(4);
      }
      """;

  @TempDir Path temp;

  @Test
  void inPython() throws Exception {
    assertLines(copy("traces/ttfuzz_trace.py", "all.py", PYTHON, Tools.python(temp)) + " all.py");
  }

  @Test
  void inJavaScript() throws Exception {
    assertLines(
        copy("traces/ttfuzz_trace.cjs", "all.cjs", JAVASCRIPT, Tools.find("TTFUZZ_NODE", "node"))
            + " all.cjs");
  }

  @Test
  @Tag("slow")
  void inRust() throws Exception {
    Tools.cargo(temp);
    assertLines(
        copy("rust/ttfuzz.rs", "all.rs", RUST, Tools.find("TTFUZZ_RUSTC", "rustc"))
            + " --edition=2021 all.rs && ./all");
  }

  @Test
  @Tag("slow")
  void inGo() throws Exception {
    Tools.requireLanguage("go", temp);
    Files.copy(EXAMPLES.resolve("go/go.mod"), temp.resolve("go.mod"));
    String all =
        """
        package main
        import ("math"; "os"; . "search/ttfuzz")
        func node(text string, body func() float64) { Node(1, 0, 1, 7, func() string { return text }, body) }
        func main() {
          if len(os.Args) > 1 { print(FEN(func(at int) byte { return map[int]byte{4: 'K', 60: 'k'}[at] }, false, "", 20, 3)); return }
          Mate(900); Clear()
          Node(2, -0.5, math.Inf(1), 7, func() string { return "a\\nb" }, func() float64 {
            node("a\\nb", func() float64 { Partial(true); Now(0, 1, 2); Found(7, 5, 2, BoundOf(1, 1, 2, 3), 3, 0); return Hit(3.0) })
            Made("e2 e4"); Stored(7, 5, 2, Exact, 0.5, 9)
            func() { defer func() { _ = recover() }(); node("throws", func() float64 { panic("time") }) }()
            node("flag", func() float64 { GaveUp(); return 0 })
            node("whole", func() float64 { return 4 })
            ChildHit(1, 0, 1, 7, func() string { return "child" }, 6)
            return 4
          })
        }
        """;
    shell(
        "mkdir ttfuzz && "
            + copy("go/ttfuzz/trace.go", "all.go", all, Path.of("mv"))
            + " trace.go ttfuzz && go build -o all");
    assertLines("./all");
    assertThat(shell("./all fen")).isEqualTo(FEN);
  }

  @Test
  @Tag("slow")
  void inCSharp() throws Exception {
    Tools.requireLanguage("c#", temp);
    Files.copy(EXAMPLES.resolve("csharp/Search.csproj"), temp.resolve("Search.csproj"));
    String all =
        """
        using static Ttfuzz.Ttf;
        if (args.Length > 0) { System.Console.Write(Fen(at => at == 4 ? 'K' : at == 60 ? 'k' : ' ', false, "", 20, 3)); return; }
        Mate(900); Clear();
        Enter(2, -0.5, double.PositiveInfinity, 7, "a\\nb");
        Enter(1, 0, 1, 7, "a\\nb"); Now(0, 1, 2); Found(7, 5, 2, Bound.Lower, 3, 0); Hit(3); Leave(3, isPartial: true);
        Made("e2 e4"); Stored(7, 5, 2, Bound.Exact, 0.5, 9);
        Enter(1, 0, 1, 7, "throws", ply: 1); GaveUp(); Leave(0);
        Enter(1, 0, 1, 7, "flag"); GaveUp(true); Leave(0);
        Enter(1, 0, 1, 7, "whole"); GaveUp(false); Leave(4);
        ChildHit(1, 0, 1, 7, "child", 6);
        Caught();
        """;
    String build =
        copy("csharp/Ttf.cs", "all.cs", all, Path.of("dotnet")) + " build --disable-build-servers";
    shell(build + " -o on && " + build + " -o off -p:DefineConstants=OFF");
    assertThat(shell("dotnet off/Search.dll")).isEmpty();
    assertThat(plain(shell("dotnet on/Search.dll"))).isEqualTo(LINES);
    assertThat(shell("TTFUZZ_TRACE=a.trace dotnet on/Search.dll fen")).isEqualTo(FEN);
    assertThat(plain(shell("TTFUZZ_TRACE=a.trace dotnet on/Search.dll && cat a.trace")))
        .isEqualTo(LINES);
  }

  @Test
  void inJava() {
    Supplier<Integer> search =
        () -> {
          Trace.mate(900);
          Trace.clear();
          return Trace.node(
              2,
              -0.5,
              Double.POSITIVE_INFINITY,
              7,
              () -> "a\nb",
              () -> {
                Trace.node(
                    1,
                    0,
                    1,
                    7,
                    () -> "a\nb",
                    () -> {
                      Trace.now(0, 1, 2);
                      Trace.partial();
                      Trace.found(7, 5, 2, Trace.Bound.LOWER, 3, Optional.empty());
                      return Trace.hit(3);
                    });
                Trace.made(Optional.of("e2 e4"));
                Trace.stored(7, 5, 2, Trace.Bound.EXACT, 0.5, 9);
                assertThatThrownBy(
                        () ->
                            Trace.node(
                                1,
                                0,
                                1,
                                7,
                                () -> "throws",
                                () -> {
                                  throw new IOException();
                                }))
                    .isInstanceOf(IOException.class);
                Trace.node(
                    1,
                    0,
                    1,
                    7,
                    () -> "flag",
                    () -> {
                      Trace.gaveUp();
                      return 0;
                    });
                String move = Trace.node(1, 0, 1, 7, () -> "whole", () -> "move", String::length);
                Trace.childHit(1, 0, 1, 7, () -> "child", 6);
                return move.length();
              });
        };
    StringBuilder lines = new StringBuilder();
    assertThat(Trace.during(line -> lines.append(line).append('\n'), search))
        .isEqualTo(search.get())
        .isEqualTo(4);
    assertThat(plain(lines.toString())).isEqualTo(LINES);
  }

  @Test
  void inCppAStoreFunctionLearnsItsCallerFromAParameter() throws Exception {
    String all =
        """
      #include "ttfuzz_trace.h"
      struct Table { void store(int value TTF_CALLER); };
      void Table::store(int value TTF_CALLER_AGAIN) { TTF_STORE('a', 5, 2, "lower", value, 9); }
      int main() { Table().store(3); }
      """;
    String build =
        copy("traces/ttfuzz_trace.h", "all.cpp", all, Tools.cxx(temp))
            + " -std=c++11 -Wall -Werror -o all all.cpp";
    assertThat(shell(build + " && ./all")).isEmpty();
    assertThat(shell(build + " -DTTFUZZ_TRACE && ./all"))
        .isEqualTo("ttf store 61 5 2 lower 3 9 all.cpp:4\n");
  }

  @Test
  void inC() throws Exception {
    String all =
        """
        #include "ttfuzz_trace.h"
        static void store(int flag) { TTF_STORE(7ULL, 5, 2, TTF_BOUND(flag, 1, 2, 3), 0.5, 9); }
        int main(void) {
          TTF_MATE(900), TTF_CLEAR();
          TTF_ENTER(0, 2, -0.5, 1e300 * 1e300, -2, TTF_FEN(((char[64]){[4] = 'K', [60] = 'k'}), 0, "", 20, puts("asked") * 0));
          { TTF_ENTER(1, 1, 0, 1, 7ULL, "a"); TTF_NOW(0, 1, 2); TTF_HIT(3); TTF_LEAVE_PARTIAL(3, 1); }
          TTF_MOVE(0), TTF_ENTRY(-2, 16, 2, TTF_BOUND(0, 1, 2, 3), 3, -1), TTF_CALL(store(2));
          store(3), TTF_GAVE_UP();
          { TTF_ENTER(1, 1, 0, 1, 7ULL, "b"); TTF_LEAVE(4); }
          TTF_CHILD_HIT(1, 1, 0, 1, 7ULL, "c", 6);
          TTF_LEAVE(0);
        }
        """;
    String build =
        copy("traces/ttfuzz_trace.h", "all.c", all, Tools.cc(temp))
            + " -std=c99 -Wall -Werror -o all all.c";
    assertThat(shell(build + " && ./all")).isEmpty();
    // The released kit has a function ttf_hit.
    assertThat(
            shell(
                build
                    + " -DTTFUZZ_TRACE -include "
                    + ShellWords.join(List.of(EXAMPLES + "/engines/ttfuzz.h"))
                    + " && ./all"))
        .isEqualTo(
            """
        ttf mate 900
        ttf clear
        asked
        ttf enter 0 2 -0.5 inf fffffffe 4k3/8/8/8/8/8/8/4K3 b - e3 0
        ttf enter 1 1 0 1 0000000000000007 a
        ttf now 0 1 2
        ttf hit 3
        ttf leave 3 partial
        ttf move -
        ttf entry fffffffe 10 2 none 3 -
        ttf store 0000000000000007 5 2 upper 0.5 9 all.c:7
        ttf store 0000000000000007 5 2 exact 0.5 9 all.c:2
        ttf enter 1 1 0 1 0000000000000007 b
        ttf leave 4
        ttf enter 1 1 0 1 0000000000000007 c
        ttf hit 6
        ttf leave 6
        ttf leave 0 stopped
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "def f(board, d, alpha, beta): return 1 | no parameter 'depth'; tell traced where its depth is",
        "def f(board, depth, alpha, beta): return 1, 2 | give traced a `value`"
      })
  void thePythonKitSaysWhatItLacks(String search, String advice) throws Exception {
    String python =
        copy(
            "traces/ttfuzz_trace.py",
            "all.py",
            "import ttfuzz_trace\n@ttfuzz_trace.traced(str)\n" + search + "\nf(1, 1, 0, 1)",
            Tools.python(temp));
    assertThat(shell("TTFUZZ_TRACE=- " + python + " all.py || true")).contains(advice);
  }

  @Test
  void thePythonKitPrintsUtf8WhateverTheCodePage() throws Exception {
    String all =
        "import ttfuzz_trace\nttfuzz_trace.traced(str)(lambda board, depth, alpha, beta: 1)('●○. w', 1, 0, 1)";
    assertThat(
            shell(
                "TTFUZZ_TRACE=- PYTHONIOENCODING=cp1252 "
                    + copy("traces/ttfuzz_trace.py", "all.py", all, Tools.python(temp))
                    + " all.py"))
        .isEqualTo("ttf enter 0 1 0 1 - ●○. w\nttf leave 1\n");
  }

  @Test
  void inCppTheLinesKeepTheirOrderBesideAnUnsynchronizedCout() throws Exception {
    String all =
        """
        #include <string>
        #define max(a, b) (a > b ? a : b)
        #include "ttfuzz_trace.h"
        #include <iostream>
        int main() {
          std::ios::sync_with_stdio(false);
          for (int call = 0; call < max(1, 9); call++) {
            TTF_ENTER(0, 1, 0, 1, 'a', std::string(700, 'b').c_str());
            TTF_LEAVE(1);
            std::cout << "bestmove a" << std::endl;
          }
        }
        """;
    assertThat(
            shell(
                copy("traces/ttfuzz_trace.h", "all.cpp", all, Tools.cxx(temp))
                    + " -DTTFUZZ_TRACE -Wall -Werror -o all all.cpp && ./all"))
        .isEqualTo(
            ("ttf enter 0 1 0 1 61 " + "b".repeat(700) + "\nttf leave 1\nbestmove a\n").repeat(9));
  }

  private void assertLines(String command) throws Exception {
    assertThat(shell(command)).isEmpty();
    assertThat(plain(shell("export TTFUZZ_TRACE=-; " + command))).isEqualTo(LINES);
    assertThat(shell("export TTFUZZ_TRACE=a.trace; " + command)).isEmpty();
    assertThat(plain(Files.readString(temp.resolve("a.trace")))).isEqualTo(LINES);
  }

  private static String plain(String lines) {
    return lines
        .replace("Infinity", "inf")
        .replace("0000000000000007", "7")
        .replaceAll("(all\\.\\w+|TraceKitsTest.java):\\d+", "PLACE");
  }

  /** Puts a kit and a program in place, and returns the word for what runs them. */
  private String copy(String kit, String name, String program, Path tool) throws IOException {
    Files.copy(EXAMPLES.resolve(kit), temp.resolve(Path.of(kit).getFileName()));
    Files.writeString(temp.resolve(name), program);
    return ShellWords.join(List.of(tool.toString()));
  }

  private String shell(String line) throws Exception {
    return Tools.output(temp, Path.of("sh"), "-c", line);
  }
}
