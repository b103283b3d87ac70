package io.ttfuzz.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.read.BadTraceException;
import io.ttfuzz.internal.trace.read.PlainLines;
import io.ttfuzz.internal.trace.read.TraceFile;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.table.Notation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceReaderTest {
  private static final String SOUND =
      Traces.of("enter 0 2 0 1 ab ♞ a; leave 5; enter 0 2 0 1 ab ♞ a; hit 5; leave 5");

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      enter 0 x 0 1 - a | :1: DEPTH is 'x', which is no number
      enter 0 1 0 nan - a | :1: BETA is 'nan', which is no number
      enter -1 1 0 1 - a | :1: PLY is '-1', and must be a whole number
      enter 0 1 0 1 key a | :1: KEY is 'key', which is neither hexadecimal nor -
      enter 0 1 0 1 ab | :1: POSITION is missing
      enter 0 1 0 1 - a; leave - | :2: VALUE can be - only in a node that is stopped
      enter 0 1 0 1 - a; leave 1 stop | :2: only stopped or partial can follow VALUE
      enter 0 1 0 1 - a; hit 1 2 | :2: '2' is a word too many
      undo 1 | :1: the word after ttf must be
      leave 1 | :1: the trace begins in the middle of a search
      enter 0 1 0 1 - a; leave 1; leave 1 | :3: no node is open; an 'enter' is missing
      enter 0 3 0 1 - a; enter 1 2 0 1 - b; enter 2 1 0 1 - c; enter 1 2 0 1 - d | a 'leave' is missing
      enter 0 3 0 1 - a; enter 1 2 0 1 - b; enter 1 2 0 1 - c; leave 1; leave 1; bestmove | a 'leave' is missing
      enter 0 3 0 1 - a; enter 1 2 0 1 - b; hit 1; enter 1 2 0 1 - c | the return at the cutoff has no 'leave'
      enter 0 3 0 1 - a; enter 2 1 0 1 - c | a recursive call bypasses the wrapper, or two threads print at once
      enter 0 3 0 1 - a; enter 1 2 0 1 - b; leave x | :3: VALUE is 'x', which is no number. The line is 'ttf leave x', in the node 'b' at ply 1
      enter 0 1 0 1 - a; enter 1 0 0 1 - b; enter 64 0 0 1 - c | a node at ply 1 enters one at ply 64. PLY must count the moves from the root, in quiescence too
      enter 0 1 0 1 - a; enter 1 0 0 1 - b; enter 0 0 0 1 - b; leave 1; leave 1 | 'b' at ply 0 was taken for the next root. PLY must count the moves from the root
      enter 0 2 0 1 - a; enter 1 1 0 1 - b; enter 2 0 0 1 - c; enter 1 0 0 1 - d | a node at ply 2 enters one at ply 1. PLY must count the moves from the root
      enter 0 3 0 1 - a; hit 1; hit 2 | a node has a second 'hit'
      enter 0 3 0 1 - a; enter 1 2 0 1 - b; leave 1; hit 2 | after it has searched a move
      """)
  void aBadLineOrAWrongWrappingIsRefused(String lines, String message) {
    assertThatThrownBy(() -> Traces.judge(lines))
        .isInstanceOf(BadTraceException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"info string ", "12:00:01.5 [main] DEBUG search - ", "  "})
  void aPrefixAndOtherLinesDoNoHarm(String prefix) throws IOException {
    assertThat(
            backed(SOUND.replace("ttf ", "font.ttf is loaded\n" + prefix + "ttf ").getBytes(UTF_8)))
        .isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(.{80})(?=.)", "(?=.{81})(.{0,80}) "})
  void aTraceThatAConsoleHasWrappedIsRefusedAsSuch(String place) throws IOException {
    String sound =
        Traces.of(
            Traces.times(
                    5,
                    "enter 0 2 0 1 0123456789ab# rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - #; leave 5;")
                + Traces.backed(1));
    assertThat(backed(sound.getBytes(UTF_8))).isOne();
    assertThatThrownBy(() -> backed(sound.replaceAll("(?m)^" + place, "$1\n").getBytes(UTF_8)))
        .hasMessageMatching("a.trace: its lines have been wrapped at (80|7.) columns.*");
    assertThat(backed(sound.replace("\n", "\nsearching\n").getBytes(UTF_8))).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
store 1 1 3 2 5 - | BOUND is '2', and must be the word lower, upper, exact or none
store 1 3 lower 5 - | DEPTH is 'lower', which is no number
store 1 1 3 lower - - | VALUE is '-', which is no number
store 1 1 3 lower 5 | MOVE is missing
entry 0x1g 1 3 lower 5 - | KEY is '0x1g'
entry 1 1 3 lower 5 e2 e4 | 'e4' is a word too many
move e2 e4 | MOVE must be one word
hit 5; entry 1 1 3 lower 5 - | a node's 'entry' comes after its 'hit'
""")
  void aLineOfTheTableIsRefusedWithWhatToMend(String lines, String problem) {
    assertThatThrownBy(() -> Traces.judge("enter 0 3 0 1 1 a;" + lines))
        .hasMessageContainingAll(problem, "The line is 'ttf ", "in the node 'a' at ply 0");
  }

  @Test
  void aConsoleMayHaveWrappedTheStoresToo() {
    String node =
        "ttf enter 0 3 0 1 1 "
            + "a".repeat(60)
            + "\n#\nttf store 1 1 3 lower 5 - "
            + "src/".repeat(13)
            + "se\narch.c:7\nttf leave 5\n";
    assertThatThrownBy(
            () -> Traces.judgeText(node.replace("#", "b") + node.replace("#", "c"), 1 << 26))
        .hasMessageContaining("wrapped at 80 columns");
  }

  @Test
  void aPlaceIsTheRestOfItsLineAndAChildMayBeProbedAfterAHit() {
    assertThat(
            Traces.outcome(
                Traces.judge(
                    "move 1; enter 0 3 0 1 1 a; store 1 1 4 lower 5 -   My Engine/search.c:7 ; leave 5; enter 0 3 0 1 1 a; entry 1 1 4 lower 5 -; hit 5; entry 2 2 0 none - -; leave 5")))
        .isEqualTo("store stored-too-deep My Engine/search.c:7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bestmove e2e4", "info depth 3 score cp 5", "readyok"})
  void anEnginesLineIsNoticedWhereverItBreaksIn(String output) {
    String line = "ttf enter 0 1 871 872 ab k7/8 w";
    for (int cut = 1; cut <= line.length(); cut++) {
      byte[] broken = (line.substring(0, cut) + output + "\n").getBytes(UTF_8);
      assertThatThrownBy(() -> backed(broken)).hasMessageContaining("sync_with_stdio");
    }
  }

  @Test
  void aLogOfTwoEnginesIsRefused() {
    String log = SOUND.replace("ttf ", "dev: ttf ") + SOUND.replace("ttf ", "base: ttf ");
    assertThatThrownBy(() -> backed(log.getBytes(UTF_8)))
        .hasMessageContaining("several programs, whose lines start with 'dev:' and 'base:'");
  }

  @Test
  void aFileIsReadAsWindowsOrGzipSavesIt() throws IOException {
    assertThat(backed(SOUND.replace("\n", "\r\n").getBytes(UTF_8))).isOne();
    assertThat(backed(("\uFEFF" + SOUND.replace("\n", "\r\n")).getBytes(UTF_16LE))).isOne();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(SOUND.getBytes(UTF_8));
    }
    assertThat(backed(packed.toByteArray())).isOne();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16, false", "UTF-16, true"})
  void aFileThatEndsAnywhereIsJudgedAsFarAsItGoes(Charset encoding, boolean isPacked)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    int sound;
    try (Writer out =
        new OutputStreamWriter(isPacked ? new GZIPOutputStream(file, true) : file, encoding)) {
      out.append(SOUND).flush();
      sound = file.size();
      out.append(Traces.of("enter 0 9 0 1 cd r; enter 1 2 0 1 ab ♞ a; hit 5; leave 5; leave -5"));
    }
    for (int length = sound; length < file.size(); length++) {
      assertThat(backed(Arrays.copyOf(file.toByteArray(), length))).isBetween(1L, 2L);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (?m)^(ttf.*)$ | <32m$1<0m
      ttf           | <01;31m<Kttf<m<K
      (\\S+)        | <1m$1<0m
      [0-9]+        | <36m$0<m
      ' '           | '\u00A0'
      """)
  void coloursAndOddSpacesChangeNothing(String pattern, String replacement) {
    String clean =
        Traces.of(
            "enter 0 2 0 1 7a7 k7/8/1K6/8/8/8/8/7R w - - 0 1; store 7a7 1 2 lower 5 - a.c:7; leave 5");
    for (String line : clean.lines().toList()) {
      byte[] marked = line.replaceAll(pattern, replacement.replace("<", "\u001b[")).getBytes(UTF_8);
      assertThat(PlainLines.isPlain(marked, 0, marked.length)).isFalse();
      assertThat(PlainLines.of(marked, 0, marked.length)).asString(UTF_8).isEqualTo(line);
    }
  }

  @Test
  void aColouredLogIsReadAndMenThatDifferOnlyInColourStayApart() throws IOException {
    String boards =
        Traces.of(
            "enter 0 1 0 1 1234567890abcdef <31mO<0m.; leave 1; enter 0 1 0 1 fedcba0987654321 <33mO<0m.; leave 2");
    assertThat(
            backed(
                (boards + SOUND)
                    .replaceAll("(?m)^(.+)$", "<32m$1<0m")
                    .replace("<", "\u001b[")
                    .getBytes(UTF_8)))
        .isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "11:59:59 AM, 12:00:00 PM",
    "Dec 31 23:59:59 host dev[7]:, Jan  1 00:00:00 host dev[7]:",
    "Sunday 25 October 02:59 CEST, Monday 26 October 02:00 CET"
  })
  void aTimeMayChangeItsWords(String early, String late) throws IOException {
    String log = SOUND.replace("ttf ", early + " ttf ") + SOUND.replace("ttf ", late + " ttf ");
    assertThat(backed(log.getBytes(UTF_8))).isEqualTo(2);
    assertThatThrownBy(
            () -> backed((log + SOUND.replace("ttf ", late + " base ttf ")).getBytes(UTF_8)))
        .hasMessageContaining("several programs");
  }

  @Test
  void anEndlessLineIsRefused() {
    assertThatThrownBy(() -> backed(("ttf enter 0 1 0 1 - " + "a".repeat(3 << 20)).getBytes(UTF_8)))
        .hasMessageContaining("longer than the limit of 1 MB");
    assertThatThrownBy(() -> Traces.judge("enter 0 1 0 1 - " + "a".repeat(10_001)))
        .hasMessageContaining("longer than the limit of 10,000 characters");
  }

  @Test
  void nodesThatAJumpLeftOpenAreDroppedAtTheNextRoot() {
    assertThat(
            Traces.verdict(
                Traces.judge(
                    "clear; enter 0 9 0 1 - r; enter 1 3 0 1 - a; enter 2 0 0 1 - b; leave 5; enter 0 3 0 1 - a; hit 5; leave 5")))
        .isEqualTo("other-nodes-entry");
  }

  private long backed(byte[] bytes) throws IOException {
    Checker checker = new Checker(Notation.PLAIN, 1 << 26, true);
    Path file = Files.write(temp.resolve("a.trace"), bytes);
    TraceFile.read(file, "a.trace", new TraceReader("a.trace", checker));
    Judgement judgement =
        checker.conclude(
            listener -> TraceFile.read(file, "a.trace", TraceReader.again("a.trace", listener)),
            Reruns.NONE);
    assertThat(judgement.isClean()).isTrue();
    return judgement.count(Judgement.BACKED);
  }
}
